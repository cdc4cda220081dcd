import { deserialize, serialize } from "node:v8";
import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf, problemsOf, sir } from "../../../../test-support";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { assembleResult } from "../../assemble";
import { nextRound } from "../../rounds";
import { chunkComputer, runStudy } from "../../run";

const studyOf = (model, goal, rest) =>
  defineStudy({ name: "s", model, optimise: [{ name: "best", ...goal }], ...rest });
const run = (model, goal, rest) => runStudy(studyOf(model, goal, rest));
const optimumOf = (model, goal, rest) => run(model, goal, rest).summary.optima[0];

// Each group takes ten days to serve, and each person is harmed at the group's own rate until then.
const queue = defineModel({
  name: "queue",
  days: 25,
  groups: { age: ["a", "b", "c", "d", "e"] },
  compartments: { S: { by: "age", initial: 100 } },
  parameters: { supply: 10, rank: { by: "age", value: 1 }, risk: { by: "age", value: [1, 4, 2, 5, 3] } },
  definitions: { jabs: "allocate(supply, 4 * S, rank)" },
  flows: [{ from: "S", rate: "jabs" }],
  outcomes: { harm: "total(sum(risk * S))", given: "total(sum(jabs))" },
});
const leastHarm = { minimise: "harm", order: "rank" };

describe("the best order", () => {
  const scenarios = [{ name: "none", set: { supply: 0 } }];
  const outcomes = { averted: "baseline(harm) - harm" };
  const result = run(queue, leastHarm, { scenarios, outcomes });
  const [optimum] = result.summary.optima;

  it("is by risk, of all the orders, with those whom no dose reaches tied", () => {
    expect(optimum).toMatchObject({ method: "exhaustive", tried: 120, ties: ["a", "c"] });
    expect(optimum.order.slice(0, 3)).toEqual(["d", "b", "e"]);
    const values = [optimum, ...optimum.runnersUp].map(({ value }) => value);
    expect(values).toHaveLength(4);
    for (const at of [1, 2, 3]) expect(values[at] / values[at - 1]).toBeGreaterThan(1.001);
    expect(codesOf(result.summary)).toEqual([]);
  });

  it("follows the scenarios with its curves, and gives the same when pasted in as one", () => {
    const pasted = runStudy(
      defineStudy({ name: "s", model: queue, outcomes, scenarios: [...scenarios, { name: "best", set: optimum.set }] }),
    );
    expect(optimum.set.rank).toHaveLength(5);
    expect(pasted.scenarios[1].outcomes).toEqual(optimum.outcomes);
    expect(result.scenarios[1].members).toHaveLength(5);
    expect([result.scenarios, result.curves, result.summary.charted]).toEqual([
      pasted.scenarios,
      pasted.curves,
      [0, 1],
    ]);
    expect(result.summary.outcomes.map(({ cost }) => cost)).toEqual([undefined, "doses", undefined]);
  });

  it("is found by a search too, for an outcome that reads the baseline", () => {
    const goal = { maximise: "averted", order: "rank", method: "search", starts: 3 };
    const found = optimumOf(queue, goal, { scenarios, outcomes });
    expect(found).toMatchObject({ method: "search", starts: { count: 3, agreeing: 3 } });
    expectClose(found.value, optimum.outcomes.averted, 1e-6);
  });

  it("keeps a condition, and builds on a named scenario", () => {
    const goal = { ...leastHarm, keeping: "final(S[a]) < 1", scenario: "more" };
    const found = optimumOf(queue, goal, { scenarios: [{ name: "more", set: { supply: 1.3 * 10 } }] });
    expect(found.order.slice(0, 3)).toEqual(["d", "b", "a"]);
    expect(found.set.supply).toBe(13);
  });

  it("says when sharing does better than any order", () => {
    const goal = { minimise: "final(sum(S * S))", order: "rank" };
    expect(codesOf(run(queue, goal, { rtol: 1e-5 }).summary)).toEqual(["sharing-better"]);
  });

  it("wins as often as its first two groups keep their order, wherever its chunks are computed", () => {
    const rest = { days: 8, vary: { "risk[b]": { uniform: [2, 6] } }, uncertainty: { samples: 64 }, rtol: 1e-6 };
    const study = studyOf(queue, leastHarm, rest);
    let results = [];
    for (let round = nextRound(study); round; round = nextRound(study, results, round)) {
      const carried = deserialize(serialize(round.carried));
      results = [...results, ...round.chunks.map((chunk) => chunkComputer(study, carried)(chunk))];
    }
    const whole = runStudy(study);
    expect(assembleResult(study, results)).toEqual(whole);
    expect(whole.summary.optima[0].standing).toMatchObject({ draws: 64, wins: 0.75, holds: 1 });
    expect(whole.scenarios[1].differences.harm["q97.5"]).toBeLessThan(0);
    expect(whole.bands.some(({ scenario }) => scenario === 1)).toBe(true);
  });
});

