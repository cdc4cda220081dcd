import { addDays, range, uniformStream } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { codesOf, expectClose, problemsOf } from "../../../test-support";
import { forecast } from "../../api/forecast";
import { baselineForecast, intervalScore, LEVELS, logScore, quantileAt } from "./score";

/** Poisson counts with these means. Large ones are drawn as normal. */
function drawn(means, seed = 1) {
  const random = uniformStream(seed);
  return means.map((mean) => {
    if (mean > 50)
      return Math.round(mean + Math.sqrt(-2 * mean * Math.log(random())) * Math.cos(2 * Math.PI * random()));
    let count = 0;
    for (let product = random(); product > Math.exp(-mean); product *= random()) count++;
    return count;
  });
}

const tableOf = (columns, step = 7) => {
  const [names, values] = [Object.keys(columns), Object.values(columns)];
  const rows = values[0].map((_, row) => [addDays("2022-01-08", step * row), ...values.map((own) => own[row] ?? "")]);
  return [["date", ...names], ...rows].join("\n");
};
const forecastOf = (cases, options = {}, step = 7) =>
  forecast(tableOf({ cases }, step), { column: "cases", population: 1e9, ...options });
const medians = ({ series }, column = "cases") => series[column].map(({ quantiles }) => quantileAt(quantiles, 0.5));
const flat = (mean, rows, seed) =>
  drawn(
    range(rows).map(() => mean),
    seed,
  );
const waves = (rows) => range(rows).map((row) => 400 * Math.exp(1.5 * Math.sin(row / 3.3)));

describe("the scores", () => {
  it("are the absolute error for a forecast with no spread", () => {
    const sure = LEVELS.map(() => 10);
    expect(intervalScore(sure, 17)).toBeCloseTo(7, 12);
    expect(logScore(sure, 21)).toBeCloseTo(Math.log(2), 12);
  });

  it("have a baseline that walks by the past changes, and stops at zero", () => {
    const [first, second] = baselineForecast(3, [2], 2, 2000);
    expect([0.05, 0.5, 0.95].map((level) => quantileAt(first, level))).toEqual([1, 3, 5]);
    expect([0.05, 0.35, 0.65, 0.95].map((level) => quantileAt(second, level))).toEqual([0, 3, 3, 7]);
  });
});

describe("a forecast", () => {
  const counts = drawn(waves(70));
  const made = forecastOf(counts);

  it("has the hubs' quantiles for each of the next periods, whole and in order", () => {
    expect(made.levels).toHaveLength(23);
    expect(made.series.cases.map(({ from, to, horizon }) => [from, to, horizon]).slice(0, 2)).toEqual([
      ["2023-05-07", "2023-05-13", 1],
      ["2023-05-14", "2023-05-20", 2],
    ]);
    for (const { quantiles } of made.series.cases) {
      expect(quantiles.every(Number.isInteger)).toBe(true);
      expect(quantiles).toEqual(quantiles.toSorted((a, b) => a - b));
    }
    expect(made.rt.at(-1).date).toBe("2023-05-06");
  });

  it("beats the last value on waves", () => {
    for (const { skill } of made.track.cases) expect(skill).toBeLessThan(0.7);
  });

  it("says the same of next week whatever the horizon", () => {
    for (const horizon of [1, 9]) expect(forecastOf(counts, { horizon }).series.cases[0]).toEqual(made.series.cases[0]);
  });

  it.each([
    ["weekly", counts.slice(0, 24), 7, 5],
    ["daily", drawn(range(38).map((day) => 80 + 30 * Math.sin(day))), 1, 29],
  ])("has a %s record of just the forecasts that the table, cut short, gives", (_, values, step, first) => {
    const verdicts = range(values.length - first).map((at) => {
      const [{ quantiles, baseline }] = forecastOf(values.slice(0, first + at), { horizon: 1 }, step).series.cases;
      return [quantiles, baseline].map((own) => logScore(own, values[first + at]));
    });
    const [ours, theirs] = [0, 1].map((side) => verdicts.reduce((total, scores) => total + scores[side], 0));
    const [{ forecasts, skill }] = forecastOf(values, { horizon: 1 }, step).track.cases;
    expect(forecasts).toBe(verdicts.length);
    expectClose(skill, ours / theirs, 1e-12);
  });

  // In an SEIR model, growth at a rate r means R = (1 + r latent)(1 + r infectious): Wallinga and Lipsitch (2007).
  it.each([
    ["covid-19", 0.05, (1 + 0.05 * 2.6) ** 2],
    ["measles", 0.03, (1 + 0.03 * 8) * (1 + 0.03 * 5)],
    ["influenza", -0.03, (1 - 0.03 * 1.6) * (1 - 0.03)],
  ])("finds the Rt of %s that grows by %f a day, and carries the growth on", (disease, rate, rt) => {
    const means = range(17).map((week) => 5000 * Math.exp(7 * rate * (week - 8)));
    const result = forecastOf(drawn(means.slice(0, 16)), { disease });
    for (const { quantiles } of result.rt.slice(5)) expectClose(quantileAt(quantiles, 0.5), rt, 0.03);
    expectClose(medians(result)[0], means[16], 0.1);
    expect(result.rising.cases > 0.5).toBe(rate > 0);
  });

  it("learns the seasons of a monthly table", () => {
    const means = range(63).map((month) => (month % 12 < 3 ? 900 : 150));
    const lines = drawn(means.slice(0, 60)).map(
      (count, at) => `${2018 + Math.floor(at / 12)}-${`${1 + (at % 12)}`.padStart(2, "0")},${count}`,
    );
    const result = forecast(["month,cases", ...lines].join("\n"), { column: "cases", population: 1e7 });
    expect(result.series.cases[1]).toMatchObject({ from: "2023-02-01", to: "2023-02-28" });
    for (const median of medians(result)) expectClose(median, 900, 0.35);
    expect(result.weights.cases.seasons).toBeGreaterThan(0.9);
  });

  it("keeps the weekdays of a daily table, and passes over a backlog", () => {
    const weekdays = [300, 340, 280, 260, 250, 120, 0];
    const values = drawn(range(70).map((day) => weekdays[day % 7])).with(66, 6000);
    for (const [day, median] of medians(forecastOf(values, { horizon: 7 }, 1)).entries())
      expectClose(median, weekdays[day], 0.15, Math.max(10, weekdays[day]));
  });

  it("sees deaths rise after cases have, before they do", () => {
    const means = range(62).map((week) => (week < 58 ? waves(58)[week] : 6000));
    const table = tableOf({
      cases: drawn(means.slice(0, 60)),
      deaths: drawn(range(60).map((week) => (means[week - 2] ?? 400) / 10)),
    });
    const options = { population: 1e8, horizon: 2 };
    const [alone, led] = [{ column: "deaths" }, { column: "cases", deaths: "deaths" }].map((columns) =>
      forecast(table, { ...options, ...columns }),
    );
    expect(medians(led, "deaths")[1]).toBeGreaterThan(2 * medians(alone, "deaths")[1]);
    expect(led.track.deaths[1].skill).toBeLessThan(alone.track.deaths[1].skill);
  });

  it("gives a few cases a week about a Poisson's range", () => {
    const tables = range(6).map((seed) => forecastOf(flat(2, 60, seed)).series.cases[0].quantiles);
    const mean = (level) =>
      tables.reduce((total, quantiles) => total + quantileAt(quantiles, level), 0) / tables.length;
    expect(mean(0.025)).toBe(0);
    expectClose(mean(0.5), 2, 0.25);
    expectClose(mean(0.975), 5, 0.5);
  });

  it("gives no cases where there have been none, and none beyond the population", () => {
    expect(medians(forecastOf(flat(0, 20)))).toEqual([0, 0, 0, 0]);
    const { series } = forecastOf([1, 3, 9, 30, 90, 200], { population: 1000, horizon: 8 });
    expect(series.cases[7].quantiles[22]).toBe(1000);
  });
});

