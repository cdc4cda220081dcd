import { addDays, range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { defineStudy } from "../api/study";
import { defineModel } from "../model/check";
import { simulate } from "../simulation/simulate";
import { runStudy } from "./run";

const model = defineModel({
  name: "covered",
  days: 30,
  compartments: { S: "N - 5 - immune", I: { initial: 5, infected: true }, R: "immune" },
  parameters: { N: 1000, coverage: 0.2, beta: 0.4, gamma: 0.2 },
  definitions: { immune: "coverage * N" },
  flows: [
    { name: "infections", from: "S", to: "I", rate: "beta * S * I / N" },
    { from: "I", to: "R", rate: "gamma * I" },
  ],
  outcomes: { atRisk: "initial(S)", cases: "total(infections)" },
});
const t = ["date,people,cases", ...range(8).map((week) => `${addDays("2024-01-07", 7 * week)},8000,${9 + (week % 3)}`)];
const studyOf = (keys) => defineStudy({ name: "s", model, ...keys }, keys.data && { t: t.join("\n") });
const keysOf = ({ warnings }) => warnings.map(({ key }) => key);

describe("a population that follows a column", () => {
  const following = { data: { file: "t" }, inputs: { N: "people" } };
  const atRisk = (keys) =>
    runStudy(studyOf({ ...following, ...keys })).scenarios.map(({ outcomes }) => outcomes.atRisk);

  it("gives the initial values, in a scenario's multiple too", () =>
    expect(atRisk({ scenarios: [{ name: "a" }, { name: "b", set: { N: "2 * N" } }] })).toEqual([6395, 12795]));

  it("gives those that the study sets", () => expect(atRisk({ set: { S: "N / 2" } })).toEqual([4000]));

  it("gives way to a value that the study sets", () => expect(atRisk({ set: { N: 2000 } })).toEqual([1595]));

  it("warns if the column begins after day 0", () =>
    expect(keysOf(studyOf({ ...following, start: "2023-12-01" }))).toContain("input-after-start"));
});

describe("a change to a parameter that only gives initial values", () => {
  const raised = { day: 10, set: { coverage: "2 * coverage" } };

  it("is warned of in a simulation and in a scenario", () => {
    expect(keysOf(simulate(model, { changes: [raised] }))).toEqual(["idle-change"]);
    const scenarios = [{ name: "a", changes: [{ when: "I > 9", set: { coverage: 0.9 } }] }];
    expect(keysOf(studyOf({ scenarios }))).toEqual(["idle-change"]);
  });

  it("is not, where a rate or a move reads it", () => {
    const round = { day: 20, move: { from: "S", to: "R", amount: "coverage * S" } };
    expect(keysOf(studyOf({ changes: [raised, round, { day: 5, set: { N: 900 } }] }))).toEqual([]);
  });
});

describe("another value for a parameter of an initial value that is fixed", () => {
  const observe = [{ model: "new(infections)", column: "cases" }];
  const scenarios = [{ name: "a" }, { name: "b", set: { coverage: 0.9 } }];
  const data = { file: "t" };

  it.each([
    [{ set: { S: 700 }, scenarios }, "fixed-start/given"],
    [{ data, fit: { observe, estimate: { S: [10, 900] } }, scenarios }, "fixed-start/given"],
    [{ data, fit: { observe, drift: ["beta"] }, scenarios }, "fixed-start/forecast"],
    [{ data, fit: { observe, drift: ["beta"] }, sweep: { coverage: [0, 0.5] } }, "fixed-start/forecast"],
  ])("is warned of in %j", (keys, key) => expect(keysOf(studyOf(keys))).toContain(key));

  it("is not, where the initial values follow or the scenario sets them", () => {
    expect(keysOf(studyOf({ scenarios }))).toEqual([]);
    expect(keysOf(studyOf({ set: { S: 700 }, scenarios: [{ name: "b", set: { coverage: 0.9, S: 95 } }] }))).toEqual([]);
  });
});
