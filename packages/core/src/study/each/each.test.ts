import { addDays, range } from "@wabah/base";
import { openTableSync } from "@wabah/tables";
import { describe, expect, it } from "vitest";
import { bundledModel, bundledModels } from "../../api/bundled";
import { forecast } from "../../api/forecast";
import { FORECAST_MODEL, forecastStudy } from "../../api/forecast-study";
import { defineStudy } from "../../api/study";
import { parseModel } from "../../exchange/read-model";
import { assembleResult } from "../assemble";
import { computerFromInputs, inputsForChunks, pinStudy, studyFromInputs } from "../pin";
import { planStudy } from "../rounds";
import { runStudy } from "../run";

const model = parseModel(`name: decay
days: 10
compartments: { X: 100 }
parameters: { k: 0.1, inflow: 0 }
flows: [{ from: X, rate: k * X }, { to: X, rate: inflow / (1 - k) }]
outcomes: { left: final(X) }`);

const dates = range(3).map((day) => addDays("2024-03-01", day));
const tableOf = (rates) =>
  `date,district,rate,other\n${Object.entries(rates)
    .flatMap(([name, rate]) => dates.map((date) => `${date},${name},${rate},7\n`))
    .join("")}`;
const spec = { name: "each", model, data: { file: "t" }, inputs: { k: "rate" }, each: "district" };
const run = (rates, more = {}, tables = {}) =>
  runStudy(defineStudy({ ...spec, ...more }, { t: tableOf(rates), ...tables }));

describe("a study with each", () => {
  it("is solved for every place from its own rows", () => {
    const { places, scenarios, summary } = run({ Bima: 0.1, Dompu: 0.3 });
    expect(places.map(({ name }) => name)).toEqual(["Bima", "Dompu"]);
    expect(places[0].scenarios[0].outcomes.left).toBeCloseTo(100 * Math.exp(-1), 3);
    expect(places[1].scenarios[0].outcomes.left).toBeCloseTo(100 * Math.exp(-3), 3);
    expect(scenarios).toEqual([]);
    expect(summary.warnings).toEqual([]);
  });

  it("fails only the places whose rows, check or computation fail", () => {
    const table = `${tableOf({ Empty: "", Singular: 1, Twice: 0.2, Bima: 0.1 })}${dates[0]},Twice,0.5,8\n`;
    const { places, summary } = runStudy(defineStudy(spec, { t: table }));
    expect(places.map(({ error }) => error !== undefined)).toEqual([true, true, true, false]);
    expect(places[0].error.message).toMatch(/"rate"/);
    expect(places[2].error.code).toBe("several-rows");
    expect(summary.warnings[0].message).toBe("3 places have no result: Empty, Singular, Twice.");
  });

  it("fails when no place can be computed", () => {
    expect(() => run({ Bima: 1, Dompu: 1 })).toThrow(/No place could be computed. Bima: /);
  });

  it.each([
    [{ set: { kk: 1 } }, /^set.kk .*"kk"[^\n]*$/],
    [{ each: "distrik" }, /^each .*Did you mean "district"/],
    [{ data: undefined, inputs: undefined }, /"each" has no data/],
  ])("reports a fault of the study once: %j", (more, message) => {
    expect(() => run({ Bima: 0.1, Dompu: 0.3 }, more)).toThrow(message);
  });

  it("joins split tables by place, and gives every place a table that lacks the column", () => {
    const more = {
      data: [{ file: "t" }, { file: "all" }, { file: "own" }],
      inputs: { k: "[rate] + [base] + [extra]" },
    };
    const { places } = run({ Bima: 0.1, Dompu: 0.3 }, more, {
      all: `date,base\n${dates.map((date) => `${date},0.05\n`).join("")}`,
      own: `date,district,extra\n${dates.map((date) => `${date},BIMA,0.05\n`).join("")}`,
    });
    expect(places[0].scenarios[0].outcomes.left).toBeCloseTo(100 * Math.exp(-2), 3);
    expect(places[1].error.message).toMatch(/own .*no rows for this place/);
  });

  it("pins only the columns that it reads, and sends each chunk no other place's rows", async () => {
    const content =
      "{ name: each, model: forecast-seirv, days: 5, data: { file: t }, inputs: { beta: rate }, each: district }";
    const file = openTableSync({ name: "t", content: tableOf({ Bima: 0.1, Dompu: 0.3 }) });
    const pinned = await pinStudy({ name: "study", content }, bundledModels, async () => ({
      file,
      origin: { name: "t" },
    }));
    expect(pinned.inputs.data).not.toContain("other");

    const study = studyFromInputs(pinned.inputs);
    const [plan, inputs] = [planStudy(study), inputsForChunks(pinned)];
    expect(JSON.stringify([inputs, plan[0]])).not.toContain("Dompu");
    const results = structuredClone(plan).map(computerFromInputs(inputs));
    expect(assembleResult(study, results)).toEqual(runStudy(pinned.study));
  });
});

