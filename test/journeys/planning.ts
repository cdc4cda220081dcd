import { expect, it } from "vitest";
import { openPage, visit } from "../support/browser";

// Each town is served for ten days, at most two in all, and is harmed at its own rate until then.
const towns = {
  name: "towns",
  days: 20,
  groups: { town: ["Bima", "Dompu", "Praya"] },
  compartments: { S: { by: "town", initial: 100 } },
  parameters: { stock: 5, turn: { by: "town", value: 1 }, risk: { by: "town", value: [1, 2, 5] } },
  definitions: { jabs: "allocate(stock, 10 * S, turn)" },
  flows: [{ from: "S", rate: "jabs" }],
  outcomes: { harm: "total(sum(risk * S))", given: "total(sum(jabs))" },
};

export function planning(place) {
  it("orders any model's groups by keyboard on a phone, and stores the best order", async () => {
    place.write("towns.json", JSON.stringify(towns));
    await place.json("models", "add", "towns.json");
    const page = await openPage(place.url, { viewport: { width: 375, height: 700 } });

    await visit(page, "/models/towns/order");
    await page.getByLabel("stock").fill("10");
    await page.getByRole("button", { name: "Move Praya up" }).press("Enter");
    await page.keyboard.press("Enter");
    // Praya and then Bima: 5 × 500 + 1 × 1,500 + 2 × 2,000, against 16,000.
    await page.getByText(/Against “no doses”: 8,000 fewer harm, with (199|200) more doses/).waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

    const grips = page.locator(".queue .grip");
    await grips.nth(2).dragTo(grips.nth(1));
    expect(await page.locator(".queue strong").allTextContents()).toEqual(["Praya", "Dompu", "Bima"]);

    await page.getByLabel("Also search for the best order").selectOption("harm");
    await page.getByRole("button", { name: "Run and store it" }).click();
    await page.getByRole("heading", { name: /Praya first, then Dompu, Bima/ }).waitFor();
  });
}
