import { localeOf } from "@wabah/base";
import { expect, it } from "vitest";
import { memberView } from "./members";

it.each([
  [1000, false],
  [2000, true],
])("says whose people it lists where a scenario has others: %d", (people, isSaid) => {
  const summary = { members: [{ group: "age", people: ["S"], outcomes: ["cases"] }], outcomes: [{ name: "cases" }] };
  const entrant = (label, people) => {
    const old = { group: "age", member: "old", people, outcomes: { cases: 10 }, per100k: { cases: 1e6 / people } };
    return { label, summary, stroke: {}, scenario: { members: [old] } };
  };
  const entrants = [entrant("now", 1000), entrant("later", people)];
  const section = JSON.stringify(memberView.ofLineup({ entrants }, { locale: localeOf("en") }));
  expect(section.includes("The people listed are those of “now”.")).toBe(isSaid);
});
