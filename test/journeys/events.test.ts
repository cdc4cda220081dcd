import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { expectClose } from "../../packages/core/test-support";
import { noBrowser, openPage, visit } from "../support/browser";
import { workplace } from "../support/wabah";

describe.skipIf(noBrowser)("a planner", () => {
  const place = workplace({ "s.yaml": "name: school\nmodel: school-influenza\ndays: 20\n" }, afterAll);
  let url;
  beforeAll(async () => {
    await place.json("studies", "add", "s.yaml");
    ({ url } = await place.serve("--threads", 1));
  });

  it("asks for rounds and a trigger in words, and sees when they acted", async () => {
    const page = await openPage(url);
    await visit(page, "/edit/study?from=school");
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
});