describe("a faulty table", () => {
  const steady = flat(300, 40);

  it.each([
    ["gaps", steady.with(20, null).with(38, null), undefined],
    ["a correction", steady.with(38, -900), "negative-count"],
    ["a week that came with the next", steady.with(38, 0).with(39, 600), undefined],
    ["a latest week that is far from complete", steady.with(39, 50), "doubted-count"],
    ["a backlog", steady.with(39, 2500), "doubted-count"],
    ["running totals", steady.map((_, row) => steady.slice(0, row + 1).reduce((a, b) => a + b)), "running-total"],
  ])("with %s is still forecast near its level", (_, values, code) => {
    const result = forecastOf(values);
    for (const median of medians(result)) expectClose(median, 300, 0.4);
    if (code) expect(codesOf(result)).toContain(code);
  });

  it.each([
    [[5, 6, 7], {}, "too-few-rows", "column", /has 3 counts.*at least 5 periods/],
    [steady.map((count) => count / 170), {}, "not-counts", "column", /mostly fractions/],
    [steady.map((count) => count - 300), {}, "not-counts", "column", /negative/],
    [steady, { population: 250 }, "out-of-range", "column", /more than the 250 people/],
    [steady, { deaths: "death" }, "unknown-column", "deaths", /no column "death"/],
    [steady, { population: "people" }, "unknown-column", "population", /no column "people"/],
    [steady, { horizon: 0 }, "wrong-value", "horizon", /at least 1/],
  ])("is refused with what is needed (%#)", (values, options, code, option, text) => {
    const [problem] = problemsOf(() => forecastOf(values, options));
    expect(problem).toMatchObject({ code, path: [option] });
    expect(`${problem.message}. ${problem.remedy}`).toMatch(text);
  });

  it("with a year's total among its months passes over that total", () => {
    const months = range(9).map(
      (month) =>
        `2024-0${month + 1}-01/2024-0${month + 1}-${[31, 29, 31, 30, 31, 30, 31, 31, 30][month]},${steady[month]}`,
    );
    const result = forecast(["period,cases", "2023-01-01/2023-12-31,3600", ...months].join("\n"), {
      column: "cases",
      population: 1e6,
    });
    expect(result.history.counts.cases.filter((count) => count !== null)).toEqual(steady.slice(0, 9));
  });

  it("says so when the record is short", () => {
    expect(codesOf(forecastOf(steady.slice(0, 8)))).toContain("short-record");
  });
});
