import { expect, it } from "vitest";
import { expectClose, sir } from "../../test-support";
import { defineStudy } from "../api/study";
import { buildProgram } from "../simulation/program";
import { simulate } from "../simulation/simulate";
import { batchSolvers } from "./batch";

const model = sir({ N: 1e5, arrival: 10, level: 2000 });
const outcomes = {
  top: "peak(I)",
  topDay: "peak_day(I)",
  sick: "total(I)",
  left: "final(S)",
  after: "at(S, 50)",
  busy: "days_above(I, 1000)",
  opening: "beta",
};

function batchOf(changes, input, values) {
  const { protocol, scenarios } = defineStudy({ name: "batch", model, days: 200, changes, outcomes });
  const space = { settings: new Map(), inputs: [input], assignments: new Map() };
  return batchSolvers(buildProgram(protocol, scenarios[0].changes))(space)(Float64Array.from(values));
}

it.each([
  ["rounds", [{ day: "arrival", every: 20, move: { from: "S", to: "R", amount: "S / 9" } }], "arrival", [0, 10, 33.3]],
  [
    "a day that passes another",
    [
      { day: "arrival", over: 5, set: { beta: 0.3 } },
      { day: 20, set: { beta: "1.2 * beta" } },
    ],
    "arrival",
    [0, 18, 25],
  ],
  [
    "two levels",
    [{ when: "I > level", until: "I < level / 4", set: { beta: "beta / 5" } }],
    "level",
    [0.5, 500, 2000, 1e5, 3000],
  ],
  [
    "a length",
    [
      {
        when: "I > level and t > 30",
        for: 14,
        set: { beta: "beta / 5" },
        move: { from: "I", to: "R", amount: "I / 3" },
      },
    ],
    "level",
    [800, 9000],
  ],
  // The peak is N (1 - (1 + log(R0 S0 / N)) / R0), which is 23,348.77. So near it, the day is ill-conditioned.
  [
    "a level that is barely reached",
    [{ when: "I > level", move: { from: "S", amount: "S / 2" } }],
    "level",
    [23348.7, 23348.8],
    2e-4,
  ],
])("carries out %s in the kernel as the scalar solver does", (_, changes, input, values, within = 1e-6) => {
  const batch = batchOf(changes, input, values);
  expect(batch.effort.scalar).toBe(0);
  const expected = values.flatMap((value) =>
    Object.values(simulate(model, { days: 200, changes, outcomes, set: { [input]: value }, rtol: 1e-11 }).outcomes),
  );
  for (const [index, value] of expected.entries())
    expectClose(batch.outcomes[index], value, within, Math.max(1, value));
});

it("reports cut moves, endless triggers and days before the start", () => {
  const cut = batchOf([{ day: 5, move: { from: "S", amount: "level" } }], "level", [10, 2e5]);
  expect([cut.effort.scalar, cut.report.warnings]).toMatchObject([0, [{ code: "move-cut" }]]);
  const causesOf = ({ report }) => report.examples.map(({ cause }) => cause);
  const endless = batchOf([{ when: "I > level", until: "I < 2000", set: { beta: 0 } }], "level", [2000, 4000]);
  expect(causesOf(endless)).toEqual([expect.stringMatching(/"I > level" fires without end/)]);
  const early = batchOf([{ day: "arrival", set: { beta: 0.3 } }], "arrival", [-1, 1]);
  expect(causesOf(early)).toEqual([expect.stringMatching(/"day" comes to -1/)]);
});
