import { range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { expectClose } from "../../test-support";
import { defineModel } from "../model/check";
import { simulate } from "../simulation/simulate";
import { analyze } from "./analyze";
import { equilibriaNote } from "./words";

const by = ["age", "place"];
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** Everyone meets as many people, so R0 is `beta / (gamma + mu)` times the mean susceptibility wherever they live. */
function grouped(ages, places, { flows = [], moves, ...rest } = {}) {
  return defineModel({
    name: "large",
    days: 20,
    groups: { age: range(ages).map((i) => `a${i}`), place: range(places).map((i) => `p${i}`) },
    compartments: {
      S: { by, initial: "people - 1" },
      V: { by, initial: 0 },
      I: { by, initial: 1, infected: true },
      D: { by, initial: 0 },
    },
    parameters: {
      people: 1000,
      beta: 0.6,
      gamma: 0.2,
      mu: 0,
      nu: 0,
      rank: { by: "age", value: range(ages) },
      travel: {
        by: ["place", "place"],
        value: range(places).map((i) => range(places).map((j) => (Math.abs(i - j) === 1 ? 0.01 + i / 1e3 : 0))),
      },
    },
    definitions: { N: "S + V + I", force: "beta * sum(I, age) / sum(N, age)" },
    flows: [
      { from: "S", to: "I", rate: "force * S" },
      { from: "V", to: "I", rate: "0.25 * force * V" },
      { from: "I", to: "D", rate: "gamma * I" },
      ...flows,
    ],
    moves: moves ?? [{ between: "place", rate: "travel" }],
    ...rest,
  });
}

const AGEING = { along: "age", rate: 0.001 };
const VITAL = [
  { to: "S[a0]", rate: "mu * sum(N, age)" },
  ...["S", "V", "I"].map((from) => ({ from, rate: `mu * ${from}` })),
];

describe("a model of over a thousand compartments", () => {
  const model = grouped(64, 4, { flows: VITAL, moves: [AGEING, { between: "place", rate: "travel" }] });
  const set = { mu: 0.01 };

  it("has R0, Rt, elasticities and routes, and names what is left out", () => {
    const analysis = analyze(model, { set, bifurcation: "beta" });
    expectClose(analysis.r0.value, 0.6 / 0.21, 1e-9);
    expectClose(analysis.rtAtStart, (0.999 * 0.6) / 0.21, 1e-9);
    expectClose(analysis.elasticities.gamma, -0.2 / 0.21, 1e-8);
    expectClose(analysis.elasticities.mu, -0.01 / 0.21, 1e-8);
    expectClose(
      analysis.nextGeneration.routes.reduce((total, { part }) => total + part, 0),
      0.6 / 0.21,
      1e-8,
    );
    expect(analysis.compartments).toHaveLength(768);
    expect(analysis.skipped).toEqual(["matrices", "equilibria", "bifurcation"]);
    expect(codesOf(analysis)).toEqual(["too-large", "too-large", "too-large"]);
    expect(equilibriaNote(analysis)).toMatch(/too large/);
  });

  it("has a series of Rt only if it is asked for", () => {
    const options = { set, days: 1 };
    const plain = simulate(model, { ...options, outcomes: { rate: "growth_rate()", level: "endemic(I)" } });
    expect(plain.series).not.toHaveProperty("Rt");
    expectClose(plain.outcomes.rate, 0.39, 1e-9);
    expect([plain.outcomes.level, ...codesOf(plain)]).toEqual([null, "too-large"]);
    const { series } = simulate(model, { ...options, series: { Rt: "Rt" } });
    expectClose(series.Rt[1], ((0.6 / 0.21) * series.S[1]) / (series.S[1] + series.I[1]), 1e-6);
  });
});

it("says that Rt is left out of a large model with no groups", () => {
  const names = range(81).map((i) => `I${i}`);
  const compartments = { S: 1, ...Object.fromEntries(names.map((name) => [name, { initial: 0, infected: true }])) };
  const model = defineModel({ name: "m", days: 1, compartments, flows: [{ from: "S", to: "I0", rate: "S * I80" }] });
  expect(simulate(model).warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/^Rt is left out/)]);
});

describe("doses that are given out by rank", () => {
  const jabs = { from: "S", to: "V", rate: "allocate(100, S, rank)" };
  const waning = { from: "V", to: "S", rate: "nu * V" };

  it("reach everyone in the end", () => {
    const { outcomes } = simulate(grouped(6, 6, { flows: [jabs] }), { days: 1, outcomes: { r0: "r0()" } });
    expectClose(outcomes.r0, 0.25 * 3, 1e-9);
  });

  it("are given to a growing population at its present size", () => {
    const model = grouped(3, 1, { flows: [jabs, { to: "S", rate: "mu * N" }], moves: [] });
    const analysis = analyze(model, { set: { mu: 0.001 } });
    // The unvaccinated are a day's births, less the dilution of growth.
    expectClose(analysis.r0.value, 3 * (0.25 + (0.75 * 0.001) / 1.001), 1e-8);
    expect(codesOf(analysis)).toContain("no-steady-population");
  });

  it("keep `supply / waning` people vaccinated where they fall short", () => {
    const model = grouped(40, 1, { flows: [jabs, waning], moves: [] });
    const { outcomes } = simulate(model, { days: 1, set: { nu: 0.0105 }, outcomes: { r0: "r0()" } });
    expectClose(outcomes.r0, 3 * (1 - (0.75 * 100) / 0.0105 / 40_000), 1e-8);
  });
});

describe("ageing with no births", () => {
  it("warns that R0 is for a population that has all grown old", () => {
    expect(codesOf(analyze(grouped(3, 1, { moves: [AGEING] })))).toEqual(["drained-groups"]);
  });

  it("says why there is no R0 where an empty group makes 0 / 0", () => {
    const analysis = analyze(grouped(3, 1, { moves: [AGEING], definitions: { force: "beta * I / (S + I)" } }));
    expect([analysis.r0.value, analysis.warnings[0].message]).toEqual([null, expect.stringMatching(/nobody is born/)]);
    expectClose(analysis.rtAtStart, 0.999 * 3, 1e-9);
  });
});

it("follows a stiff chain of 100 on sparse matrices, to the Poisson distribution", () => {
  const names = range(100).map((i) => `X${i}`);
  const model = defineModel({
    name: "chain",
    compartments: Object.fromEntries(names.map((name, i) => [name, +(i === 0)])),
    flows: names.slice(1).map((to, i) => ({ from: names[i], to, rate: `2 * t * ${names[i]}` })),
  });
  const { series, effort } = simulate(model, { days: 2, solver: "stiff", rtol: 1e-6, atol: 1e-8 });
  expectClose(series.X3[2], (Math.exp(-4) * 4 ** 3) / 6, 1e-5);
  expect(effort.stiffSteps).toBeLessThan(100);
});
