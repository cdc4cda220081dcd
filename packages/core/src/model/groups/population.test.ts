import { expect, it } from "vitest";
import { parseModel } from "../../exchange/read-model";
import { modelToYaml } from "../../exchange/yaml";
import { defineModel } from "../check";
import { namedValues } from "../values";
import { censusOf, totalsByMember } from "./population";

/**
 * 300 boys and 200 girls, of whom 60% and 80% have a vaccine that never fails, so that no flow joins `V` to the rest.
 */
function schoolWith(initials, { N = "people", flows = [], people } = {}) {
  const by = "house";
  return defineModel({
    name: "school",
    groups: { house: ["boys", "girls"] },
    compartments: Object.fromEntries(
      Object.entries({ ...initials, I: "seed" }).map(([name, initial]) => [
        name,
        { by, initial, infected: ["I", "Iv", "W"].includes(name) },
      ]),
    ),
    people,
    parameters: { people: { by, value: [300, 200] }, cover: { by, value: [0.6, 0.8] }, seed: 1 },
    definitions: { N },
    flows: [{ from: "S", to: "I", rate: "S * I / N" }, ...flows],
  });
}

const populationsIn = (model, set = {}) =>
  totalsByMember(
    model.groups,
    "house",
    censusOf(model, "house").people,
    namedValues(model, new Map(Object.entries(set))),
  ).map(Math.round);
const [S, V] = ["people * (1 - cover) - seed", "people * cover"];
const leaky = [{ from: "V", to: "Iv", rate: "0.1 * V * (I + Iv) / N" }];

it.each([
  ["a share", { S, V }, {}],
  ["a share, and written first", { V, S }, {}],
  ["taken from the susceptible", { S: "people - V - I", V: [180, 160] }, {}],
  ["numbers that make up a parameter", { S: [119, 39], V: [180, 160] }, {}],
  ["in the model's own total", { S: [119, 39], V: [180, 160], Beds: 5 }, { N: "S + I + V" }],
  ["beside a counter that starts from the first cases", { S, V, Cases: "seed" }, {}],
  ["beside a counter that starts from the infected", { S: "people - V - I", V: [180, 160], Cases: "I" }, {}],
  ["a class with infections of its own", { S, V, Iv: 0 }, { flows: leaky }],
  ["such a class in the model's own total", { S, V, Iv: 0, Beds: 5 }, { flows: leaky, N: "S + I + V + Iv" }],
])("counts among a member's people the vaccinated who are %s", (_, initials, rest) => {
  expect(populationsIn(schoolWith(initials, rest))).toEqual([300, 200]);
});

it("counts the vaccinated of a scenario, where the model has none", () => {
  const model = schoolWith({ S: "people - V - I", V: 0 });
  expect(populationsIn(model, { "V[boys]": 100 })).toEqual([300, 200]);
});

it("leaves out mosquitoes, water and a stock of doses", () => {
  const model = schoolWith(
    { W: "10 * seed", S, V, Sv: "2 * people * cover", Iv: 0, Stock: "people / 2" },
    {
      flows: [
        { from: "Sv", to: "Iv", rate: "Sv * (I + W) / N" },
        { to: "W", rate: "I" },
      ],
    },
  );
  expect(censusOf(model, "house").people).toEqual(["S", "V", "I"]);
});

it("takes the model's word for who are people, and refuses a name that is no compartment", () => {
  const mosquitoesFirst = (people) =>
    schoolWith({ Sv: 5000, Iv: 0, S, V }, { people, flows: [{ from: "Sv", to: "Iv", rate: "Sv * I / N" }] });
  expect(censusOf(mosquitoesFirst(), "house").doubtful).toEqual(["S", "V", "I"]);
  const model = parseModel(modelToYaml(mosquitoesFirst(["I", "S", "V"])));
  expect([populationsIn(model), censusOf(model, "house").doubtful]).toEqual([[300, 200], []]);
  expect(() => mosquitoesFirst(["S", "cover"])).toThrow('unknown compartment "cover"');
});
