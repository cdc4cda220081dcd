import { join } from "node:path";
import { expect, it } from "vitest";
import { openPage, visit } from "../support/browser";
import { ROOT } from "../support/wabah";

export function forecasting(place) {
  it("goes from a weekly table to a scheduled forecast with a scenario", async () => {
    await place.json("data", "add", join(ROOT, "docs/examples/mingguan.csv"), "--name", "mingguan");
    const page = await openPage(place.url);
    const press = (name) => page.getByRole("button", { name, exact: true }).click();

    await visit(page, "/data/mingguan");
    await page.getByRole("link", { name: "Forecast", exact: true }).click();
    await page.getByRole("option", { name: "Kasus" }).first().waitFor({ state: "attached" });
    await page.getByLabel("Population").fill("495000");
    await press("Forecast");
    await page.getByRole("heading", { level: 1, name: /^About \d+ cases next week/ }).waitFor();

    await page.getByLabel("Percent vaccinated a week").fill("3");
    await press("Add a vaccination scenario");
    await page.getByText(/3% of the unprotected each week\) gives [\d,]+ fewer reported cases/).waitFor();

    await press("Repeat it every night");
    await page.getByText("No count that it has forecast has arrived yet.").waitFor();
    const { schedules } = await place.json("schedules", "list");
    expect(schedules).toMatchObject([{ study: "forecast-mingguan-kasus-vaccination", cron: "0 2 * * *" }]);
  });
}
