import { addDays } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf, problemsOf } from "../../../test-support";
import { defineStudy } from "../../api/study";
import { defineModel } from "../../model/check";
import { runStudy } from "../../study/run";

const START = "2021-01-01";
const span = (count, step = 1) => Array.from({ length: count + 1 }, (_, row) => row * step);
const tableOf = (days, row) => JSON.stringify(days.map((day) => ({ date: addDays(START, day), ...row(day) })));
const study = (model, table, spec) => defineStudy({ name: "s", model, data: { file: "t" }, ...spec }, { t: table });
const run = (...args) => runStudy(study(...args));

/** X = X0 exp(-k t), whose losses gather in Y. */
const decay = defineModel({
  name: "decay",
  compartments: { X: 1000, Y: 0 },
  parameters: { k: { value: 0.5, range: [0, null] }, a: 1, unused: 1 },
  flows: [{ name: "loss", from: "X", to: "Y", rate: "a * k * X" }],
  outcomes: { left: "final(X)" },
});
const left = (day, k = 0.1) => 1000 * Math.exp(-k * day);
const decayed = tableOf(span(20), (day) => ({ X: left(day), total: 1000 - left(day) }));
const fitOf = (estimate, rest = {}) => ({ fit: { observe: [{ model: "X", column: "x" }], estimate, ...rest } });

/** Y rises at the constant rate r, so each estimator has a closed form. */
const steady = defineModel({
  name: "steady",
  compartments: { Y: 0 },
  parameters: { r: { value: 1, range: [0, null] } },
  flows: [{ name: "arrivals", to: "Y", rate: "r" }],
  outcomes: { total: "final(Y)" },
});
const COUNTS = [12, 9, 15, 11, 8, 13, 10, 14, 7, 11];
const counted = (counts) => tableOf(span(counts.length), (day) => ({ n: counts[day - 1] ?? null }));
const countFit = (method, rest = {}) => ({
  fit: { method, observe: [{ model: "new(arrivals)", column: "n" }], estimate: { r: [0, 1000] }, ...rest },
});
const logFactorial = (count) => (count > 1 ? Math.log(count) + logFactorial(count - 1) : 0);

describe("estimators", () => {
  it("least squares gives the mean, with Student's interval", () => {
    const { fit } = run(steady, counted(COUNTS), countFit("least-squares")).summary;
    expectClose(fit.parameters.r.value, 11, 1e-6);
    expectClose(fit.objective, 60, 1e-8);
    expectClose(fit.parameters.r.upper, 11 + 2.262157 * Math.sqrt(60 / 9 / 10), 1e-6);
    expectClose(fit.aic, 10 * Math.log(2 * Math.PI * 6) + 10 + 4, 1e-8);
    expectClose(fit.series[0].residuals[0], 1, 1e-4);
  });

  it("poisson gives the mean, with Fisher's standard error", () => {
    const { fit, warnings } = run(steady, counted(COUNTS), countFit("poisson")).summary;
    expectClose(fit.parameters.r.value, 11, 1e-5);
    expectClose(fit.parameters.r.standardError, Math.sqrt(11 / 10), 1e-5);
    expectClose(
      fit.objective,
      COUNTS.reduce((total, n) => total + 11 - n * Math.log(11) + logFactorial(n), 0),
      1e-8,
    );
    expect(warnings).toEqual([]);
  });

  it("negative-binomial finds the dispersion at which its score is zero, where poisson warns", () => {
    const counts = [3, 40, 11, 0, 25, 7, 62, 5, 18, 29];
    const { fit } = run(steady, counted(counts), countFit("negative-binomial")).summary;
    const k = fit.series[0].dispersion;
    const digammas = counts.flatMap((n) =>
      span(n)
        .slice(1)
        .map((j) => 1 / (k + j - 1)),
    );
    expectClose(
      digammas.reduce((a, b) => a + b),
      10 * Math.log(1 + 20 / k),
      1e-5,
    );
    expectClose(fit.parameters.r.value, 20, 1e-4);
    expectClose(fit.parameters.r.standardError, Math.sqrt((20 + 400 / k) / 10), 1e-4);
    expect(codesOf(run(steady, counted(counts), countFit("poisson")).summary)).toContain("overdispersed");
  });

  it("estimates an initial value from two series at once", () => {
    const observe = [
      { model: "X", column: "X" },
      { model: "new(loss)", column: "diff([total])" },
    ];
    const { summary } = run(decay, decayed, { set: { X: 5 }, fit: { observe, estimate: { k: [0, 5], X: [1, 1e6] } } });
    expectClose(summary.fit.parameters.k.value, 0.1, 1e-6);
    expectClose(summary.fit.parameters.X.value, 1000, 1e-6);
    expect(summary.warnings).toEqual([]);
  });

  it.each([
    ["weekly rows", tableOf(span(6, 7), (day) => ({ n: left(day - 7) - left(day) }))],
    [
      "weekly counts in daily rows",
      tableOf(span(42), (day) => ({ m: 1, n: day % 7 ? null : left(day - 7) - left(day) })),
    ],
    ["a gap", tableOf(span(20).toSpliced(5, 2), (day) => ({ n: left(day - 1) - left(day) }))],
    ["weeks that are missing", tableOf([0, 7, 14, 28, 35, 49, 56], (day) => ({ n: left(day - 7) - left(day) }))],
    [
      "no rows at weekends",
      tableOf(
        span(20).filter((day) => day % 7 < 5),
        (day) => ({ n: left(day - 1) - left(day) }),
      ),
    ],
  ])("counts over each row's span: %s", (_, table) => {
    const observe = [{ model: "new(loss)", column: "n" }];
    const { fit } = run(decay, table, { start: START, ...fitOf({ k: [0.01, 1] }, { observe }) }).summary;
    expectClose(fit.parameters.k.value, 0.1, 1e-6);
    expect(fit.objective).toBeLessThan(1e-6);
  });
});

