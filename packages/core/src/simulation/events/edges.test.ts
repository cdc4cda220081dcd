import { describe, expect, it } from "vitest";
import { codesOf, modelOf, problemsOf } from "../../../test-support";
import { defineStudy } from "../../api/study";
import { defineModel } from "../../model/check";
import { runStudy } from "../../study/run";
import { simulate } from "../simulate";

const counter = modelOf({ X: 0, K: 0 }, { k: 0, level: 10 }, { X: "k", K: "0" });
const move = { to: "K", amount: 1 };

describe("rounds whose days are not whole", () => {
  it.each([
    [{ every: 0.7, until: 2.1 }, 10, 3],
    [{ every: "365 / 12", until: "5 * 365 / 12" }, 200, 5],
    [{ every: 30.4 }, 91.2, 3],
    [{ every: "365 / 12" }, "5 * 365 / 12", 5],
  ])("make none at the end of %o", (timing, days, count) => {
    expect(simulate(counter, { days, changes: [{ day: 0, ...timing, move }] }).events).toHaveLength(count);
  });

  it("show in a series on their own day", () => {
    const { series } = simulate(counter, { days: 1, step: 0.1, changes: [{ day: 0.1, every: 0.1, move }] });
    expect([...series.K]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 9]);
  });

  it("hand over to the next with no overlap and no gap", () => {
    const changes = [{ day: 0, every: "365 / 52", for: "365 / 52", set: { k: "k + 1" } }];
    const { outcomes } = simulate(counter, { days: 365, changes, outcomes: { most: "peak(k)", least: "-peak(-k)" } });
    expect(outcomes).toEqual({ most: 1, least: 1 });
  });
});

it.each(["mod(X, level) > 0.9 * level", "sin(6.283185307 * X / level) < -0.9"])(
  "misses no turn of %s, alone or in a sweep",
  (when) => {
    const options = { days: 100.01, set: { k: 1 }, changes: [{ when, move }], outcomes: { turns: "final(K)" } };
    expect(simulate(counter, options).outcomes.turns).toBe(10);
    const { scenarios } = runStudy(defineStudy({ name: "s", model: counter, ...options, sweep: { level: [25, 2] } }));
    expect(scenarios.map(({ outcomes }) => outcomes.turns)).toEqual([4, 50]);
  },
);

it.each([
  [{ day: 0, for: "2024-02-01", set: { k: 1 } }, 'use "until"'],
  [{ day: 0, every: "2024-02-01", move }, "a number of days"],
  [{ when: "new(X) > 5", move }, "flow's name alone"],
  [{ day: 5, set: { X: 1 } }, '"move"'],
])("says what to write in place of %o", (change, words) => {
  const [{ message, remedy }] = problemsOf(() => simulate(counter, { start: "2024-01-01", changes: [change] }));
  expect(`${message} ${remedy}`).toContain(words);
});

it("warns of a trigger that waits for an instant", () => {
  const { warnings } = simulate(counter, { days: 20, changes: [{ when: "t == 10", move }] });
  expect(warnings.map(({ key }) => key)).toEqual(["instant-condition/trigger"]);
});

describe("a move in a model with groups", () => {
  const model = defineModel({
    name: "still",
    days: 5,
    groups: { age: ["young", "adult", "old"], region: ["east", "west"] },
    compartments: { I: { by: ["age", "region"], initial: 1 } },
    parameters: { seeds: { by: "age", value: [1, 2, 3] } },
    flows: [],
  });
  const arrive = (to, amount) => simulate(model, { changes: [{ day: 1, move: { to, amount } }] });

  it.each([
    ["I", 10, "60 in all"],
    ["I[old]", 10, "20 in all"],
    ["I", "seeds", "2 * seeds in all"],
  ])("to %s of %s names its total", (to, amount, words) => {
    expect(arrive(to, amount).warnings).toMatchObject([
      { code: "move-repeated", message: expect.stringContaining(words) },
    ]);
  });

  it.each([
    ["I[old, east]", 10],
    ["I[east]", "seeds"],
    ["I", "10 * I / sum(I)"],
  ])("to %s of %s needs no warning", (to, amount) => {
    expect(codesOf(arrive(to, amount))).toEqual([]);
  });
});

it("warns of a flow that is repeated for each member, and not of one that is shared out", () => {
  const compartments = { I: { by: "age", initial: 1 } };
  const warningsOf = (rate) =>
    defineModel({ name: "m", groups: { age: ["a", "b", "c"] }, compartments, flows: [{ to: "I", rate }] }).warnings;
  expect(warningsOf(2)).toMatchObject([{ code: "flow-repeated", message: expect.stringContaining("6 a day in all") }]);
  expect(warningsOf("2 * I / sum(I)")).toEqual([]);
});

it("warns of a day that a formula puts past the last", () => {
  const model = defineModel({ name: "m", days: 20, compartments: { X: 1 }, parameters: { arrival: 10 }, flows: [] });
  const changes = [{ day: "arrival + 5", move: { to: "X", amount: 1 } }];
  expect(codesOf(simulate(model, { changes }))).toEqual([]);
  expect(codesOf(simulate(model, { changes, set: { arrival: 15 } }))).toEqual(["late-change"]);
  const scenarios = [{ name: "soon" }, { name: "late", set: { arrival: 30 } }];
  expect(codesOf(runStudy(defineStudy({ name: "s", model, changes, scenarios })).summary)).toEqual(["late-change"]);
});

it.each([5, 20, 300])("starts once where a trigger holds a sum at its level of %d", (level) => {
  const model = modelOf({ I: 1, R: 0 }, { beta: 0.3 }, { I: "beta * I - 0.2 * I", R: "0.2 * I" });
  const changes = [{ when: `I + R >= ${level}`, set: { beta: 0 } }];
  const { events } = simulate(model, { days: 300, changes });
  expect(events).toHaveLength(1);
  // I + R is 3 exp(t / 10) - 2 until then.
  expect(events[0].day).toBeCloseTo(10 * Math.log((level + 2) / 3), 4);
});

it.each([
  ["from day 0", { I: 5, R: 0 }, "I + R >= 5"],
  ["beside many who are immune", { I: 1, R: 1e6 }, "I + R - 1e6 > 5"],
  ["within other conditions", { I: 5, R: 0 }, "I > 1000 or not (I + R < 5) and t < 400"],
])("starts once where a trigger holds a sum at its level %s", (_, initial, when) => {
  const model = modelOf(initial, { beta: 0.4 }, { I: "beta * I - 0.2 * I", R: "0.2 * I" });
  expect(simulate(model, { days: 300, changes: [{ when, set: { beta: 0 } }] }).events).toHaveLength(1);
});
