import { ENGLISH } from "@wabah/base";
import { expect, it } from "vitest";
import { coverageNote, effectOn, effectSentence } from "./effect";

const cases = { name: "cases", kind: "count", value: "total(infections)" };
const deaths = { name: "deaths", kind: "level", value: "final(D)" };
const noteFor = (...outcomes) => coverageNote([{ summary: { forecast: {}, from: 20, days: 50, outcomes } }], ENGLISH);

it("says which outcomes hold more than the days after the data", () => {
  expect(noteFor(cases, deaths)).toMatch(/built up before them: “deaths”\.$/i);
  expect(noteFor(cases)).not.toContain("built up");
});

it("does not call the solver's noise a rise", () => {
  const differences = { cases: { "q2.5": -4000, q50: -240, "q97.5": 1e-8 } };
  const outcomes = { cases: 3000 };
  expect(effectOn(cases, { outcomes, differences }, { outcomes })).toMatchObject({ value: -240, range: [-4000, 0] });
});

it("names the group that a scenario helps before those that it leaves alone", () => {
  const outcomes = ["infants", "pupils", "elders"].map((name) => ({ ...cases, name }));
  const [now, vaccinated] = [500, 300].map((elders) => ({
    name: `${elders}`,
    values: {},
    changes: [],
    outcomes: { infants: 100, pupils: 100, elders },
  }));
  const summary = { model: {}, from: 20, days: 50, outcomes };
  expect(effectSentence(summary, vaccinated, now, ENGLISH)).toContain("200 fewer elders and no change in infants");
});
