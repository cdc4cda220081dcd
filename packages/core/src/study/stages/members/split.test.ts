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

function byAge(outcomes) {
  const by = ["age", "region"];
  const model = defineModel({
    name: "mixed",
    days: 1,
    groups: { age: ["young", "old"], region: ["east", "west"], strain: ["a", "b"] },
    compartments: { S: { by, initial: "people" }, I: { by: [...by, "strain"], initial: 5 } },
    people: ["S", "I"],
    parameters: {
      people: {
        by,
        value: [
          [90, 790],
          [40, 40],
        ],
      },
      beta: 0.5,
      P: 1000,
    },
    definitions: { force: "beta * sum(I) / (sum(S) + sum(I))" },
    flows: [],
    outcomes,
  });
  const [{ members }] = runStudy(defineStudy({ name: "s", model })).scenarios;
  return members.filter(({ group }) => group === "age");
}

it("does not take a member's people to meet only their own", () => {
  const [, old] = byAge({
    summed: "final(sum(force * S))",
    defined: "final(force * S)",
    inline: "final(beta * S * I / (S + I))",
    outside: "final(S) * final(I)",
    bracketed: "final(I) * (100000 / P)",
  });
  expect(old.outcomes).toEqual({ summed: expect.closeTo(0.5 * (40 / 1000) * 80) });
});

it("sets no amount against people among whom it was not counted", () => {
  const [, old] = byAge({ east: "final(I[east])", twice: "2 * east", strain: "final(I[a])" });
  expect(old.outcomes).toEqual({ east: 10, twice: 20, strain: 10 });
  expect(old.per100k).toEqual({ strain: (10 / 100) * 1e5 });
});

it.each(["beta * share", "beta * sum(I) / N", "0.3 * sum(I)"])("does not split the shared force %s", (force) => {
  const model = defineModel({
    name: "shared",
    days: 1,
    groups: { age: ["young", "old"] },
    compartments: { S: { by: "age", initial: [9, 3] }, I: { by: "age", initial: 1 } },
    parameters: { beta: 0.3 },
    definitions: { N: "sum(S + I)", share: "sum(I) / N", force, percent: "100 * share" },
    flows: [{ from: "S", to: "I", rate: "force * S" }],
    outcomes: { hazard: "total(force)", own: "initial(share)", shown: "initial(percent)" },
  });
  const [{ members }] = runStudy(defineStudy({ name: "s", model })).scenarios;
  expect(members.map(({ outcomes }) => outcomes)).toEqual([
    { own: 0.1, shown: 10 },
    { own: 0.25, shown: 25 },
  ]);
});
