import { expect, it } from "vitest";
import { expectClose, sir } from "../../../../test-support";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

const run = (model, spec = {}) =>
  runStudy(defineStudy({ name: "s", model, days: 200, step: 50, stochastic: { runs: 60 }, ...spec }));
const codesOf = ({ summary }) => summary.warnings.map(({ code }) => code);

it("gives a ratio against the baseline as that of the means, for members too", () => {
  const by = "house";
  const model = defineModel({
    name: "school",
    groups: { house: ["boys", "girls"] },
    compartments: { S: { by, initial: 50 }, I: { by, initial: [1, 0], infected: true }, V: { by, initial: 0 } },
    parameters: { nu: 0 },
    flows: [
      { name: "infections", from: "S", to: "I", rate: "0.005 * S * sum(I)" },
      { name: "jabs", from: "S", to: "V", rate: "nu * S" },
      { from: "I", rate: "0.2 * I" },
    ],
  });
  const outcomes = {
    cases: "total(infections)",
    averted: "baseline(cases) - cases",
    share: "1 - total(infections) / baseline(cases)",
    percent: "100 * share",
    doses: "total(jabs)",
    needed: "doses / averted",
  };
  const [none, some] = run(model, {
    outcomes,
    scenarios: [{ name: "none" }, { name: "some", set: { nu: 0.05 } }],
  }).scenarios;
  for (const pick of [(one) => one.outcomes, (one) => one.members[1].outcomes]) {
    const [before, after] = [pick(none), pick(some)];
    expectClose(after.percent, 100 * (1 - after.cases / before.cases), 1e-9);
    expectClose(after.needed, after.doses / (before.cases - after.cases), 1e-9);
    expect([before.share, before.needed]).toEqual([0, null]);
  }
});

const dengue = (people) =>
  defineModel({
    name: "dengue",
    compartments: { M: 300, Y: { initial: 0, infected: true }, S: 50, I: { initial: 2, infected: true }, R: 0 },
    people,
    flows: [
      { from: "M", to: "Y", rate: "0.005 * M * I" },
      { name: "bites", from: "S", to: "I", rate: "0.005 * S * Y" },
      { from: "Y", to: "M", rate: "0.1 * Y" },
      { from: "I", to: "R", rate: "0.2 * I" },
    ],
    outcomes: { cases: "total(bites)", large: "cases > 10" },
  });

it("counts only the infections of people in an outbreak", () => {
  const result = run(dengue(["S", "I", "R"]));
  expect(result.summary.stochastic.outbreak).toEqual({ basis: "outcome", outcome: "large", above: 10 });
  expect(result.scenarios[0].outbreak.size["q97.5"]).toBe(50);
  expect(codesOf(result)).toEqual([]);
});

it("warns where some of those infected may be no people", () => {
  expect(codesOf(run(dengue()))).toEqual(["people-unclear"]);
  expect(codesOf(run(sir({ N: 50 })))).toEqual([]);
});

it("ends the interval of a chance at exactly 0 or 1 where no run or every run took off", () => {
  for (const runs of [7, 11, 60]) {
    const [every, none] = run(sir(), {
      days: 1,
      step: 1,
      stochastic: { runs },
      outcomes: { outbreak: "final(S) * beta > 0" },
      scenarios: [{ name: "every" }, { name: "none", set: { beta: 0 } }],
    }).scenarios;
    expect(every.outbreak).toMatchObject({ chance: 1, upper: 1 });
    expect(none.outbreak).toMatchObject({ chance: 0, lower: 0 });
  }
});

it("names a place too small to pass the number that makes an outbreak", () => {
  const { warnings } = run(sir({ N: 200 }), { sweep: { N: [200, 4] } }).summary;
  expect(warnings).toMatchObject([{ code: "outbreaks-undercounted", message: expect.stringContaining('In "N = 4",') }]);
});
