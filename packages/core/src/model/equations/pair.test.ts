import { expect, it } from "vitest";
import { analyze } from "../../analysis/analyze";
import { defineModel } from "../check";

const I = { initial: 1, infected: true };
const empty = { initial: 0, infected: true };

it("takes nobody out of I for what it sheds at a literal rate", () => {
  const { r0 } = analyze(
    defineModel({
      name: "water",
      compartments: { S: 4999, I, R: 5000, W: empty },
      equations: { S: "-1e-6*S*W", I: "1e-6*S*W - 0.2*I", R: "0.2*I", W: "10*I - 0.33*W" },
      newInfections: ["1e-6*S*W"],
    }),
  );
  expect(r0.value).toBeCloseTo((1e-6 * 10_000 * 10) / (0.2 * 0.33), 9);
});

it("still pairs a rate that is rounded in one equation", () => {
  const { flows } = defineModel({
    name: "rounded",
    compartments: { S: 999, E: empty, I },
    equations: { S: "-0.001*S*I", E: "0.001*S*I - 0.14*E", I: "0.143*E - 0.2*I" },
  });
  expect(flows).toContainEqual(expect.objectContaining({ from: "E", to: "I" }));
});
