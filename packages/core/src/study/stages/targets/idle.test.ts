import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

it("doubts an unreached endemic level where the infection can die out", () => {
  const model = defineModel({
    name: "sis",
    days: 1,
    compartments: { S: 0.99, I: { initial: 0.01, infected: true } },
    parameters: { beta: 0.3 },
    flows: [
      { from: "S", to: "I", rate: "beta * S * I" },
      { from: "I", to: "S", rate: "0.1 * I" },
    ],
  });
  const targets = [{ name: "gone", adjust: "beta", within: [0.05, 0.3], until: "endemic(I) <= 0" }];
  const { summary } = runStudy(defineStudy({ name: "s", model, targets }));
  expect(summary.warnings.map(({ code }) => code)).toEqual(["idle-target"]);
});
