import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

const membersIn = (spec) =>
  runStudy(defineStudy({ name: "s", model: defineModel({ name: "m", days: 10, ...spec }) })).scenarios[0].members;

it("gives a ward no rate among its first patients", () => {
  const [ward] = membersIn({
    groups: { ward: ["a", "b"] },
    compartments: { S: 990, I: { initial: 10, infected: true }, H: { by: "ward", initial: 1 } },
    parameters: { admitted: { by: "ward", value: 0.1 } },
    flows: [
      { from: "S", to: "I", rate: "0.0003 * S * I" },
      { from: "I", to: "H", rate: "admitted * I" },
    ],
    outcomes: { beds: "peak(H)" },
  });
  expect(ward.per100k).toEqual({});
});

it("gives no rate to a member whose people mostly join it later", () => {
  const [none, one] = membersIn({
    groups: { dose: ["none", "one"] },
    compartments: { S: { by: "dose", initial: [990, 10] }, D: { by: "dose", initial: 0 } },
    flows: [{ from: "S", to: "D", rate: "0.1 * S" }],
    moves: [{ along: "dose", rate: 0.1, except: ["D"] }],
    outcomes: { deaths: "final(D)" },
  });
  expect(none.per100k.deaths).toBeCloseTo(5e4 * (1 - Math.exp(-2)), 0);
  expect(one.per100k).toEqual({ deaths: null });
});

it.each([
  ["a flow", { moves: [{ along: "dose", rate: 1 }] }],
  [
    "moves",
    {
      changes: [
        { day: 1, move: { from: "S[none]", to: "S[one]", amount: 300 } },
        { day: 2, move: { from: "S[one]", to: "S[two]", amount: 300 } },
      ],
    },
  ],
])("gives no rate to a member that people pass through by %s", (_, passage) => {
  const [, one] = membersIn({
    groups: { dose: ["none", "one", "two"] },
    compartments: { S: { by: "dose", initial: [490, 10, 500] }, R: { by: "dose", initial: 0 } },
    flows: [{ name: "cases", from: "S", to: "R", rate: "0.01 * S" }],
    outcomes: { ill: "total(cases)" },
    ...passage,
  });
  expect(one.per100k).toEqual({ ill: null });
});
