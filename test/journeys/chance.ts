import { expect, it } from "vitest";
import { openPage, visit } from "../support/browser";

export function chance(place) {
  it("describes a village, and is told its chance of an outbreak", async () => {
    const page = await openPage(place.url);
    await visit(page, "/outbreak");
    await page.getByLabel("People", { exact: true }).fill("300");
    await page.getByLabel("First cases").fill("2");
    await page.getByLabel("Vaccinated (%)").fill("50");
    await page.getByLabel("Compare with (%)").fill("50");
    await page.getByRole("button", { name: "Work out the chance" }).click();

    const heading = page.getByRole("heading", { level: 1, name: /chance of an outbreak/ });
    // Each of the two chains dies out with a chance of 1 / R, and R is 12 times the share who are susceptible.
    const chance = Number.parseFloat(await heading.textContent()) / 100;
    expect(Math.abs(chance - (1 - (12 * (1 - 0.5 * 0.95)) ** -2))).toBeLessThan(0.02);
    await page.locator("path.strands").first().waitFor();
  });
}
