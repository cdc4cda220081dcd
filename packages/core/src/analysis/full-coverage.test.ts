import { expect, it } from "vitest";
import { defineModel } from "../model/check";
import { simulate } from "../simulation/simulate";

const model = defineModel({
  name: "vaccinated-at-birth",
  compartments: { S: 990, I: { initial: 10, infected: true }, V: 0 },
  parameters: { births: 10, coverage: 0 },
  flows: [
    { to: "S", rate: "births * (1 - coverage)" },
    { to: "V", rate: "births * coverage" },
    { from: "S", to: "I", rate: "0.5 * S * I / 1000" },
    { from: "I", rate: "0.1 * I" },
    ...["S", "V"].map((from) => ({ from, rate: `0.01 * ${from}` })),
  ],
  outcomes: { r0: "r0()" },
});

it.each([
  [{ coverage: 0.9 }, 0.5],
  [{ coverage: 1 }, 0],
  // A cohort with no births at all is taken at its initial size.
  [{ births: 0 }, 5],
])("has R0 = 5 (1 - coverage) up to every newborn: %j", (set, r0) =>
  expect(simulate(model, { set, days: 1 }).outcomes.r0).toBeCloseTo(r0, 9),
);
