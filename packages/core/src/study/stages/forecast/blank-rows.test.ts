import { addDays, range } from "@wabah/base";
import { expect, it } from "vitest";
import { bundledModel } from "../../../api/bundled";
import { forecastStudy } from "../../../api/forecast-study";
import { defineStudy } from "../../../api/study";
import { runStudy } from "../../run";

it("starts a scenario where the counts end, though the population is filled in for weeks to come", () => {
  const [whole, padded] = [12, 20].map((weeks) => {
    const rows = range(weeks).map(
      (week) => `${addDays("2024-01-07", 7 * week)},50000,${week < 12 ? 40 + (week % 3) : ""}`,
    );
    const own = forecastStudy({ kind: "file", value: "t" }, { column: "cases", population: "people", vaccinate: 2 });
    const study = { ...own, model: bundledModel("forecast-seirv"), uncertainty: undefined };
    return runStudy(defineStudy(study, { t: ["date,people,cases", ...rows].join("\n") }));
  });
  expect(padded.summary.data.last).toBe(12 * 7);
  expect(padded.scenarios[1].outcomes.given / whole.scenarios[1].outcomes.given).toBeCloseTo(1, 6);
});
