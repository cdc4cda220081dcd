import { expect, it } from "vitest";
import { codesOf } from "../../../../test-support";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

const model = defineModel({
  name: "sis",
  days: 1,
  compartments: { S: 1, I: { initial: 0.01, infected: true } },
  parameters: { cut: 0 },
  flows: [
    { from: "S", to: "I", rate: "0.4 * (1 - cut) * S * I / (S + I)" },
    { from: "I", to: "S", rate: "0.1 * I" },
  ],
});

it.each([
  [{ minimise: "cut", keeping: "r0() < 1" }, 0.75, []],
  [{ minimise: "r0()" }, 1, ["zero-r0"]],
])("warns of an R0 of 0 only at the plan that it finds: %o", (goal, cut, codes) => {
  const optimise = [{ name: "best", adjust: { cut: [0, 1] }, ...goal }];
  const { summary } = runStudy(defineStudy({ name: "s", model, optimise }));
  expect(summary.optima[0].set.cut).toBeCloseTo(cut);
  expect(codesOf(summary)).toEqual(codes);
});
