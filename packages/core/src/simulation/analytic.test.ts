import { expect, it } from "vitest";
import { codesOf, expectClose } from "../../test-support";
import { defineModel } from "../model/check";
import { simulate } from "./simulate";

const pulses = [{ day: 0, every: 30, move: [{ from: "I", to: "S", amount: "0.9 * I" }] }];
const halving = [{ day: 10, set: { beta: 0.15 } }];

it.each([
  [[], [], []],
  [[], pulses, ["before-changes"]],
  [halving, [], ["own-changes"]],
  [halving, pulses, ["before-changes", "own-changes"]],
])("says that an endemic level leaves out a model's changes %j and a study's %j", (own, changes, codes) => {
  const model = defineModel({
    name: "sis",
    compartments: { S: 0.99, I: { initial: 0.01, infected: true } },
    parameters: { beta: 0.3 },
    flows: [
      { from: "S", to: "I", rate: "beta * S * I" },
      { from: "I", to: "S", rate: "0.1 * I" },
    ],
    changes: own,
  });
  const result = simulate(model, { days: 40, changes, outcomes: { level: "endemic(I)" } });
  expectClose(result.outcomes.level, 1 - 0.1 / 0.3, 1e-9);
  expect(codesOf(result).sort()).toEqual(codes);
});