it("keeps the rows of daily reports that turn weekly", () => {
  const days = [...span(10), 17, 24, 31];
  const table = tableOf(days, (day) => ({ n: left(day - (day > 10 ? 7 : 1)) - left(day) }));
  const { fit } = run(
    decay,
    table,
    fitOf({ k: [0.01, 1] }, { observe: [{ model: "new(loss)", column: "n" }] }),
  ).summary;
  expect(fit.series[0].days).toEqual(days.slice(1));
  expectClose(fit.parameters.k.value, 0.1, 1e-6);
});

it("counts those who enter a compartment", () => {
  const observe = [{ model: "new(Y)", column: "diff([total])" }];
  expectClose(run(decay, decayed, fitOf({ k: [0.01, 1] }, { observe })).summary.fit.parameters.k.value, 0.1, 1e-6);
});

describe("periods", () => {
  it("own the count that ends on their last day", () => {
    const counts = tableOf(span(6, 7), (day) => ({
      n: (day > 21 ? 0.6 : 0.3) * (left(day - 7, 0.05) - left(day, 0.05)),
    }));
    const observe = [{ model: "unused * new(loss)", column: "n" }];
    const { fit } = run(decay, counts, {
      start: START,
      set: { k: 0.05 },
      ...fitOf({ unused: { range: [0.1, 1], breaks: [21] } }, { observe }),
    }).summary;
    expect(Object.values(fit.parameters).map(({ value }) => value)).toEqual(
      [0.3, 0.6].map((share) => expect.closeTo(share, 6)),
    );
  });

  const table = tableOf(span(20), (day) => ({ x: left(Math.min(day, 8)) * Math.exp(-0.3 * Math.max(0, day - 8)) }));

  it("each get a value, which a scenario scales throughout", () => {
    const scenarios = [
      { name: "as fitted" },
      { name: "halved", set: { k: "k / 2" } },
      { name: "stopped", changes: [{ day: 2, set: { k: 0 } }] },
    ];
    const result = run(decay, table, {
      days: "last + 5",
      ...fitOf({ k: { range: [0.01, 1], breaks: ["2021-01-09"] } }),
      scenarios,
    });
    expect(Object.keys(result.summary.fit.parameters)).toEqual(["k", "k@8"]);
    const exponent = 0.1 * 8 + 0.3 * 17;
    for (const [index, expected] of [exponent, exponent / 2, 0.2].entries())
      expectClose(result.scenarios[index].outcomes.left, left(expected, 1), 1e-5);
  });

  it("from a day leave the earlier value alone", () => {
    const { parameters } = run(decay, table, { set: { k: 0.1 }, ...fitOf({ k: { range: [0.01, 1], from: 8 } }) })
      .summary.fit;
    expect(Object.keys(parameters)).toEqual(["k@8"]);
    expectClose(parameters["k@8"].value, 0.3, 1e-6);
  });
});

