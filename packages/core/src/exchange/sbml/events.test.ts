import { describe, expect, it } from "vitest";
import { codesOf, expectClose, problemsOf } from "../../../test-support";
import { defineModel } from "../../model/check";
import { describeModel } from "../../model/describe";
import { simulate } from "../../simulation/simulate";
import { parseModel } from "../read-model";
import { modelToSbml } from "./export";

const modelWith = (changes) =>
  defineModel({
    name: "m",
    compartments: { S: "N - 10", I: { initial: 10, infected: true }, R: 0 },
    parameters: { N: 1e4, beta: 0.4, gamma: 0.1, first: 6 },
    definitions: { force: "beta * I / N" },
    flows: [
      { name: "infections", from: "S", to: "I", rate: "force * S" },
      { from: "I", to: "R", rate: "gamma * I" },
    ],
    changes,
  });

describe.each([
  [
    "rounds that run out of people",
    [{ day: "first", every: 9, until: 50, move: { from: "S", to: "R", amount: 3000 } }],
  ],
  [
    "two moves at once",
    [
      {
        day: 5,
        move: [
          { to: "I", amount: 50 },
          { from: "I", to: "R", amount: "2 * I" },
        ],
      },
    ],
  ],
  [
    "dated changes",
    [
      { day: 20, set: { beta: 0.1, gamma: "beta" } },
      { day: 4, until: 30, over: 5, set: { beta: "beta / 2 + t / 200" } },
    ],
  ],
  ["rounds that last", [{ day: 3, every: 10, for: 4, set: { beta: "beta / 4" } }]],
  ["rounds that pile up", [{ day: 3, every: 10, set: { beta: "0.8 * beta" } }]],
  [
    "two levels, under a dated multiple",
    [
      { name: "closing", when: "I > 300", until: "I < 100", set: { beta: "beta / 8" } },
      { day: 33, set: { beta: "1.5 * beta" } },
    ],
  ],
  ["a length", [{ when: "I > 300", for: 2, over: 1, set: { beta: "beta / 8" }, move: { from: "S", amount: 5 } }]],
  ["an end that leaves its condition true", [{ when: "I > 100", until: "t > 20", set: { beta: "0.5 * beta" } }]],
  [
    "triggers that undo one another",
    [
      { when: "I > 300", set: { beta: 0.02 } },
      { when: "I < 100", set: { beta: 0.5, R: 0 } },
    ],
  ],
])("an export of %s", (_, changes) => {
  const model = modelWith(changes);
  const endOf = (one) => ["S", "I", "R"].map((name) => simulate(one, { days: 60, step: 60 }).series[name][1]);

  it("reads back as it was written, and by its events alone to the same numbers", () => {
    const text = modelToSbml(model);
    expect(describeModel(parseModel(text))).toEqual(describeModel(model));
    const foreign = parseModel(text.replace(/<wabah:changes .*/, ""));
    const expected = endOf(model);
    for (const [index, value] of endOf(foreign).entries()) expectClose(value, expected[index], 1e-6, 1e3);
  });
});

it("believes the events of an export that another tool has altered", () => {
  const text = modelToSbml(modelWith([{ day: 5, move: { to: "R", amount: 123 } }]));
  const altered = parseModel(text.replace("<cn>123</cn>", "<cn>456</cn>"));
  expect(simulate(altered, { days: 6, set: { gamma: 0 } }).series.R[6]).toBe(456);
  expect(codesOf(altered)).toEqual([]);
});

it.each([
  [[{ when: "Rt < 1", set: { beta: 0 } }], /reads Rt/],
  [[{ day: 1, every: 2, for: 5, set: { beta: "beta / 2" } }], /pile up the rounds that change beta/],
  [
    [
      { when: "I > 9", for: 5, set: { beta: 0 } },
      { day: 3, set: { beta: 1 } },
    ],
    /changes to beta in order/,
  ],
])("refuses by name to export what SBML cannot say (%#)", (changes, cause) =>
  expect(problemsOf(() => modelToSbml(modelWith(changes)))[0].message).toMatch(cause),
);
