import { range } from "../packages/base/src";
import { bundledModel, bundledStudy, defineModel, type Model, type ModelSpec } from "../packages/core/src";
import { quantileFunction } from "../packages/core/src/methods/probability/distribution";
import { sobolSequence } from "../packages/core/src/methods/probability/sobol-sequence";
import { contactsOf } from "./provinces";

/** A model with one outcome, which is all that the peers compute, and rows of inputs for it. */
export interface Problem {
  /** As the peers know it. */
  name: string;
  model: Model;
  inputs: readonly string[];
  rows(count: number): Float64Array;
}

function drawn(quantiles: readonly ((share: number) => number)[], count: number): Float64Array {
  const [design, shares] = [sobolSequence(quantiles.length, 1), new Float64Array(quantiles.length)];
  const rows = new Float64Array(count * quantiles.length);
  for (let index = 0; index < count; index++) {
    design(index, shares);
    rows.set(
      quantiles.map((quantile, i) => quantile(shares[i])),
      index * quantiles.length,
    );
  }
  return rows;
}

const study = bundledStudy("vaccination-sensitivity");
const VARY = Object.fromEntries(study.vary.map(({ name, kind, parameters }) => [name, { [kind]: parameters }]));

export const STAGED: Problem = {
  name: "staged",
  model: {
    ...bundledModel("staged-vaccination"),
    outcomes: study.protocol.outcomes.filter(({ name }) => name === "deaths"),
  },
  inputs: Object.keys(VARY),
  rows: (count) => drawn(study.vary.map(quantileFunction), count),
};

/** Five years of an SEIRS whose transmission follows the seasons. */
export const SEASONAL: Problem = {
  name: "seasonal",
  model: defineModel({
    name: "seasonal",
    days: 1825,
    compartments: { S: 600_000, E: { initial: 500, infected: true }, I: { initial: 500, infected: true }, R: 399_000 },
    parameters: { beta: 0.4, swing: 0.2, omega: 0.002, kappa: 0.2, gamma: 0.2, N: 1e6 },
    flows: [
      {
        name: "infections",
        from: "S",
        to: "E",
        rate: `beta * (1 + swing * cos(2 * ${Math.PI} * t / 365)) * S * I / N`,
      },
      { from: "E", to: "I", rate: "kappa * E" },
      { from: "I", to: "R", rate: "gamma * I" },
      { from: "R", to: "S", rate: "omega * R" },
    ],
    outcomes: { cases: "total(infections)" },
  }),
  inputs: ["beta", "swing", "omega"],
  rows: (count) => drawn([(u) => 0.35 + 0.25 * u, (u) => 0.05 + 0.2 * u, (u) => 0.002 + 0.003 * u], count),
};

export const AGES_VARY: Record<string, [low: number, high: number]> = {
  beta: [0.02, 0.04],
  kappa: [0.15, 0.35],
  gamma: [0.12, 0.25],
};

/** A year of SEIR in 16 age groups that all meet. */
export const AGES_SPEC: ModelSpec = {
  name: "ages",
  groups: { age: range(16).map((age) => `a${age}`) },
  compartments: {
    S: { by: "age", initial: "N - 100" },
    E: { by: "age", initial: 0, infected: true },
    I: { by: "age", initial: 100, infected: true },
    R: { by: "age", initial: 0 },
  },
  parameters: {
    N: { by: "age", value: range(16).map((age) => 1e6 * (25 - age)) },
    contacts: { by: ["age", "age"], value: contactsOf(16) },
    beta: 0.03,
    kappa: 0.25,
    gamma: 0.2,
  },
  flows: [
    { from: "S", to: "E", rate: "beta * mix(contacts, I / N) * S" },
    { from: "E", to: "I", rate: "kappa * E" },
    { from: "I", to: "R", rate: "gamma * I" },
  ],
  outcomes: { recovered: "final(R)" },
};

export const AGES: Problem = {
  name: "ages",
  model: defineModel(AGES_SPEC),
  inputs: Object.keys(AGES_VARY),
  rows: (count) =>
    drawn(
      Object.values(AGES_VARY).map(
        ([low, high]) =>
          (u: number) =>
            low + (high - low) * u,
      ),
      count,
    ),
};

/** SEIR with births in districts on a ring. */
export function districts(count = 25): Model {
  const ids = Array.from({ length: count }, (_, index) => index);
  const stages = ["S", "E", "I", "R"];
  return defineModel({
    name: "districts",
    days: 500,
    compartments: Object.fromEntries(
      ids.flatMap((i) =>
        stages.map((stage, at) => [
          stage + i,
          { initial: ["N", 0, i === 0 ? 10 : 0, 0][at], infected: at === 1 || at === 2 },
        ]),
      ),
    ),
    parameters: {
      N: 1e5,
      beta: 0.5,
      travel: 0.02,
      kappa: 0.2,
      gamma: 0.1,
      mu: 4e-5,
      ...Object.fromEntries(ids.map((i) => [`risk${i}`, 1 + i / 100])),
    },
    flows: ids.flatMap((i) => [
      { to: `S${i}`, rate: "mu * N" },
      {
        from: `S${i}`,
        to: `E${i}`,
        rate: `beta * risk${i} * S${i} * (I${i} + travel * (I${(i + 1) % count} + I${(i + count - 1) % count})) / N`,
      },
      { from: `E${i}`, to: `I${i}`, rate: `kappa * E${i}` },
      { from: `I${i}`, to: `R${i}`, rate: `gamma * I${i}` },
      ...stages.map((stage) => ({ from: stage + i, rate: `mu * ${stage}${i}` })),
    ]),
    outcomes: { recovered: `final(${ids.map((i) => `R${i}`).join(" + ")})` },
  });
}

/** A Sobol study with all five of the vaccination model's outcomes, as the text of its file. */
export function sobolStudy(solves: number): string {
  const samples = Math.ceil(solves / (STAGED.inputs.length + 2));
  return JSON.stringify({ name: "bench", model: STAGED.model.name, vary: VARY, sensitivity: { sobol: { samples } } });
}
