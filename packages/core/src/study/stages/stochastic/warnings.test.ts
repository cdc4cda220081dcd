import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

// I is a queue that stays about 3.
const model = defineModel({
  name: "ward",
  days: 10,
  compartments: { S: 1000, I: 0, V: 0 },
  parameters: { k: 3 },
  flows: [
    { name: "cases", to: "I", rate: "k" },
    { from: "I", rate: "I" },
  ],
});
const keysOf = (spec) =>
  runStudy(defineStudy({ name: "s", model, stochastic: { runs: 20 }, ...spec })).summary.warnings.map(({ key }) => key);
const move = { from: "S", to: "V", amount: 10 };

it.each([
  [{ when: "I >= 2", move }, ["trigger-repeats"]],
  [{ when: "I >= 2", set: { S: "0.9 * S" } }, ["trigger-repeats"]],
  [{ when: "I >= 2", for: 10, move }, []],
  [{ when: "I >= 4", until: "I < 2", move }, []],
  [{ when: "I >= 2", set: { k: "0.9 * k" } }, []],
  [{ when: "I >= 2", move: { from: "I", amount: "I" } }, []],
  [{ when: "sin(2 * t) > 0.5", move }, []],
])("warns of a trigger that luck alone repeats: %j", (change, keys) => {
  expect(keysOf({ changes: [change] })).toEqual(keys);
});

it("warns of a ratio's runs without a value, but not of the baseline's own 0 / 0", () => {
  const outcomes = { each: "final(V) / (baseline(total(cases)) - total(cases))" };
  const beside = (k) => keysOf({ outcomes, scenarios: [{ name: "a" }, { name: "b", set: { k } }] });
  expect(beside(0)).toEqual([]);
  expect(beside(3)).toEqual(["null-samples/ratios"]);
});
