import { range, uniformStream } from "@wabah/base";
import { expect, it } from "vitest";
import { expectClose, sir } from "../../../../test-support";
import { defineStudy } from "../../../api/study";
import { digestOf, digestSummary, joinedDigests } from "../../../chance/digest";
import { defineModel } from "../../../model/check";
import { assembleResult } from "../../assemble";
import { planStudy } from "../../rounds";
import { chunkComputer, runStudy } from "../../run";

const size = "initial(S) - final(S)";
const studyOf = (spec, model = sir({ N: 300, beta: 0.6 })) =>
  defineStudy({ name: "s", model, days: 200, step: 20, outcomes: { size }, stochastic: { runs: 400 }, ...spec });
const run = (...args) => runStudy(studyOf(...args));
const oneRate = defineModel({
  name: "m",
  compartments: { X: 0 },
  parameters: { k: 1 },
  flows: [{ to: "X", rate: "k" }],
});

it("finds the two humps, and gives the chance and the size of the second", () => {
  const { summary, scenarios, bands } = run({ stochastic: { runs: 1500 } });
  const [{ outbreak, histograms, outcomes, intervals, withoutChance }] = scenarios;
  expect(summary.stochastic.outbreak.basis).toBe("humps");
  // One case takes off with 1 - 1 / R0, and then reaches the share z = 1 - exp(-3 z).
  const error = Math.sqrt(2 / 9 / 1500);
  expect(Math.abs(outbreak.chance - 2 / 3)).toBeLessThan(4 * error);
  expectClose(outbreak.upper - outbreak.lower, 2 * 1.96 * error, 0.04);
  expectClose(outbreak.size.q50, 0.9405 * 300, 0.01);
  expectClose(withoutChance.size, 0.9405 * 300, 0.01);
  expect(outcomes.size).toBe(intervals.size.mean);
  expectClose(histograms.cases.shares[0], 1 / 3, 0.1);
  const { quantiles, runs } = bands.find(({ series }) => series === "S");
  expectClose(quantiles[2].at(-1), 299 - intervals.size.q50, 1, 1);
  expect(new Set(runs.map((values) => values.at(-1))).size).toBeGreaterThan(5);
});

it.each([
  [{ set: { beta: 0.1 } }, { basis: "thumb", above: 10 }, [0, 0.05]],
  [{ set: { I0: 40 } }, { basis: "thumb", above: 50 }, [1, 1]],
  [
    { set: { I0: 0, beta: 0.1 }, changes: [{ day: 5, move: { to: "I", amount: 10 } }] },
    { basis: "thumb", above: 50 },
    [0, 0.05],
  ],
  [{ outcomes: { outbreak: "peak(I) > 1000" } }, { basis: "outcome", outcome: "outbreak" }, [0, 0]],
])("says what counted as an outbreak where there is one hump, or the study says (%#)", (spec, rule, [least, most]) => {
  const { summary, scenarios } = run(spec);
  expect(summary.stochastic.outbreak).toEqual(rule);
  expect(scenarios[0].outbreak.chance).toBeGreaterThanOrEqual(least);
  expect(scenarios[0].outbreak.chance).toBeLessThanOrEqual(most);
});

it("takes one least size for all the scenarios, above the longer chains of the weaker", () => {
  const aboveWith = (...betas) =>
    run({ set: { N: 1000 }, scenarios: betas.map((beta) => ({ name: `${beta}`, set: { beta } })) }).summary.stochastic
      .outbreak.above;
  expect(aboveWith(2, 0.32)).toBe(aboveWith(0.32));
  expect(aboveWith(2)).toBeLessThan(aboveWith(0.32));
});

it("gives every scenario the same streams, and reads the baseline run by run", () => {
  const late = { changes: [{ day: 12, set: { beta: 0 } }] };
  const { scenarios } = run({
    stochastic: { runs: 40, method: "exact" },
    outcomes: { size, early: "at(S, 11)", averted: "baseline(size) - size" },
    scenarios: [{ name: "as now" }, ...range(8).map((n) => ({ name: `closed ${n}`, ...late }))],
  });
  for (const { differences, intervals } of [scenarios[1], scenarios[8]]) {
    expect(differences.early).toMatchObject({ mean: 0, sd: 0 });
    expect(intervals.averted["q2.5"]).toBe(0);
    expect(intervals.averted.mean).toBeGreaterThan(50);
    expectClose(intervals.averted.mean, -differences.size.mean, 1e-12);
  }
});

