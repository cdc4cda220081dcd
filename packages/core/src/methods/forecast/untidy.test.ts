import { addDays, range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { expectClose } from "../../../test-support";
import { forecast } from "../../api/forecast";
import { forecastStudy } from "../../api/forecast-study";
import { defineStudy } from "../../api/study";
import { defineModel } from "../../model/check";
import { runStudy } from "../../study/run";
import { quantileAt } from "./score";

const tableOf = (values, step = 7, name = "Kasus") =>
  [`date,${name}`, ...values.map((value, row) => `${addDays("2023-01-07", step * row)},${value}`)].join("\n");
const forecastOf = (values, step = 7, column = "Kasus") =>
  forecast(tableOf(values, step, column), { column, population: 1e7, horizon: 1 });
const keysOf = ({ warnings }) => warnings.map(({ key }) => key);
/** Counts that scatter round 100. */
const steady = (rows) => range(rows).map((row) => 88 + ((row * 7) % 11) + ((row * row * 3) % 17));
const summed = (counts, total = 0) => counts.map((count) => (total += count));

describe("a running total", () => {
  it("that begins again each year is taken by its rises, January's too", () => {
    const counts = steady(33);
    const totals = [0, 12, 24].flatMap((first) => summed(counts.slice(first, first + 12)));
    const rows = totals.map((total, row) => `${2021 + Math.floor(row / 12)},${(row % 12) + 1},${total}`);
    const result = forecast(["Tahun,Bulan,Kasus", ...rows].join("\n"), { column: "Kasus", population: 1e7 });
    expect(result.history.counts.Kasus).toEqual([null, ...counts.slice(1)]);
    expect(keysOf(result)).toContain("running-total/yearly");
  });

  it("of days is not added up into weeks, and is a total there too, however smooth", () => {
    const counts = range(72).map((row) => 3 * steady(7)[row % 7] + 2 * row);
    const options = { column: "Kasus", population: 1e7, horizon: 1, period: "week", sum: true };
    const result = forecast(tableOf(summed(counts, 5000), 1), options);
    const weeks = range(10).map((week) => summed(counts.slice(2 + 7 * week, 9 + 7 * week))[6]);
    expect(result.history.counts.Kasus).toEqual([null, ...weeks]);
  });

  it("has no report where it drops to 0, in its midst or at its end", () => {
    const result = forecastOf([...summed(steady(20)).with(16, 0), 0, 0, 0]);
    expect(result.history.counts.Kasus.slice(15)).toEqual([steady(20)[15], null, null, ...steady(20).slice(18)]);
    expect(keysOf(result)).toContain("running-total/zeros");
  });

  it("is not made of a season that ends at New Year", () => {
    const counts = range(60).map((row) => steady(60)[row] * (row < 52 ? 3 : 1));
    expect(forecastOf(counts).history.counts.Kasus).toEqual(counts);
  });
});

it.each([
  ["sudden-zeros", [...steady(12), 0, 0], [...steady(12), 30, 9, 2, 0, 0], 7],
  ["sudden-zeros", [...steady(19), 0, 0], steady(21).map((count, row) => (row % 7 > 4 ? 0 : count)), 1],
  ["no-zeros", [1, "-", 2, "-", "-", 1, 1, "-", 3, 1], [1, "-", 2, 0, "-", 1, 1, "-", 3, 1], 7],
  ["no-zeros", [...steady(15), 1, "-", "-", "-", "-", 2], [1, "-", "-", "-", "-", 2, ...steady(15)], 7],
  ["missing-weekdays", steady(26).map((count, row) => (row % 7 > 4 ? "" : count)), steady(26).with(20, ""), 1],
])("warns of %s (%#), and not of its like that is sound", (key, faulty, sound, step) => {
  expect(keysOf(forecastOf(faulty, step))).toContain(key);
  expect(keysOf(forecastOf(sound, step))).not.toContain(key);
});

it("warns of whole numbers that are named as a rate", () => {
  expect(keysOf(forecastOf(steady(8), 7, "IR per 100.000"))).toContain("not-counts/named");
});

it("keeps what a last period has so far", () => {
  const days = tableOf(
    range(45).map((day) => 10 + (day % 3)),
    1,
  );
  const result = forecast(days, { column: "Kasus", population: 1e6, period: "week", weeks: "sunday", sum: true });
  expect(result.incomplete).toEqual({ day: result.series.Kasus[0].day, counts: { Kasus: 11 + 12 } });
});

it.each([
  ["495.000", 495_000],
  ["1,495,000", 1_495_000],
  ["1.5e6", 1_500_000],
])("takes a population of %s for %i", (population, people) => {
  expect(forecastStudy({ kind: "file", value: "t" }, { population }).set.population).toBe(people);
});

describe("on a model of one's own", () => {
  const model = defineModel({
    name: "sir",
    compartments: { S: "N - 1", I: { initial: 1, infected: true }, R: 0 },
    parameters: { N: 1e8, beta: 0.5, gamma: 0.2, contact: 1 },
    flows: [
      { name: "infections", from: "S", to: "I", rate: "contact * beta * S * I / N" },
      { from: "I", to: "R", rate: "gamma * I" },
    ],
  });
  const run = (observed, values, keys = {}) => {
    const fit = { observe: [{ model: observed, column: "Kasus" }], drift: ["beta"] };
    const spec = { name: "own", model, data: { file: "t" }, fit, days: "last + 28", ...keys };
    return runStudy(defineStudy(spec, { t: tableOf(values) }));
  };

  it("a change that the study plans has the effect that it should", () => {
    const changes = [{ day: "last + 7", set: { contact: 0.5 } }];
    const outcomes = { cases: "total(infections)" };
    const [usual, planned] = [[], changes].map((own) => run("new(infections)", steady(20), { changes: own, outcomes }));
    // At an Rt of 1, half the contacts halve the infections, which then fall at gamma / 2.
    const days = 7 + (0.5 * (1 - Math.exp(-0.1 * 21))) / 0.1;
    expectClose(planned.scenarios[0].outcomes.cases / usual.scenarios[0].outcomes.cases, days / 28, 0.05);
    expect(keysOf(planned.summary)).toContain("planned-change");
  });

  it("a total that is observed as one is never forecast to fall", () => {
    const totals = summed(steady(20));
    const { summary } = run("R", totals);
    for (const { quantiles } of summary.forecast.series.Kasus)
      expect(quantileAt(quantiles, 0.01)).toBeGreaterThanOrEqual(totals[19]);
    expect(keysOf(summary)).toContain("running-total/level");
  });
});
