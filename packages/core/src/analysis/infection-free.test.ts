import { expect, it } from "vitest";
import { defineModel } from "../model/check";
import { analyze } from "./analyze";

// Vaccination stops with `floor` of the 1000 still susceptible, so R0 = 3 floor / 1000, however fast the doses came.
it.each([
  "allocate(doses, S - floor / 2, rank)",
  "if(S > floor / 2, doses, 0)",
  "if(sum(V) < 1000 - floor, doses * S / 1000, 0)",
])("finds R0 and its elasticities where %s comes to rest", (rate) => {
  const by = "age";
  const model = defineModel({
    name: "floor",
    groups: { age: ["young", "old"] },
    compartments: { S: { by, initial: [600, 400] }, I: { by, initial: 0, infected: true }, V: { by, initial: 0 } },
    parameters: { floor: 200, doses: 10, rank: { by, value: [1, 2] } },
    flows: [
      { from: "S", to: "I", rate: "0.3 * S * sum(I) / 1000" },
      { from: "I", rate: "0.1 * I" },
      { from: "S", to: "V", rate },
    ],
  });
  const { r0, elasticities } = analyze(model);
  expect(r0.value).toBeCloseTo(0.6, 9);
  expect(elasticities.floor).toBeCloseTo(1, 5);
  expect(elasticities.doses).toBeCloseTo(0, 5);
});
