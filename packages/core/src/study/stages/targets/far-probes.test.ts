import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

it("says nothing of R0 at a probe that is not on the way to the answer", () => {
  const model = defineModel({
    name: "sis",
    days: 1,
    compartments: { S: 0.99, I: { initial: 0.01, infected: true } },
    parameters: { gamma: 0.1 },
    flows: [
      { from: "S", to: "I", rate: "0.3 * S * I" },
      { from: "I", to: "S", rate: "gamma * I" },
    ],
  });
  const targets = [{ name: "control", adjust: "gamma", within: [0, 1], until: "r0() < 1" }];
  const { summary } = runStudy(defineStudy({ name: "s", model, targets }));
  expect(summary.targets[0].value).toBeCloseTo(0.3);
  expect(summary.warnings).toEqual([]);
});
