import { range } from "../packages/base/src";
import type { ModelSpec } from "../packages/core/src";

/** Made-up contacts: most with those of one's own age. */
export function contactsOf(ages: number): number[][] {
  return range(ages).map((i) => range(ages).map((j) => 0.3 + 4 / (1 + (i - j) ** 2) + 0.05 * ((7 * i + 3 * j) % 5)));
}

/** Seven compartments by age and province, with contacts, births, ageing, waning and travel between every two provinces. */
export function provinces(doses: "steady" | "allocated", ages = 16, regions = 38): ModelSpec {
  const by = ["age", "province"];
  const table = (entry: (age: number, province: number) => number): number[][] =>
    range(ages).map((age) => range(regions).map((province) => entry(age, province)));
  const empty = { by, initial: 0 };
  return {
    name: "provinces",
    days: 365,
    groups: { age: range(ages).map((age) => `a${age}`), province: range(regions).map((province) => `p${province}`) },
    compartments: {
      S: { by, initial: "people - seed" },
      V: empty,
      E: { ...empty, infected: true },
      A: { ...empty, infected: true },
      I: { by, initial: "seed", infected: true },
      R: empty,
      D: empty,
    },
    parameters: {
      people: { by, value: table((age, province) => 6000 * (1 + ((13 * province) % 9)) * (20 - age)) },
      seed: { by, value: table((age, province) => (age === 1 && province === 0 ? 10 : 0)) },
      contacts: { by: ["age", "age"], value: contactsOf(ages) },
      travel: {
        by: ["province", "province"],
        value: range(regions).map((i) =>
          range(regions).map((j) => (i === j ? 0 : (1e-4 * (1 + ((5 * i + 11 * j) % 7))) / (1 + Math.abs(i - j)))),
        ),
      },
      risk: { by: "province", value: range(regions).map((province) => 1 + ((17 * province) % regions) / 400) },
      rank: { by: "age", value: range(ages).map((age) => ages - age) },
      beta: 0.04,
      supply: 1e6,
      waning: 0.002,
      mu: 4e-5,
    },
    definitions: {
      N: "S + V + E + A + I + R",
      force: "beta * risk * mix(contacts, (I + 0.5 * A) / N)",
      jabs: doses === "steady" ? "0.002 * S" : "allocate(supply, S, rank)",
    },
    flows: [
      { name: "infections", from: "S", to: "E", rate: "force * S" },
      { from: "V", to: "E", rate: "0.3 * force * V" },
      { from: "S", to: "V", rate: "jabs" },
      { from: "E", to: "I", rate: "0.12 * E" },
      { from: "E", to: "A", rate: "0.08 * E" },
      { from: "I", to: "D", rate: "0.001 * I" },
      ...["I", "A"].map((from) => ({ from, to: "R", rate: `0.2 * ${from}` })),
      ...["V", "R"].map((from) => ({ from, to: "S", rate: `waning * ${from}` })),
      { to: "S[a0]", rate: "mu * sum(N, age)" },
      ...["S", "V", "E", "A", "I", "R"].map((from) => ({ from, rate: `mu * ${from}` })),
    ],
    moves: [
      { along: "age", rate: "1 / 1825" },
      { between: "province", rate: "travel" },
    ],
    outcomes: { deaths: "final(D)", cases: "total(infections)", peak: "peak(I)" },
  };
}
