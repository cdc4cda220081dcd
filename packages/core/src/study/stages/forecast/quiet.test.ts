import { addDays, range } from "@wabah/base";
import { expect, it } from "vitest";
import { bundledModel } from "../../../api/bundled";
import { forecastStudy } from "../../../api/forecast-study";
import { defineStudy } from "../../../api/study";
import { quantileAt } from "../../../methods/forecast/score";
import { runStudy } from "../../run";

it("keeps the draws near the forecast once an outbreak has died out", async () => {
  const counts = [26, 18, 17, 15, 8, 4, 9, 4, 4, 3, 2, 1, 1, 1, 1, 0, 0, 2, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0];
  const table = ["date,Kasus", ...counts.map((count, week) => `${addDays("2024-01-07", 7 * week)},${count}`)];
  const study = defineStudy(
    {
      name: "quiet",
      model: bundledModel("forecast-seirv"),
      data: { file: "table" },
      set: { population: 80000 },
      fit: { observe: [{ model: "new(cases)", column: "Kasus" }], drift: ["beta"] },
      days: "last + 28",
      uncertainty: { samples: 32 },
    },
    { table: table.join("\n") },
  );
  const { summary, scenarios } = await runStudy(study);
  const most = summary.forecast.series.Kasus.reduce((total, { quantiles }) => total + quantileAt(quantiles, 0.99), 0);
  expect(scenarios[0].intervals.reported["q97.5"]).toBeLessThan(most);
  expect(scenarios[0].intervals.reported["q97.5"]).toBeGreaterThan(1);
});

it("loses no draw whose drift runs to the end of its parameter's range", () => {
  const table = ["date,cases,deaths", ...range(30).map((week) => `${addDays("2024-01-07", 7 * week)},0,0`)];
  const options = { column: "cases", deaths: "deaths", population: 750000, disease: "dengue" };
  const own = { ...forecastStudy({ kind: "file", value: "t" }, options), model: bundledModel("forecast-seirv") };
  const { summary } = runStudy(defineStudy({ ...own, uncertainty: { samples: 48 } }, { t: table.join("\n") }));
  expect(summary.samples.uncertainty).toMatchObject({ solves: 48, failed: 0 });
});
