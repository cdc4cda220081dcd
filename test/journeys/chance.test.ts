import { afterAll, describe, expect, it } from "vitest";
import { noBrowser, openPage, visit } from "../support/browser";
import { workplace } from "../support/wabah";

describe.skipIf(noBrowser)("an analyst", () => {
  const place = workplace({}, afterAll);

  it("describes a village, and is told its chance of an outbreak", async () => {
    // With a run in the archive, the server does not first compute every example.
    await place.json("run", "mataram-endemic");
    const page = await openPage((await place.serve("--threads", 1)).url);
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
});
