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

// Births replace deaths, so 30,000 adults with 30,000 mu / m larvae are at rest, and R0^2 = a^2 (M / B) / (mu g).
it("does not count larvae as former cases, though the infected lay eggs as fast as they die", () => {
  const model = defineModel({
    name: "larvae",
    compartments: {
      B: 1000,
      Ib: { initial: 0, infected: true },
      L: 15000,
      M: 30000,
      Im: { initial: 0, infected: true },
    },
    parameters: { a: 0.03, g: 0.2, mu: 0.03, m: 0.06, loss: 0.06 },
    equations: {
      B: "-a*Im*B/1000",
      Ib: "a*Im*B/1000 - g*Ib",
      L: "mu*(m + loss)/m*(M + Im) - (m + loss)*L",
      M: "m*L - a*M*Ib/1000 - mu*M",
      Im: "a*M*Ib/1000 - mu*Im",
    },
  });
  expect(analyze(model).r0.value).toBeCloseTo(Math.sqrt((0.03 ** 2 * 30) / (0.03 * 0.2)), 8);
});
