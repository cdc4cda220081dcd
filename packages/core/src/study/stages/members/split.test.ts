import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

it("gives no member a share of everybody as if it were its own", () => {
  const model = defineModel({
    name: "still",
    days: 1,
    groups: { age: ["young", "old"] },
    compartments: { R: { by: "age", initial: "people / 2" } },
    parameters: { people: { by: "age", value: [900, 100] }, N: 1000 },
    flows: [],
    outcomes: { own: "final(R / sum(people))", inside: "final(R / N)", outside: "final(R) / N" },
  });
  const [{ members }] = runStudy(defineStudy({ name: "s", model })).scenarios;
  expect(members.map(({ outcomes }) => outcomes)).toEqual([{ own: 0.5 }, { own: 0.5 }]);
});

it.each([
  [undefined, [5000, 5000], ["people-unclear"]],
  [["S", "I"], [900, 100], []],
])("says so where it has had to guess who are people, given %j", (people, populations, codes) => {
  const by = "age";
  const model = defineModel({
    name: "bitten",
    days: 1,
    groups: { age: ["young", "old"] },
    compartments: {
      Sv: { by, initial: 5000 },
      Iv: { by, initial: 0 },
      S: { by, initial: [900, 100] },
      I: { by, initial: 0 },
    },
    people,
    flows: [
      { from: "Sv", to: "Iv", rate: "0.1 * Sv" },
      { from: "S", to: "I", rate: "0.1 * S" },
    ],
    outcomes: { ill: "final(I)" },
  });
  const { scenarios, summary } = runStudy(defineStudy({ name: "s", model }));
  expect(scenarios[0].members.map((member) => member.people)).toEqual(populations);
  expect(summary.warnings.map(({ code }) => code)).toEqual(codes);
});