describe("a forecast of each place", () => {
  const weekly = (places) =>
    `date,place,cases,deaths\n${Object.entries(places)
      .flatMap(([name, counts]) =>
        counts.map((count, row) => `${addDays("2024-01-07", 7 * row)},${name},${count},${row % 3}\n`),
      )
      .join("")}`;
  const forecastOf = (table, more) => {
    const options = { each: "place", column: "[cases]", population: 5e7, ...more };
    const own = { ...forecastStudy({ kind: "file", value: "t" }, options), model: bundledModel(FORECAST_MODEL) };
    return runStudy(defineStudy(own, { t: table }));
  };

  it("measures a steady trend's change from the count that it has come to", () => {
    const counts = [1.2, 0.85].map((pace) => range(16).map((week) => Math.round(2000 * pace ** week)));
    const { places, summary } = forecastOf(weekly({ Up: counts[0], Down: counts[1] }));
    for (const [at, { forecast: own }] of places.entries()) {
      const median = own.series["[cases]"][1].quantiles[own.levels.indexOf(0.5)];
      expect(summary.each.places[at].trend.growth).toBeCloseTo(median / counts[at].at(-1) - 1, 2);
    }
  });

  it("never measures it from beyond the last count of a sudden outbreak", () => {
    const quiet = range(20).map(() => 0);
    const counts = { Begins: [...quiet, 2, 6, 15, 40] };
    const [{ trend }] = forecastOf(weekly(counts)).summary.each.places;
    expect(trend.ahead[1][1]).toBeGreaterThan(40);
    expect(trend.growth).toBeGreaterThanOrEqual(trend.ahead[1][1] / 41 - 1);
  });

  it("does not say that a count far below the rest is like one far above", () => {
    const endingIn = (last) => [...range(20).map((week) => 100 + (week % 4)), last];
    const { warnings } = forecastOf(weekly({ A: endingIn(900), B: endingIn(0), C: endingIn(800) })).summary;
    expect(warnings.filter(({ code }) => code === "doubted-count").map(({ message }) => message)).toEqual([
      expect.stringMatching(/^A: .*far above.* for C too/),
      expect.stringMatching(/^B: .*far below/),
    ]);
  });

  it("passes on each warning of a place, also two of a kind", () => {
    const table = weekly({ Long: range(30).map((week) => 50 + (week % 4)), Short: [5, 9, 7, 8, 6, 9, 7, 8] });
    const { warnings } = forecastOf(table, { deaths: "deaths" }).summary;
    expect(warnings.filter(({ code }) => code === "short-record").map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Short: .*cases/),
      expect.stringMatching(/^Short: .*deaths/),
    ]);
  });

  const weeks = range(12).map((week) => addDays("2024-01-07", 7 * week));
  const counts = [30, 34, 31, 40, 38, 47, 45, 58, 55, 66, 71, 69];

  it("is the forecast of that place alone, with its population from beside the dates", () => {
    const wide = `Province,Lat,Jiwa,${weeks}\nBali,-8.4,40000,${counts}\nTiny,1.2,50,${counts}\n`;
    const { places } = forecast(wide, { each: "Province", population: "Jiwa" });
    expect(places[0].forecast.series).toEqual(
      forecast(wide, { where: { Province: "Bali" }, population: 40000 }).series,
    );
    expect(places[1].error).toMatchObject({ code: "out-of-range", message: expect.stringContaining("50") });
  });

  it("asks for the column of a table that has no dates across", () => {
    expect(() => forecast(tableOf({ Bima: 1, Dompu: 2 }), { each: "district", population: 500 })).toThrow(
      /^column +say which column has the counts. .*"rate", "other"/,
    );
  });

  it("does not add a population up over the days of a week", () => {
    const days = range(84).map((day) => addDays("2024-01-01", day));
    const wide = `Province,Jiwa,${days}\nTiny,50,${days.map((_, day) => 10 + (day % 3))}\n`;
    expect(() => forecast(wide, { each: "Province", population: "Jiwa", period: "week", sum: true })).toThrow(/\b50\b/);
  });
});