describe("euler", () => {
  const model = modelOf(
    { S: 1, I: 1, R: 0 },
    { beta: 1, gamma: 1 },
    { S: "-beta*S*I/1000", I: "beta*S*I/1000 - gamma*I", R: "gamma*I" },
  );
  const states = [{ S: 990, I: 10, R: 0 }];
  for (let day = 0; day < 60; day += 2) {
    const { S, I, R } = states.at(-1);
    const [infected, recovered] = [(2 * (day < 20 ? 0.4 : 0.25) * S * I) / 1000, 2 * 0.15 * I];
    states.push({ S: S - infected, I: I + infected - recovered, R: R + recovered });
  }
  const table = tableOf(span(30, 2), (day) => states[day / 2]);
  const spec = (names, estimate) => ({
    fit: { method: "euler", observe: names.map((name) => ({ model: name, column: name })), estimate },
  });

  it("returns the parameters of data made by Euler steps", () => {
    const { summary, scenarios } = run(
      model,
      table,
      spec(["S", "I", "R"], { beta: { range: [0, 3], breaks: [20] }, gamma: [0.01, 1] }),
    );
    for (const [name, value] of Object.entries({ beta: 0.4, "beta@20": 0.25, gamma: 0.15 }))
      expectClose(summary.fit.parameters[name].value, value, 1e-12);
    expect(scenarios[0].values.S).toBe(990);
  });

  it("says when the curves cannot start from the data", () =>
    expect(codesOf(study(model, table, { start: "2020-12-25", ...spec(["S", "I", "R"], { beta: [0, 3] }) }))).toContain(
      "no-initial-data",
    ));

  it("names the compartments that it lacks", () => {
    expect(problemsOf(() => study(model, table, spec(["I", "R"], { beta: [0, 3] })))[0].message).toContain(
      "lacks data for S",
    );
    const { summary } = run(model, table, spec(["I", "R"], { gamma: [0, 3] }));
    expectClose(summary.fit.parameters.gamma.value, 0.15, 1e-12);
    expect(codesOf(summary)).toContain("missing-compartment");
  });
});

describe("warnings", () => {
  const warningsOf = (...args) =>
    Object.fromEntries(run(...args).summary.warnings.map(({ code, message }) => [code, message]));

  it("name an estimate on a bound", () =>
    expect(warningsOf(decay, decayed, fitOf({ k: [0.2, 1] }))["at-bound"]).toMatch(/^k .*lower/));

  it("name those that cannot be told apart, and give them their whole ranges", () => {
    const { fit, warnings } = run(
      decay,
      decayed,
      fitOf({ k: [0.01, 1], a: [0.1, 10], X: [1, 1e4], unused: [0, 2] }),
    ).summary;
    expect(warnings.filter(({ code }) => code === "unidentifiable").map(({ message }) => message)).toEqual([
      expect.stringContaining("about unused"),
      expect.stringContaining("tell k, a apart"),
    ]);
    expect(fit.parameters.k).toMatchObject({ lower: 0.01, upper: 1, standardError: null });
    expectClose(fit.parameters.X.upper, 1000, 1e-5);
  });

  it("say when the bands leave the fit aside", () =>
    expect(
      warningsOf(decay, decayed, {
        ...fitOf({ k: [0.01, 1] }),
        vary: { k: { uniform: [0.4, 0.6] } },
        uncertainty: { samples: 8 },
      }),
    ).toHaveProperty("vary-replaces-fit"));

  it("say when two far-apart values fit equally", () => {
    const model = modelOf({ X: 1000 }, { c: 1 }, { X: "-c^2 * X" });
    expect(warningsOf(model, decayed, fitOf({ c: [-1, 1] }))).toHaveProperty("starts-disagree");
  });

  it("notice a running total that is fitted as daily counts", () => {
    const observe = [{ model: "new(loss)", column: "total" }];
    expect(warningsOf(decay, decayed, fitOf({ k: [0.01, 1] }, { observe }))["cumulative-as-daily"]).toContain(
      "diff([total])",
    );
  });

  it("say when the forecast loses to the last value", () => {
    const { fit, warnings } = run(
      steady,
      counted([2, 2, 2, 2, 2, 8, 8, 8]),
      countFit("least-squares", { holdOut: 2 }),
    ).summary;
    expect(fit.holdOut.series[0]).toMatchObject({
      days: [7, 8],
      carried: 8,
      carriedError: 0,
      error: expect.closeTo(5, 4),
    });
    expectClose(fit.parameters.r.value, 34 / 8, 1e-6);
    expect(codesOf({ warnings })).toContain("worse-than-naive");
    expect(warningsOf(decay, decayed, fitOf({ k: [0.01, 1] }, { holdOut: 5 }))).toEqual({});
  });
});

