import { addDays, range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf, problemsOf } from "../../test-support";
import { defineStudy } from "../api/study";
import { defineModel } from "../model/check";
import { runStudy } from "./run";

const tableOf = (days, value) =>
  ["date,x", ...days.map((day) => `${addDays("2024-01-07", day)},${value(day)}`)].join("\n");
const studyOf = (model, keys, t) =>
  defineStudy({ name: "s", model, ...(t && { data: { file: "t" } }), ...keys }, { t });
function run(...args) {
  const { summary, scenarios } = runStudy(studyOf(...args));
  return { ...summary, scenarios };
}

const growth = modelOf({ X: "X0" }, { X0: 0, r: 0.1, arrival: 5, level: 50, cut: 0.5 }, { X: "r * X" });
const arriving = [{ day: "arrival", move: { to: "X", amount: 10 } }];
const fitOf = (estimate, method) => ({ method, observe: [{ model: "X", column: "x" }], estimate });

it("sweeps a day, and lists the events of each point that has curves", () => {
  const keys = { days: 20, changes: arriving, outcomes: { end: "final(X)" }, sweep: { arrival: [0, 7.5, 25] } };
  const { scenarios } = run(growth, keys);
  expect(scenarios.map(({ outcomes }) => outcomes.end)).toEqual(
    [20, 12.5].map((days) => expect.closeTo(10 * Math.exp(days / 10), 5)).concat(0),
  );
  expect(scenarios.map(({ events }) => events.map(({ day }) => day))).toEqual([[0], [7.5], []]);
});

describe("a fit", () => {
  it("finds a day of arrival, across the jump at every row", () => {
    const table = tableOf(range(41), (day) => (day < 17.3 ? 0 : 10 * Math.exp(0.15 * (day - 17.3))));
    const { fit } = run(growth, { changes: arriving, fit: fitOf({ arrival: [0, 40], r: [0.01, 0.5] }) }, table);
    expectClose(fit.parameters.arrival.value, 17.3, 1e-6);
    expectClose(fit.parameters.r.value, 0.15, 1e-6);
  });

  it("finds a trigger's level and its effect", () => {
    const day = 10 * Math.log(20);
    const table = tableOf(range(51), (t) => (t < day ? Math.exp(t / 10) : 20 * Math.exp(0.02 * (t - day))));
    const changes = [{ when: "X > level", set: { r: "cut * r" } }];
    const { fit } = run(growth, { set: { X0: 1 }, changes, fit: fitOf({ level: [2, 100], cut: [0, 1] }) }, table);
    expectClose(fit.parameters.level.value, 20, 1e-6);
    expectClose(fit.parameters.cut.value, 0.2, 1e-6);
  });

  it("sees a round on its last row as on any other", () => {
    const table = tableOf([0, 7, 14, 21, 28], (day) => 30 * (1 + day / 7));
    const changes = [{ day: 0, every: 7, move: { to: "X", amount: "level" } }];
    const { fit } = run(growth, { set: { r: 0 }, changes, fit: fitOf({ level: [1, 100] }) }, table);
    expectClose(fit.parameters.level.value, 30, 1e-7);
  });

  it("by Euler's estimator refuses events", () => {
    const keys = { changes: arriving, fit: fitOf({ r: [0, 1] }, "euler") };
    expect(problemsOf(() => studyOf(growth, keys, tableOf(range(9), Math.exp)))[0].message).toMatch(
      /cannot follow the change on day arrival/,
    );
  });
});

it("moves people member by member, and sets triggers off by totals", () => {
  const model = defineModel({
    name: "ages",
    groups: { age: ["young", "old"] },
    compartments: { S: { by: "age", initial: [600, 400] }, V: { by: "age", initial: 0 } },
    parameters: { reach: { by: "age", value: [0.5, 0.25] }, nu: { by: "age", value: 0 } },
    flows: [{ from: "S", to: "V", rate: "nu" }],
  });
  const changes = [
    { day: 1, every: 2, until: 4, move: { from: "S", to: "V", amount: "reach * S" } },
    { when: "V > 500", until: "V[old] > 185", set: { "nu[old]": 4 } },
  ];
  const outcomes = { young: "final(V[young])", old: "final(V[old])" };
  const [result] = run(model, { days: 10, changes, outcomes }).scenarios;
  expect(result.outcomes).toEqual({ young: 450, old: expect.closeTo(185, 9) });
  expect(result.events).toMatchObject([{ moved: 400 }, { moved: 225 }, { day: 3, until: expect.closeTo(5.5, 9) }]);
  expect(result.changes[0].move).toEqual([changes[0].move]);
});

describe("a forecast", () => {
  const model = defineModel({
    name: "sirv",
    compartments: { S: 1e6, I: { initial: 1, infected: true }, V: 0 },
    parameters: { beta: 0.3, delay: 7 },
    flows: [
      { name: "infections", from: "S", to: "I", rate: "beta * S * I / 1e6" },
      { from: "I", rate: "0.2 * I" },
    ],
  });
  const table = tableOf(
    range(10).map((week) => 7 * week),
    (day) => Math.round(20 * Math.exp(day / 40)),
  );
  const keys = {
    fit: { observe: [{ model: "new(infections)", column: "x" }], drift: ["beta"] },
    days: "last + 21",
    uncertainty: { samples: 20 },
    outcomes: { given: "final(V)", cases: "total(infections)" },
  };
  const round = { move: { from: "S", to: "V", amount: 1e5 } };

  it("makes each past round once, and its scenarios' own from the last day on", () => {
    const scenarios = [
      { name: "as now" },
      { name: "a round", changes: [{ day: "last + delay", ...round }] },
      { name: "closing", changes: [{ when: "I > 1", for: 100, set: { beta: 0 } }] },
    ];
    const result = run(model, { ...keys, changes: [{ day: "last - 28", every: 28, ...round }], scenarios }, table);
    expect(result.scenarios.map(({ outcomes }) => outcomes.given)).toEqual([2e5, 3e5, 2e5]);
    const [usual, fewer, none] = result.scenarios.map(({ outcomes }) => outcomes.cases);
    expect([fewer < usual, none, codesOf(result).includes("move-cut")]).toEqual([true, 0, false]);
  });

  it.each([
    [{ changes: [{ when: "I > 50", set: { beta: 0 } }] }, /trigger "I > 50" reads or sets the state/],
    [{ scenarios: [{ name: "a", changes: [{ day: "delay", ...round }] }] }, /before the data ends/],
  ])("refuses what it cannot follow (%#)", (more, cause) =>
    expect(problemsOf(() => studyOf(model, { ...keys, ...more }, table))[0].message).toMatch(cause),
  );
});
