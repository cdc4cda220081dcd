import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

it("gives a strain its cases, and no rate among its first cases", () => {
  const model = defineModel({
    name: "strains",
    days: 1,
    groups: { strain: ["a", "b"], age: ["young", "old"] },
    compartments: { S: { by: "age", initial: 498 }, I: { by: ["age", "strain"], initial: 1, infected: true } },
    flows: [{ name: "infections", from: "S", to: "I", rate: "0.001 * S * I" }],
    outcomes: { cases: "total(infections)" },
  });
  const [{ members, outcomes }] = runStudy(defineStudy({ name: "s", model })).scenarios;
  const [strain, age] = ["a", "old"].map((name) => members.find(({ member }) => member === name));
  expect(strain.outcomes.cases).toBeCloseTo(outcomes.cases / 2);
  expect(strain.per100k).toEqual({});
  expect(age.per100k.cases).toBeCloseTo((1e5 * outcomes.cases) / 1000);
});
