import fc from "fast-check";
import { expect, it } from "vitest";
import { expectClose, SEEDED } from "../../test-support";
import { defineStudy } from "../api/study";
import { defineModel } from "../model/check";
import { buildProgram } from "../simulation/program";
import { simulate } from "../simulation/simulate";
import { batchSolvers } from "./batch";

const NAMES = ["S", "E", "I", "R"];
const INCIDENCE = ["S * I / N", "S * I / (N + 5 * I)", "S * (I / N)^1.2 * 2", "S * I / N * (1 + sin(t / 5) / 3)"];
const RESTRICTIONS = ["1", "if(I > level, 0.1, 1)", "if(E + I >= level, 0.1, 1)", "1 - 0.9 * (E / N > level / 1000)"];
const EXTRAS = [
  { from: "S", to: "R", rate: "if(S > 0, 40, 0)" },
  { from: "S", to: "R", rate: "if(S > 300 and t > 8, 60, 0)" },
  { from: "I", to: "R", rate: "if(I > level / 2, 25, 0)" },
  { from: "I", to: "R", rate: "min(0.2 * I, 4)" },
  { from: "E", to: "S", rate: "if(R < 200, 0.1 * E, 0)" },
  { from: "R", to: "S", rate: "0.03 * R" },
  { from: "S", to: "E", rate: "if(t < 4.5, 0.002 * S, 0)" },
];

const models = fc
  .record({
    incidence: fc.constantFrom(...INCIDENCE),
    restriction: fc.constantFrom(...RESTRICTIONS),
    extras: fc.subarray(EXTRAS, { maxLength: 3 }),
    beta: fc.integer({ min: 4, max: 12 }),
    level: fc.integer({ min: 30, max: 120 }),
    mu: fc.constantFrom(0, 0.01),
  })
  .map(({ incidence, restriction, extras, beta, level, mu }) => {
    const flows = [
      { from: "S", to: "E", rate: `beta * (${restriction}) * ${incidence}` },
      { from: "E", to: "I", rate: "0.4 * E" },
      { from: "I", to: "R", rate: "0.15 * I" },
      { to: "S", rate: "1.2 * mu * N" },
      ...NAMES.map((from) => ({ from, rate: `mu * ${from}` })),
      ...extras,
    ].map((flow, index) => ({ name: `flow${index}`, ...flow }));
    const unexplained = (name) =>
      flows.reduce(
        (text, flow) =>
          flow.to === name || flow.from === name ? `${text} ${flow.to === name ? "-" : "+"} total(${flow.name})` : text,
        `final(${name}) - initial(${name})`,
      );
    return {
      name: "random",
      days: 50,
      compartments: { S: 985, E: { initial: 5, infected: true }, I: { initial: 10, infected: true }, R: 0 },
      parameters: { beta: beta / 10, level, mu },
      definitions: { N: NAMES.join(" + ") },
      flows,
      outcomes: Object.fromEntries(NAMES.map((name) => [`unexplained${name}`, unexplained(name)])),
    };
  });

it.each([
  ["auto", 1e-7],
  ["explicit", 1e-7],
  ["stiff", 1e-7],
  ["rk4", 1e-11],
  ["euler", 1e-11],
])("with %s, each compartment changes by the totals of its flows, in less out", (solver, within) => {
  let held = 0;
  const property = fc.property(models, (spec) => {
    const { outcomes, warnings } = simulate(defineModel(spec), { solver, step: 0.5 });
    for (const value of Object.values(outcomes)) expectClose(value, 0, within, 1000);
    held += Number(warnings.some(({ code }) => code === "sliding"));
  });
  fc.assert(property, { ...SEEDED, numRuns: 12 });
  expect(held).toBeGreaterThan(3);
});

it("in a batch too, whether the kernel keeps a sample or hands it over", () => {
  const effort = { samples: 0, scalar: 0 };
  const property = fc.property(models, (spec) => {
    const { protocol } = defineStudy({ name: "random", model: defineModel(spec) });
    const solve = batchSolvers(buildProgram(protocol, []))({
      settings: new Map(),
      inputs: ["beta"],
      assignments: new Map(),
    });
    const batch = solve(Float64Array.of(0.1, spec.parameters.beta));
    for (const value of batch.outcomes) expectClose(value, 0, 1e-7, 1000);
    effort.samples += 2;
    effort.scalar += batch.effort.scalar;
  });
  fc.assert(property, { ...SEEDED, numRuns: 12 });
  expect(effort.scalar).toBeGreaterThan(3);
  expect(effort.samples - effort.scalar).toBeGreaterThan(5);
});
