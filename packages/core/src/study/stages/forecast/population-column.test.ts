import { addDays, range } from "@wabah/base";
import { expect, it } from "vitest";
import { bundledModel } from "../../../api/bundled";
import { forecastStudy } from "../../../api/forecast-study";
import { defineStudy } from "../../../api/study";
import { runStudy } from "../../run";

/** Twelve weeks of counts, and a row for each population. */
function forecastWith(people) {
  const rows = people.map(
    (size, week) => `${addDays("2024-01-07", 7 * week)},${size},${week < 12 ? 40 + (week % 3) : ""}`,
  );
  const own = forecastStudy({ kind: "file", value: "t" }, { column: "cases", population: "population", vaccinate: 2 });
  const study = { ...own, model: bundledModel("forecast-seirv"), uncertainty: undefined };
  return runStudy(defineStudy(study, { t: ["date,population,cases", ...rows].join("\n") }));
}

/** For each person, over 90 days at 2% a week, with 70% of those vaccinated leaving the queue. */
const DOSES = -Math.expm1((-0.7 * 0.02 * 90) / 7) / 0.7;

it.each([
  ["is filled in for weeks to come", range(20).map(() => 5e6)],
  ["has grown", range(12).map((week) => (week < 6 ? 4e6 : 5e6))],
  ["is short in the first and last weeks", range(12).map((week) => (week % 11 ? 5e6 : 2e6))],
  ["is not given at first", range(12).map((week) => (week < 6 ? "" : 5e6))],
])("vaccinates today's people from where the counts end, when the population %s", (_, people) => {
  const { summary, scenarios } = forecastWith(people);
  expect(summary.data.last).toBe(12 * 7);
  expect(scenarios[1].outcomes.given / 5e6).toBeCloseTo(DOSES, 2);
});

it("says nothing of a population in an unfinished week", () => {
  const rows = range(7 * 12 + 3).map((day) => `${addDays("2024-01-01", day)},50000,${5 + (day % 3)}`);
  const options = { column: "cases", population: "population", period: "week", weeks: "iso", sum: true };
  const study = { ...forecastStudy({ kind: "file", value: "t" }, options), model: bundledModel("forecast-seirv") };
  const { warnings } = runStudy(defineStudy(study, { t: ["date,population,cases", ...rows].join("\n") })).summary;
  expect(warnings.filter(({ code }) => code === "incomplete-left-out").map(({ values }) => values.column)).toEqual([
    "cases",
  ]);
});

it.each([
  ["Penduduk (Ribu Jiwa)", "[Penduduk (Ribu Jiwa)] * 1000"],
  ["Population ('000)", "[Population ('000)] * 1000"],
  ["Penduduk (juta)", "[Penduduk (juta)] * 1000000"],
  ["Penduduk (100 ribu)", "[Penduduk (100 ribu)] * 100000"],
  ["Penduduk 2010 (juta)", "[Penduduk 2010 (juta)] * 1000000"],
  ["Population in thousands (000)", "[Population in thousands (000)] * 1000"],
  ["Penduduk (rb)", "[Penduduk (rb)] * 1000"],
  ["Penduduk (x1000)", "[Penduduk (x1000)] * 1000"],
  ["Penduduk 2020 (000)", "[Penduduk 2020 (000)] * 1000"],
  ["Penduduk (100.000)", "[Penduduk (100.000)] * 100000"],
  ["Penduduk (x 1.000.000)", "[Penduduk (x 1.000.000)] * 1000000"],
  ["[Penduduk (ribu)] * 1000", "[Penduduk (ribu)] * 1000"],
  ["Penduduk Kepulauan Seribu 2000", "Penduduk Kepulauan Seribu 2000"],
])("takes the population %s as %s", (population, formula) => {
  expect(forecastStudy({ kind: "file", value: "t" }, { population }).inputs).toEqual({ population: formula });
});

it.each([
  ["Penduduk (ribu)", "Penduduk (ribu)", true],
  ["Penduduk (ribu)", "[Penduduk (ribu)]", true],
  ["Penduduk [ribu]", "Penduduk [ribu]", true],
  ["Penduduk (ribu)", "[Penduduk (ribu)] * 1000", false],
  ["Penduduk", "Penduduk", false],
])("says whether a study that follows %s as %s has left out its thousands", (heading, population, isWarned) => {
  const study = {
    name: "thousands",
    model: bundledModel("forecast-seirv"),
    data: { file: "t" },
    inputs: { population },
  };
  const { warnings } = defineStudy(study, { t: `day,${heading}\n0,441\n1,441\n2,441` });
  expect(warnings.some(({ key }) => key === "input-multiple")).toBe(isWarned);
});
