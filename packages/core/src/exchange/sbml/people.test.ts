import { expect, it } from "vitest";
import { defineModel } from "../../model/check";
import { parseModel } from "../read-model";
import { modelToSbml } from "./export";

it.each([
  [undefined, undefined, undefined],
  [["S", "I"], undefined, ["S", "I"]],
  [["S", "I"], "age", ["S_0_4", "S_old", "I_0_4", "I_old"]],
])("keeps the people %j, by %s, through SBML", (people, by, kept) => {
  const model = defineModel({
    name: "water",
    groups: by && { age: ["0-4", "old"] },
    compartments: { W: 1, S: { by, initial: 99 }, I: { by, initial: 1, infected: true } },
    people,
    flows: [{ from: "S", to: "I", rate: "W * S" }],
  });
  expect(parseModel(modelToSbml(model)).people).toEqual(kept);
});
