import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

it.each([
  ["is not reached", 0.3, "endemic(I) <= 0"],
  ["has died out in the baseline", 0.05, "endemic(I) <= 0.5"],
])("doubts a target on an endemic level that %s", (_, beta, until) => {
  const model = defineModel({
    name: "sis",
    days: 1,
    compartments: { S: 0.99, I: { initial: 0.01, infected: true } },
    parameters: { beta },
    flows: [
      { from: "S", to: "I", rate: "beta * S * I" },
      { from: "I", to: "S", rate: "0.1 * I" },
    ],
  });
  const targets = [{ name: "gone", adjust: "beta", within: [0.05, 0.3], until }];
  const { summary } = runStudy(defineStudy({ name: "s", model, targets }));
  expect(summary.warnings.map(({ code }) => code)).toEqual(["idle-target"]);
});
