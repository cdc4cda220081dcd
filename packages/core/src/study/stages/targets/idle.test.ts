import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

/** With a steady beta, I settles at 1 - 0.1 / beta, or dies out. */
function sought(beta, until, contact = "beta") {
  const model = defineModel({
    name: "sis",
    days: 1,
    compartments: { S: 0.99, I: { initial: 0.01, infected: true } },
    parameters: { beta },
    flows: [
      { from: "S", to: "I", rate: `${contact} * S * I` },
      { from: "I", to: "S", rate: "0.1 * I" },
    ],
  });
  const targets = [{ name: "level", adjust: "beta", within: [0.05, 0.3], until }];
  const { summary } = runStudy(defineStudy({ name: "s", model, targets }));
  return { value: summary.targets[0].value, codes: summary.warnings.map(({ code }) => code) };
}

it.each([
  [0.105, "endemic(I) <= 0", expect.closeTo(0.1, 5)],
  [0.05, "endemic(I) <= 0.5", 0.05],
  [0.099, "endemic(I) >= 0.1", expect.closeTo(1 / 9, 5)],
])("counts an infection that dies out as none: from a beta of %d, %s", (beta, until, value) => {
  expect(sought(beta, until)).toEqual({ value, codes: [] });
});

it("doubts a target on an endemic level that the seasons never let settle", () => {
  expect(sought(0.3, "endemic(I) <= 0.5", "beta * (1 + 0.2 * cos(t))").codes).toContain("idle-target");
});