it("adds the doubt of uncertain inputs to that of chance, at each point of a sweep", () => {
  const spec = {
    days: 10,
    outcomes: { x: "final(X)" },
    vary: { k: { uniform: [1, 4] } },
    uncertainty: { samples: 100 },
  };
  const { scenarios } = run({ ...spec, sweep: { X: [0, 50] }, stochastic: { runs: 2000 } }, oneRate);
  for (const [at, { intervals }] of scenarios.entries()) {
    expect(Math.abs(intervals.x.mean - 25 - 50 * at)).toBeLessThan(0.5);
    // The variance of the Poisson count, and that of its mean.
    expectClose(intervals.x.sd, Math.sqrt(25 + 30 ** 2 / 12), 0.04);
  }
});

it("runs groups, and gives each member its mean", () => {
  const model = defineModel({
    name: "m",
    groups: { age: ["child", "adult"] },
    compartments: { S: { by: "age", initial: 100 }, I: { by: "age", initial: 0.5, infected: true } },
    parameters: {
      contacts: {
        by: ["age", "age"],
        value: [
          [0.6, 0.2],
          [0.1, 0.1],
        ],
      },
    },
    flows: [
      { name: "infections", from: "S", to: "I", rate: "S * mix(contacts, I) / 100" },
      { from: "I", rate: "0.2 * I" },
    ],
  });
  const outcomes = { size: "total(infections)", large: "size > 20", gap: `total(new(I)) - (${size})` };
  const { summary, scenarios } = run({ outcomes, stochastic: { runs: 100 } }, model);
  const [{ members, outcomes: means, outbreak }] = scenarios;
  expect(summary.stochastic.outbreak).toEqual({ basis: "outcome", outcome: "large", above: 20 });
  expectClose(outbreak.chance, means.large, 1e-12);
  expect(means.gap).toBe(0);
  expectClose(members[0].outcomes.size + members[1].outcomes.size, means.size, 1e-12);
});

it("gives the same bits whichever thread takes each chunk, in any order", () => {
  const study = studyOf({ days: 3, step: 1, outcomes: { x: "final(X)" }, stochastic: { runs: 2500 } }, oneRate);
  const scattered = planStudy(study)
    .reverse()
    .map((chunk) => chunkComputer(study)(chunk));
  expect(assembleResult(study, scattered.reverse())).toEqual(runStudy(study));
});

it("has no more chunks for a hundred million runs than for ten million", () => {
  const [many, more] = [1e7, 9e7].map((runs) => planStudy(studyOf({ stochastic: { runs } })).length);
  expect(more).toBe(many);
});

it("keeps the quantiles of thinned values nearer than chance moves them", () => {
  const random = uniformStream(1);
  const parts = range(40).map(() => Float64Array.from({ length: 1000 }, random));
  const [whole, thin] = [1, 16].map((stride) =>
    digestSummary(joinedDigests(parts.map((values, part) => digestOf(values, stride, part)))),
  );
  for (const key of ["q2.5", "q50", "q97.5"]) expect(Math.abs(thin[key] - whole[key])).toBeLessThan(0.002);
  expect([thin.mean, thin.sd]).toEqual([whole.mean, whole.sd]);
});

it.each([
  [{ targets: [{ name: "t", adjust: "beta", within: [0, 1], until: "size < 5" }] }, /"targets" works on the equations/],
  [{ vary: { beta: { uniform: [0, 1] } }, sensitivity: { prcc: {} } }, /"sensitivity" works on the equations/],
  [{ optimise: [{ name: "o", minimise: "size", adjust: { beta: [0, 1] } }] }, /"optimise" works on the equations/],
  [{ scenarios: [{ name: "a" }, { name: "b", set: { N: 1, I0: 0.1 } }] }, /in shares/],
])("refuses by name what cannot go with it (%#)", (spec, cause) => expect(() => studyOf(spec)).toThrow(cause));