describe("the best values", () => {
  const outcomes = { peak: "peak(I)" };

  it("lie on the boundary where the SIR peak is at its limit", () => {
    const peakAt = (beta) => 1000 - (200 / beta) * (1 + Math.log((999 * beta) / 200));
    const goal = { maximise: "beta", adjust: { beta: [0.1, 2] }, keeping: `peak <= ${peakAt(0.4)}`, starts: 2 };
    const { set, outcomes: found } = optimumOf(sir(), goal, { outcomes });
    expectClose(set.beta, 0.4, 1e-6);
    expect(found.peak).toBeLessThanOrEqual(peakAt(0.4));
  });

  const line = modelOf({ X: 0 }, { a: 1, b: 1, idle: 1 }, { X: "a * b" }, { days: 1 });

  it("keep a condition with or and not, and name the other valley and an input that is idle", () => {
    const goal = {
      minimise: "a + 4 * b",
      adjust: { a: [0, 10], b: [0, 10] },
      keeping: "not (final(X) < 1 or (a > 1 and a < 5))",
    };
    const { set, runnersUp } = optimumOf(line, goal);
    for (const [found, exact] of [
      [set.a, 1],
      [set.b, 1],
      [runnersUp[0].value, 5.8],
    ])
      expectClose(found, exact, 1e-5);
    expect(optimumOf(line, { minimise: "a", adjust: { a: [1, 2], idle: [0, 1] }, starts: 1 })).toMatchObject({
      set: { a: 1 },
      ties: ["idle"],
    });
  });

  it("say so if a loose search meets the condition and the study's own solve does not", () => {
    const decay = modelOf({ X: 1 }, { k: 1 }, { X: "-k * X" }, { days: 10 });
    const met = (keeping) => run(decay, { minimise: "k", adjust: { k: [1, 1 + 1e-9] }, keeping, rtol: 0.1, starts: 1 });
    const codes = ["final(X) > exp(-10) * 1.0001", "final(X) < exp(-10) / 1.0001"].flatMap((one) =>
      codesOf(met(one).summary),
    );
    expect(codes.sort()).toEqual(["no-plan", "plan-on-edge"]);
  });

  it("are none where nothing meets the condition, and no scenario is added", () => {
    const goal = { minimise: "a", adjust: { a: [0, 2] }, keeping: "final(X) >= 3", starts: 1 };
    const { summary, scenarios } = run(line, goal, { vary: { b: { uniform: [0, 1] } }, uncertainty: { samples: 4 } });
    expect(summary.optima[0]).toMatchObject({ set: null, outcomes: null, nearest: { set: { a: 2 } } });
    expect([codesOf(summary), scenarios.length]).toEqual([["no-plan"], 1]);
  });

  it("are agreed on by starts that all come to a best value of 0", () => {
    const { starts } = optimumOf(line, { minimise: "(final(X) - 1.7)^2", adjust: { a: [0, 4] }, starts: 3 });
    expect(starts).toEqual({ count: 3, agreeing: 3 });
  });

  it("keep their condition in as many draws as they should", () => {
    const goal = { minimise: "a", adjust: { a: [0, 4] }, keeping: "final(X) >= 2", starts: 1 };
    const rest = { vary: { b: { uniform: [0.75, 1.75] } }, uncertainty: { samples: 256 } };
    const { standing } = optimumOf(line, goal, rest);
    // Its rival a = 1.6 keeps the condition from b = 1.25 on.
    expectClose(standing.holds, 0.75, 0.01);
    expectClose(standing.wins, 0.25, 0.02);
  });
});

it.each([
  [{ order: "rank" }, {}, "wrong-value"],
  [{ minimise: "harm" }, {}, "wrong-value"],
  [{ ...leastHarm, adjust: { supply: [0, 1] } }, {}, "wrong-value"],
  [{ ...leastHarm, minimise: "ham" }, {}, "unknown-name"],
  [{ ...leastHarm, order: "supply" }, {}, "wrong-shape"],
  [{ ...leastHarm, keeping: "harm == 3" }, {}, "wrong-value"],
  [{ ...leastHarm, scenario: "nowhere" }, {}, "unknown-name"],
  [{ minimise: "harm", adjust: { supply: [2, 1] } }, {}, "wrong-value"],
  [{ minimise: "harm", adjust: { supply: [0, 1] }, method: "exhaustive" }, {}, "conflict"],
  [leastHarm, { sweep: { supply: [1, 2] } }, "conflict"],
])("refuses %j with %j", (goal, rest, code) => {
  expect(problemsOf(() => studyOf(queue, goal, rest))[0].code).toBe(code);
});

it("keeps a condition that is named as an outcome, as if it were spelt out", () => {
  const outcomes = { ok: "given >= 100", short: "not ok" };
  const goal = { minimise: "supply", adjust: { supply: [0, 10] }, starts: 1 };
  for (const keeping of ["ok", "not short"]) {
    const optimum = optimumOf(queue, { ...goal, keeping }, { outcomes });
    expect(optimum.keeping).toBe(keeping);
    expect(optimum.set.supply).toBeCloseTo(100 / 25, 4);
  }
  expect(() => studyOf(queue, { ...goal, keeping: "given" })).toThrow(/inequalit/);
});
