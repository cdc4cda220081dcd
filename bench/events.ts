import { defineModel, defineStudy, type SimulationOptions } from "../packages/core/src";
import { batchSolvers } from "../packages/core/src/batch/batch";
import { valuesOf } from "../packages/core/src/model/values";
import { buildProgram } from "../packages/core/src/simulation/program";
import { simulatorFor } from "../packages/core/src/simulation/simulator";
import { cpuTimed, fastest, report } from "./measure";

const model = defineModel({
  name: "sir",
  compartments: { S: "N - 10", I: { initial: 10, infected: true }, R: 0 },
  parameters: { N: 1e6, beta: 0.3, gamma: 0.1 },
  flows: [
    { name: "infections", from: "S", to: "I", rate: "beta * S * I / N" },
    { from: "I", to: "R", rate: "gamma * I" },
  ],
  outcomes: { cases: "total(infections)", peak: "peak(I)" },
});

const KINDS: Record<string, SimulationOptions["changes"]> = {
  "no events": [],
  "12 rounds": [{ day: 20, every: 30, move: { from: "S", to: "R", amount: "0.25 * S" } }],
  "a trigger with two levels": [{ when: "I > 20000", until: "I < 5000", set: { beta: "0.2 * beta" } }],
};
const [IN_KERNEL, ALONE] = [20_000, 300];

/** A year of an SIR model for many transmission rates, in the kernel and on the scalar solver. */
export function eventSolves(): void {
  const rates = Float64Array.from({ length: IN_KERNEL }, (_, index) => 0.25 + 0.1 * ((index * 0.618) % 1));
  for (const [kind, changes] of Object.entries(KINDS)) {
    const { protocol, scenarios } = defineStudy({ name: "bench", model, changes });
    const program = buildProgram(protocol, scenarios[0].changes);
    const solve = batchSolvers(program)({ settings: new Map(), inputs: ["beta"], assignments: new Map() });
    const simulate = simulatorFor(program);
    const solveEach = (): unknown =>
      rates.slice(0, ALONE).map((beta) => simulate(valuesOf(model, new Map([["beta", beta]]))).outcomes()[0]);
    const [kernel, scalar] = [
      fastest(3, () => cpuTimed(() => solve(rates)).seconds) / IN_KERNEL,
      fastest(3, () => cpuTimed(solveEach).seconds) / ALONE,
    ].map((seconds) => `${Number((1e6 * seconds).toPrecision(3))} µs`);
    const { attempts } = solve(rates).effort;
    report(
      `One solve with ${kind}: kernel, scalar`,
      `${kernel} (${Math.round(attempts / IN_KERNEL)} steps), ${scalar}`,
    );
  }
}
