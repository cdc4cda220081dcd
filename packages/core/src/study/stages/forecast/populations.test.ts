import { addDays } from "@wabah/base";
import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

const model = {
  name: "wells",
  groups: { village: ["upper", "lower"] },
  compartments: {
    S: { by: "village", initial: "people - 10" },
    I: { by: "village", initial: 10, infected: true },
    R: { by: "village", initial: 0 },
  },
  parameters: { people: { by: "village", value: [40000, 10000] }, use: { by: "village", value: [1, 0.2] }, beta: 0.25 },
  flows: [
    { name: "cases", from: "S", to: "I", rate: "beta * use * S * sum(I) / 40000" },
    { from: "I", to: "R", rate: "0.2 * I" },
  ],
  outcomes: { ill: "total(cases)" },
};

const throughWater = {
  ...model,
  compartments: { ...model.compartments, W: { initial: 100, infected: true } },
  flows: [
    { name: "cases", from: "S", to: "I", rate: "beta * use * S * W / 400000" },
    { from: "I", to: "R", rate: "0.2 * I" },
    { to: "W", rate: "5 * sum(I)" },
    { from: "W", rate: "0.5 * W" },
  ],
};

const [infection, recovery] = model.flows;
const inTwoFlows = {
  ...model,
  flows: [{ from: "S", rate: infection.rate }, { ...infection, from: undefined }, recovery],
};

it.each([
  ["from person to person", model],
  ["through water", throughWater],
  ["by an outflow and an inflow", inTwoFlows],
])("keeps each member's people in a forecast of an infection spread %s", async (_, model) => {
  const table = [20, 31, 38, 70, 85, 140].map((count, week) => `${addDays("2024-01-07", 7 * week)},${count}`);
  const fit = { observe: [{ model: "new(cases)", column: "Kasus" }], drift: ["beta"] };
  const study = defineStudy(
    { name: "closed", model: defineModel(model), data: { file: "table" }, fit, days: "last + 14" },
    { table: ["date,Kasus", ...table].join("\n") },
  );
  const [upper, lower] = (await runStudy(study)).scenarios[0].members;
  expect(upper.people).toBeCloseTo(40000, 4);
  expect(lower.people).toBeCloseTo(10000, 4);
});
