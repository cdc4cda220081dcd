import { expect, it } from "vitest";
import { openerOf, parseModel, readModelDocument } from "./read-model";
import { modelToYaml } from "./yaml";

it("keeps members that look like numbers as they are spelt, also when pinned or exported", () => {
  const content = `
name: codes
groups: { kab: [52.01, 52.10, 07, 8] }
compartments: { X: { by: kab, initial: people } }
parameters: { people: { by: kab, file: people.csv } }
flows: []`;
  const openTable = openerOf({ "people.csv": "kab,n\n8,500\n07,400\n52.10,200\n52.01,100" });
  const pinned = parseModel(readModelDocument({ name: "codes.yaml", content, openTable }).text);
  for (const { parameters } of [pinned, parseModel(modelToYaml(pinned))]) {
    expect(parameters.map(({ name, value }) => `${name} ${value}`)).toEqual([
      "people[52.01] 100",
      "people[52.10] 200",
      "people[07] 400",
      "people[8] 500",
    ]);
  }
});
