import { addDays, range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { defineStudy } from "../api/study";
import { defineModel } from "../model/check";
import { simulate } from "../simulation/simulate";
import { runStudy } from "./run";

const model = defineModel({
  name: "sir",
  days: 60,
  compartments: { S: 995, I: { initial: 5, infected: true }, R: 0 },
  parameters: { beta: 0.4, effect: 0.2, nu: 0 },
  flows: [
    { name: "infections", from: "S", to: "I", rate: "beta * S * I / 1000" },
    { from: "I", to: "R", rate: "0.2 * I" },
    { from: "S", to: "R", rate: "nu * S" },
  ],
  outcomes: { cases: "total(infections)" },
});
const table = ["date,ill", ...range(8).map((day) => `${addDays("2024-01-01", day)},${5 * Math.exp(0.2 * day)}`)];
const data = { file: "table" };
const keysOf = (keys) => {
  const study = defineStudy({ name: "s", model, ...keys }, keys.data && { table: table.join("\n") });
  return runStudy(study).summary.warnings.map(({ key }) => key);
};
const set = { beta: "(1 - effect) * beta" };

describe("a change that reads a parameter which moves", () => {
  const stronger = (day, until?) => ({ day, until, set: { effect: 0.6 } });

  it.each([
    [true, [{ day: 10, set }, stronger(20)]],
    [true, [{ day: 10, set }, stronger(10)]],
    [true, [{ day: 10, set }, stronger(5, 20)]],
    [true, [{ when: "I > 20", set }, stronger(30)]],
    [false, [stronger(10), { day: 10, set }]],
    [false, [{ day: 10, until: 20, set }, stronger(20)]],
    [false, [{ day: 10, until: 20, set }, stronger(5, 30)]],
    [false, [{ when: "I > 20", set }, stronger(2)]],
    [false, [{ day: 0, every: 20, for: 10, set }, stronger(15)]],
    [false, [{ day: 10, set }, stronger(20), { day: 20, set: { beta: "(1 - effect) * 0.4" } }]],
  ])("is warned of only if it is in force by then: %s for %j", (isWarned, changes) =>
    expect(simulate(model, { changes }).warnings.map(({ key }) => key)).toEqual(isWarned ? ["read-once/change"] : []),
  );

  it("is warned of where the parameter follows a column", () =>
    expect(keysOf({ data, inputs: { effect: "[ill] / 100" }, changes: [{ day: 0, set }] })).toEqual([
      "read-once/change",
    ]));
});

describe("a target that is not reached", () => {
  const targets = (until) => [{ name: "t", adjust: "effect", within: [0, 0.5], until }];
  const changes = [{ day: 10, set }];

  it("says so where its input has no effect on its condition, and not where it has too little", () => {
    const scenarios = [{ name: "a" }, { name: "b", changes }];
    expect(keysOf({ scenarios, targets: targets("cases < 500") })).toEqual(["idle-target"]);
    expect(keysOf({ changes, targets: targets("r0() < 1.5") })).toEqual(["idle-target/r0"]);
    expect(keysOf({ changes, targets: targets("at(I, 5) < 5") })).toEqual(["idle-target/everywhere"]);
    expect(keysOf({ changes, targets: targets("cases < 5") })).toEqual([]);
  });
});

describe("an answer after a fit", () => {
  it("is warned of only if it alters the days of the data", () => {
    const keys = keysOf({
      data,
      fit: { observe: [{ model: "I", column: "ill" }], estimate: { beta: [0.1, 1] }, starts: 1 },
      changes: [{ day: "last", set }],
      targets: [
        ...["nu", "effect"].map((adjust) => ({ name: adjust, adjust, within: [0, 1], until: "cases < 300" })),
        { name: "threshold", adjust: "beta", within: [0, 1], until: "r0() < 1" },
      ],
      optimise: [{ name: "least", minimise: "nu", adjust: { nu: [0, 1] }, keeping: "cases < 300", starts: 1 }],
    });
    expect(keys.filter((key) => key === "ignores-data/search")).toHaveLength(2);
  });
});
