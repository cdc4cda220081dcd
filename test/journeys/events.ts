import { expect, it } from "vitest";
import { expectClose } from "../../packages/core/test-support";
import { openPage, visit } from "../support/browser";

export function events(place) {
  it("asks for rounds and a trigger in words, and sees when they acted", async () => {
    place.write("rounds.yaml", "name: rounds\nmodel: school-influenza\ndays: 20\n");
    await place.json("studies", "add", "rounds.yaml");
    const page = await openPage(place.url);
    await visit(page, "/edit/study?from=rounds");
    await page.getByRole("button", { name: "Set a value" }).waitFor();
    await page.getByRole("button", { name: "Add campaign rounds" }).click();
    await page.getByLabel("First round, day or date").fill("0");
    await page.getByLabel("Share, in %").fill("25");
    await page.getByRole("button", { name: "Add a measure that cases set off" }).click();
    await page.getByRole("textbox", { name: "Level" }).fill("50");
    await page.getByLabel("It ends").selectOption("at another level");
    await page.getByRole("textbox", { name: "Value" }).fill("0");
    await page.getByRole("button", { name: "Save and run" }).click();

    const section = page.getByRole("region", { name: "Rounds and triggers" });
    await section.getByText(/“when I > 50, until I < 25” starts/).waitFor();
    await page.locator("path.span").first().waitFor();
    const [{ events }] = (await place.json("runs", "show", page.url().split("/").at(-1))).scenarios;
    expect(events[0]).toMatchObject({ day: 0, moved: 762 / 4 });
    // With no transmission, cases halve in log(2) / gamma days.
    expectClose(events[1].until - events[1].day, Math.log(2) / 0.5, 1e-6);
  });
}