it("runs every later stage from the fit, with its uncertainty", () => {
  const { summary, scenarios } = run(steady, counted(COUNTS), {
    days: "last + 10",
    ...countFit("least-squares"),
    outcomes: { ahead: "final(Y) - at(Y, last)" },
    scenarios: [{ name: "same" }, { name: "doubled", changes: [{ day: "last", set: { r: "2 * r" } }] }],
    targets: [{ name: "cap", adjust: "r", within: [0, 50], until: "ahead <= 50" }],
    uncertainty: { samples: 4096 },
  });
  const { lower, upper } = summary.fit.parameters.r;
  expectClose(scenarios[1].outcomes.ahead, 220, 1e-6);
  expectClose(scenarios[0].intervals.ahead["q2.5"], 10 * lower, 2e-3);
  expectClose(scenarios[1].differences.ahead["q97.5"], 10 * upper, 2e-3);
  expectClose(summary.targets[0].baseline, 11, 1e-6);
});

describe("inputs", () => {
  const table = tableOf([0, 1, 2, 6, 7], (day) => ({
    given: { 0: 0, 1: 10, 2: null, 6: 110, 7: 140 }[day],
    rate: day,
  }));
  const totals = (spec) => run(steady, table, { days: 9, ...spec }).scenarios.map(({ outcomes }) => outcomes.total);

  it("hold each value until the next row, and the last for ever", () =>
    expectClose(totals({ inputs: { r: "rate" } })[0], 0 + 1 + 4 * 2 + 6 + 2 * 7, 1e-12));

  it("spread a difference over its days, and take scenarios on top", () => {
    const scenarios = [
      { name: "given" },
      { name: "doubled", set: { r: "2 * r" } },
      { name: "ended", changes: [{ day: "last", set: { r: 0 } }] },
    ];
    expect(totals({ inputs: { r: "diff([given])" }, scenarios })).toEqual(
      [200, 400, 140].map((total) => expect.closeTo(total, 9)),
    );
  });

  it("give the same in a batch", () => {
    const { scenarios } = run(steady, table, { days: 9, inputs: { r: "diff([given])" }, sweep: { Y: [0, 5] } });
    expect(scenarios.map(({ outcomes }) => outcomes.total)).toEqual(
      [200, 205].map((total) => expect.closeTo(total, 9)),
    );
  });
});

it("joins tables by date", () => {
  const tables = {
    a: tableOf(span(20), (day) => ({ value: 1000 - left(day) })),
    b: tableOf(span(10, 2), () => ({ value: 1000 })),
  };
  const define = (data, column) =>
    defineStudy(
      { name: "s", model: decay, data, ...fitOf({ k: [0.01, 1] }, { observe: [{ model: "X", column }] }) },
      tables,
    );
  const { fit } = runStudy(
    define(
      [
        { file: "a", as: "lost" },
        { file: "b", as: "all" },
      ],
      "[all] - [lost]",
    ),
  ).summary;
  expect(fit.series[0].days).toEqual(span(10, 2));
  expectClose(fit.parameters.k.value, 0.1, 1e-6);
  expect(problemsOf(() => define([{ file: "a" }, { file: "b" }], "value"))[0].code).toBe("duplicate-name");
});

it.each([
  [fitOf({ k: [0.01, 1] }, { observe: [{ model: "X", column: "totl" }] }), "unknown-column"],
  [fitOf({ k: [0.01, 1] }, { observe: [{ model: "Z", column: "X" }] }), "unknown-name"],
  [fitOf({ k: [0.01, 1] }, { observe: [{ model: "X", column: "[X] / k" }] }), "misplaced-name"],
  [fitOf({ k: [-1, 1] }), "out-of-range"],
  [fitOf({ k: [1, 1] }), "wrong-value"],
  [fitOf({ k: { range: [0, 1], from: 20 } }), "wrong-value"],
  [fitOf({ X: { range: [0, 1], from: 5 } }), "wrong-value"],
  [fitOf({ k: [0, 1] }, { holdOut: 20 }), "too-few-rows"],
  [{ ...fitOf({ k: [0, 1] }), start: "2022-01-01" }, "no-rows"],
  [{ ...fitOf({ k: [0, 1] }), data: undefined }, "missing-key"],
  [{ ...fitOf({ k: [0, 1] }), inputs: { k: "X" } }, "conflict"],
  [{ inputs: { k: "a * [X]" }, scenarios: [{ name: "half", set: { a: 0.5 } }] }, "conflict"],
  [fitOf({ k: { range: [0, 1], breaks: ["05/01/2021"] } }), "date"],
  [{ changes: [{ day: "5/1/21", set: { k: 0 } }] }, "date"],
  [{ outcomes: { o: "at(X, 2021/01/05)" } }, "date"],
  [{ data: { file: "t", url: "u" } }, "conflict"],
  [{ outcomes: { o: "new(X)" } }, "unknown-function"],
])("refuses %j", (spec, code) => expect(problemsOf(() => study(decay, decayed, spec))[0].code).toBe(code));
