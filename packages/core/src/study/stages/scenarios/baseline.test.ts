import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf, problemsOf } from "../../../../test-support";
import { defineStudy } from "../../../api/study";
import { simulate } from "../../../simulation/simulate";
import { runStudy } from "../../run";

// X = (a - nu) t, so a scenario averts 10 nu of it by day 10, with 10 a nu doses.
const model = modelOf(
  { X: 0, V: 0 },
  { a: 3, nu: 0 },
  { X: "a - nu", V: "a * nu" },
  { days: 10, outcomes: { harm: "final(X)", given: { value: "final(V)", unit: "doses" } } },
);
const scenarios = [{ name: "none" }, { name: "some", set: { nu: 1 } }];
const outcomes = { averted: "baseline(harm) - harm", each: "averted / given" };
const run = (spec) => runStudy(defineStudy({ name: "s", model, scenarios, outcomes, ...spec }));
const vary = { a: { uniform: [2, 6] } };

describe("baseline(x)", () => {
  it("reads the first scenario, whose own 0 / 0 has no value and no warning", () => {
    const result = run({});
    expect(result.scenarios[0].outcomes).toMatchObject({ averted: 0, each: null });
    expectClose(result.scenarios[1].outcomes.each, 1 / 3, 1e-9);
    expect(Object.keys(result.scenarios[1].values)).toEqual(["a", "nu", "X", "V"]);
    expect(codesOf(result.summary)).toEqual([]);
  });

  it("takes any outcome expression, also inside a measure, and passes on a lack of value", () => {
    const own = {
      half: "first_day(X > baseline(harm) / 2)",
      above: "days_above(X, baseline(peak(X)) / 3)",
      more: "nu - baseline(nu)",
      never: "baseline(first_day(V > 1))",
    };
    const [none, some] = run({
      outcomes: own,
      vary: { nu: { uniform: [-1e-9, 0] } },
      uncertainty: { samples: 4 },
    }).scenarios;
    for (const [name, exact] of Object.entries({ half: 7.5, above: 5, more: 1 })) {
      expectClose(some.outcomes[name], exact, 1e-7);
      expectClose(some.intervals[name].q50, exact, 1e-6);
    }
    expectClose(none.outcomes.half, 5, 1e-7);
    expect([some.outcomes.never, some.intervals.never.q50]).toEqual([null, null]);
  });

  it("takes a gap within the solver's error for none, and no larger one", () => {
    const own = { ...outcomes, helps: "harm < baseline(harm)", needed: "given / averted" };
    const by = (nu) => ({ name: `${nu}`, set: { nu } });
    const spec = { outcomes: own, scenarios: [0, 1e-10, 1e-6].map(by), vary, uncertainty: { samples: 8 } };
    const [, same, slight] = run(spec).scenarios;
    expect(same.outcomes).toMatchObject({ averted: 0, helps: 0, needed: null });
    expect([same.intervals.averted.mean, same.intervals.helps.mean, slight.intervals.helps.mean]).toEqual([0, 0, 1]);
    expectClose(slight.outcomes.averted, 1e-5, 1e-6);
    expect(run({ ...spec, rtol: 1e-12 }).scenarios[1].outcomes.helps).toBe(1);
  });

  it("reads the same draw", () => {
    const { scenarios: found, summary } = run({ vary, uncertainty: { samples: 256 } });
    for (const key of ["q2.5", "q97.5"]) expectClose(found[1].intervals.averted[key], 10, 1e-9);
    expectClose(found[1].intervals.each.q50, 1 / 4, 0.01);
    expect(codesOf(summary)).toEqual([]);
  });

  it("reads the same point of a sweep", () => {
    const each = run({ sweep: { a: [2, 4] } }).scenarios.map((scenario) => scenario.outcomes.each);
    expect(each).toEqual([null, null, expect.closeTo(1 / 2, 9), expect.closeTo(1 / 4, 9)]);
  });

  it("stays as it is while a target moves an input", () => {
    const targets = [{ name: "half", adjust: "nu", within: [0, 3], until: "harm <= baseline(harm) / 2" }];
    const { summary } = run({ targets, scenarios: undefined });
    expectClose(summary.targets[0].value, 1.5, 1e-6);
    expectClose(summary.targets[0].outcomes.averted, 15, 1e-6);
    expect(codesOf(summary)).toEqual([]);
  });

  it("is explained by the sensitivity of a named scenario", () => {
    const { sensitivity } = run({ vary, sensitivity: { scenario: "some" } }).summary;
    expectClose(sensitivity.tornado.each.a.low, 1 / 2.1, 1e-9);
    expect(codesOf(run({ vary, sensitivity: { prcc: { samples: 32 } }, outcomes }).summary)).toContain(
      "baseline-alone",
    );
  });

  it("warns where there is nothing to compare", () => {
    expect(codesOf(run({ scenarios: undefined }).summary)).toEqual(["baseline-alone"]);
  });

  it("is refused outside a study, and stays free as a name", () => {
    expect(problemsOf(() => simulate(model, { outcomes }))[0].code).toBe("misplaced-measure");
    const named = modelOf({ X: 0 }, { baseline: 2 }, { X: "baseline" }, { days: 1 });
    const own = { ratio: "final(X) / baseline(baseline)" };
    const found = run({ model: named, outcomes: own, scenarios: [{ name: "a" }, { name: "b", set: { baseline: 6 } }] });
    expectClose(found.scenarios[1].outcomes.ratio, 3, 1e-9);
  });

  it("is refused in a circle", () => {
    expect(problemsOf(() => run({ outcomes: { x: "baseline(x)" } }))[0].code).toBe("circular");
  });
});

it("takes doses for the cost, unless the study names another outcome", () => {
  const costs = (spec) => run(spec).summary.outcomes.flatMap(({ name, cost }) => (cost ? [[name, cost]] : []));
  expect(costs({})).toEqual([["given", "doses"]]);
  expect(costs({ cost: "price", outcomes: { price: "5 * given" } })).toEqual([["price", "other"]]);
  expect(problemsOf(() => run({ cost: "givn" }))[0].code).toBe("unknown-name");
});
