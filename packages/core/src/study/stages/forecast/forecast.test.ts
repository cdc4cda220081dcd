import { addDays, range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { expectClose, problemsOf } from "../../../../test-support";
import { defineStudy } from "../../../api/study";
import { quantileAt } from "../../../methods/forecast/score";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

const [N, BETA, GAMMA, NU] = [1e6, 0.26, 0.2, 0.001];

/** It is told a transmission rate and a start that are far from the truth. */
const model = defineModel({
  name: "sirv",
  compartments: { S: "N - 1", I: { initial: 1, infected: true }, R: 0 },
  parameters: { N, beta: 0.9, gamma: GAMMA, nu: NU },
  flows: [
    { name: "infections", from: "S", to: "I", rate: "beta * S * I / N" },
    { from: "I", to: "R", rate: "gamma * I" },
    { name: "doses", from: "S", to: "R", rate: "nu * S" },
  ],
});

/** The weekly infections of the same equations, by Euler's method in short steps. */
function truth(weeks, nuOn = () => NU) {
  let [S, I] = [N - 300, 300];
  return range(weeks).map((week) => {
    let count = 0;
    for (let step = 0; step < 7000; step++) {
      const infections = (BETA * S * I) / N / 1000;
      [S, I, count] = [
        S - infections - (nuOn(week) * S) / 1000,
        I + infections - (GAMMA * I) / 1000,
        count + infections,
      ];
    }
    return count;
  });
}
const total = (counts) => counts.reduce((a, b) => a + b);

const table = [
  "date,Kasus",
  ...truth(12).map((count, week) => `${addDays("2024-01-07", 7 * week)},${Math.round(count)}`),
];
const studyOf = (keys = {}, fit = {}) =>
  defineStudy(
    {
      name: "onward",
      model,
      data: { file: "table" },
      fit: { observe: [{ model: "new(infections)", column: "Kasus" }], drift: ["beta"], ...fit },
      days: "last + 28",
      outcomes: { cases: "total(if(t >= last, infections, 0))", given: "total(doses)" },
      ...keys,
    },
    { table: table.join("\n") },
  );
const doses = (times) => ({ name: `${times} times`, changes: [{ day: "last", set: { nu: `${times} * nu` } }] });

describe("scenarios on a forecast", () => {
  const { summary, scenarios, time } = runStudy(
    studyOf({ scenarios: [{ name: "as now" }, doses(1), doses(5)], uncertainty: { samples: 64 } }),
  );
  const [now, same, faster] = scenarios;
  const [usual, vaccinated] = [1, 5].map((times) =>
    total(truth(16, (week) => (week < 12 ? NU : times * NU)).slice(12)),
  );

  it("run on from the last row, with the transmission rate that the counts imply", () => {
    expect([time[0], time.at(-1)]).toEqual([summary.data.last, summary.data.last + 28]);
    expectClose(now.values.beta, BETA, 0.04);
    expectClose(now.outcomes.cases, usual, 0.1);
    expect([Object.keys(now.values), now.changes]).toEqual([["N", "beta", "gamma", "nu", "S", "I", "R"], []]);
  });

  it("have the forecast as their baseline", () => {
    const medians = summary.forecast.series.Kasus.map(({ quantiles }) => quantileAt(quantiles, 0.5));
    expectClose(now.outcomes.cases, total(medians), 0.03);
    expect(now.intervals.cases["q2.5"]).toBeLessThan(0.85 * usual);
    expect(now.intervals.cases["q97.5"]).toBeGreaterThan(1.15 * usual);
  });

  it("share each draw's drift, so that a difference is the scenario's alone", () => {
    expectClose(1 - faster.outcomes.cases / now.outcomes.cases, 1 - vaccinated / usual, 0.15);
    expect(faster.differences.cases["q97.5"]).toBeLessThan(0);
    for (const gap of Object.values(same.differences.cases)) expectClose(gap, 0, 1e-6, usual);
  });

  it("find a target", () => {
    const target = {
      name: "fewer",
      adjust: "nu",
      within: [0, 0.1],
      until: `cases <= ${(vaccinated / usual) * now.outcomes.cases}`,
    };
    expectClose(runStudy(studyOf({ targets: [target] })).summary.targets[0].value, 5 * NU, 0.15);
  });

  it("are solved alike by the kernel", () => {
    const outcomes = {
      first: "initial(S)",
      most: "peak(S)",
      when: "peak_day(S)",
      later: "at(I, last + 9)",
      long: "days_above(I, 1)",
    };
    const [alone, swept] = [{}, { sweep: { nu: [NU, 0] } }].map(
      (keys) => runStudy(studyOf({ outcomes, ...keys })).scenarios[0].outcomes,
    );
    for (const name of Object.keys(outcomes)) expectClose(swept[name], alone[name], 1e-6);
    expect([alone.when, alone.long]).toEqual([summary.data.last, 28]);
  });

  it("take the study's own rounds after the data on top, as they do a scenario's", () => {
    const changes = [{ day: "last + 3", every: 7, move: { from: "S", to: "R", amount: "0.2 * S" } }];
    const [own, scenario] = [{ changes }, { scenarios: [{ name: "rounds", changes }] }].map((keys) =>
      runStudy(studyOf(keys)),
    );
    expectClose(own.scenarios[0].outcomes.cases, scenario.scenarios[0].outcomes.cases, 1e-9);
    expect(own.summary.warnings.map(({ code }) => code)).toContain("planned-change");
  });

  it("read parameters and R0 as they are on the last day of the data, with the changes before it", () => {
    const changes = [{ day: 20, set: { gamma: "2 * gamma" } }];
    const outcomes = { rate: "gamma" };
    const keys = { changes, set: { nu: 0 } };
    const [drawn] = runStudy(studyOf({ ...keys, outcomes, uncertainty: { samples: 8 } })).scenarios;
    expect([drawn.outcomes.rate, drawn.intervals.rate.q50]).toEqual([2 * GAMMA, 2 * GAMMA]);
    const timed = { read: "at(t, last + 10 * gamma) - last" };
    const [{ intervals }] = runStudy(studyOf({ ...keys, outcomes: timed, uncertainty: { samples: 8 } })).scenarios;
    expectClose(intervals.read.q50, 20 * GAMMA, 1e-9);
    const [swept] = runStudy(
      studyOf({ ...keys, outcomes: { plain: "r0()", today: "r0(last)" }, sweep: { nu: [0] } }),
    ).scenarios;
    for (const r0 of [swept.outcomes.plain, swept.r0]) expectClose(r0, swept.outcomes.today, 1e-9);
  });

  it("take the growth rate, elasticities and the endemic state with those parameters too", () => {
    const waning = defineModel({
      name: "sis",
      compartments: { S: "N - 1", I: { initial: 1, infected: true } },
      parameters: { N, beta: 0.9, gamma: 0.05, cure: 0.05 },
      flows: [
        { name: "infections", from: "S", to: "I", rate: "beta * S * I / N" },
        { name: "cures", from: "I", to: "S", rate: "cure * I" },
        { from: "I", to: "S", rate: "gamma * I" },
      ],
    });
    const outcomes = {
      b: "beta",
      growth: "growth_rate()",
      share: "elasticity(cure)",
      level: "endemic(I)",
      cured: "endemic(cures)",
    };
    const changes = [{ day: 20, set: { cure: "2 * cure" } }];
    const [scenario] = runStudy(studyOf({ model: waning, changes, outcomes })).scenarios;
    const { b, growth, share, level, cured } = scenario.outcomes;
    expectClose(growth, b - 0.15, 1e-9);
    expectClose(share, -0.1 / 0.15, 1e-9);
    expectClose(level, N * (1 - 0.15 / b), 1e-6);
    expectClose(cured, 0.1 * level, 1e-9);
  });

  it("give no value for a day before they begin", () => {
    const result = runStudy(studyOf({ outcomes: { early: "at(I, 10)", first: "initial(I)", today: "at(I, last)" } }));
    const { early, first, today } = result.scenarios[0].outcomes;
    expect([early, first]).toEqual([null, today]);
    expect(result.summary.warnings.map(({ code }) => code)).toContain("outside-simulation");
  });
});

it.each([
  [{}, { estimate: { gamma: [0.1, 1] } }, "conflict", ["fit", "estimate"]],
  [{}, { drift: ["betta"] }, "unknown-name", ["fit", "drift", 0]],
  [{}, { drift: ["I"] }, "misplaced-name", ["fit", "drift", 0]],
  [{ set: { beta: 0 } }, {}, "wrong-value", ["fit", "drift", 0]],
  [{ days: 30 }, {}, "wrong-value", ["days"]],
  [{ vary: { beta: { uniform: [0.1, 1] } }, uncertainty: {} }, {}, "conflict", ["vary", "beta"]],
  [{ vary: { I: { uniform: [1, 20] } }, uncertainty: {} }, {}, "conflict", ["vary", "I"]],
  [
    { scenarios: [{ name: "then", changes: [{ day: 20, set: { nu: 0 } }] }] },
    {},
    "wrong-value",
    ["scenarios", 0, "changes", 0, "day"],
  ],
  [{ forecast: {} }, { drift: undefined, estimate: { beta: [0.1, 1] } }, "missing-key", ["forecast"]],
])("refuses %j with %j", (keys, fit, code, path) => {
  expect(problemsOf(() => studyOf(keys, fit))[0]).toMatchObject({ code, path });
});

it.each([
  ["beta", false],
  ["nu", true],
])("with %s adrift, says whether the model cannot follow a fall that its own rates forbid", (name, isWarned) => {
  const falling = range(20).map((week) => `${addDays("2024-01-07", 7 * week)},${Math.round(2000 * 0.9 ** week)}`);
  const fit = { observe: [{ model: "new(infections)", column: "Kasus" }], drift: [name] };
  const spec = { name: "fall", model, data: { file: "table" }, set: { N: 1e9, beta: 0.3, nu: 1e-9 }, fit };
  const { summary } = runStudy(defineStudy(spec, { table: ["date,Kasus", ...falling].join("\n") }));
  expect(summary.warnings.some(({ code }) => code === "unfollowed")).toBe(isWarned);
});
