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
