import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { expectClose, modelOf, problemsOf } from "../../test-support";
import { BUNDLED_MODELS, BUNDLED_STUDIES } from "../api/bundled";
import { defineStudy, parseStudy } from "../api/study";
import { runStudy } from "./run";

const outcomes = { gain: { value: "final(X) - initial(X)", label: "Doses" }, top: { value: "peak(X)", label: "Peak" } };
const model = modelOf({ X: 100 }, { k: 2 }, { X: "k" }, { outcomes, days: 50 });
const run = (spec) => runStudy(defineStudy({ name: "s", model, ...spec }));

it("has one scenario named baseline when it lists none", () => {
  expect(run({}).scenarios).toMatchObject([{ name: "baseline", set: {}, outcomes: { gain: expect.closeTo(100, 9) } }]);
});

it("applies a scenario's set and changes on top of the study's", () => {
  const { scenarios } = run({
    set: { k: 3, X: 7 },
    changes: [{ day: 40, set: { k: 0 } }],
    scenarios: [{ name: "a" }, { name: "b", set: { k: "2 * k" }, changes: [{ day: 20, set: { k: "k / 6" } }] }],
  });
  expect(scenarios[1]).toMatchObject({ set: { k: 6 }, values: { k: 6, X: 7 } });
  expectClose(scenarios[0].outcomes.gain, 120, 1e-12);
  expectClose(scenarios[1].outcomes.gain, 140, 1e-12);
});

it("names the scenario that fails", () => {
  const exploding = modelOf({ X: 1 }, { k: 0 }, { X: "k*X^2" });
  expect(() => run({ model: exploding, scenarios: [{ name: "calm" }, { name: "wild", set: { k: 1 } }] })).toThrow(
    /"wild".*day 1\b/,
  );
});

it.each([
  ["model: sirqd", "not-found", 2, /"siqrd"/],
  ["model: siqrd\nscenarios:\n  - name: a\n  - name: a", "duplicate-name", 5, /"a"/],
  ["model: siqrd\nscenarios:\n  - name: a\n    set: { bta: 1 }", "unknown-name", 5, /"beta"/],
  ["model: siqrd\nscenarios:\n  - name: a\n    set: { eta: 2 * eta }", "out-of-range", 5, /1\.4/],
  ["model: siqrd\nset: { I: -5 }", "negative-initial", 3, /I/],
  ["model: siqrd\nscenario: []", "unknown-key", 3, /"scenarios"/],
  ["model: siqrd\nstart: 2023-02-30", "date", 3, /YYYY/],
  ["model: siqrd\ndays: 0", "wrong-value", 3, /after day 0/],
  ["model: siqrd\nseries: { I: 2 * Q }", "duplicate-name", 3, /"I"/],
  ["model: siqrd\nscenarios:\n  - name: a\n    published: { pek: 1 }", "unknown-name", 5, /"peak"/],
])("refuses %j", (text, code, line, pattern) => {
  const [problem] = problemsOf(() => parseStudy(`name: s\n${text}`));
  expect(problem).toMatchObject({ code, line });
  expect(problem.message + problem.remedy).toMatch(pattern);
});

it.each([
  [{ value: 110, within: "10%" }, true],
  [{ value: 112, within: "10%" }, false],
  [{ value: 103, within: 2 }, false],
  [100.04, false],
  [{ value: 33.3, of: "gain / 3" }, true],
  [{ value: 33.4, of: "gain / 3" }, false],
  [{ value: 1, of: "first_day(X < 0)" }, false],
])("judges the published figure %j against 100", (gain, agrees) => {
  expect(run({ scenarios: [{ name: "a", published: { gain } }] }).scenarios[0].published.gain.agrees).toBe(agrees);
});

it("bundles every file in the library", () => {
  const namesIn = (folder) =>
    readdirSync(new URL(`../../library/${folder}`, import.meta.url)).map((file) => file.replace(".yaml", ""));
  expect(BUNDLED_MODELS.toSorted()).toEqual(namesIn("models").sort());
  expect(BUNDLED_STUDIES.toSorted()).toEqual(namesIn("studies").sort());
});
