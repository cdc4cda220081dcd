import { execFileSync } from "node:child_process";
import { lazy } from "../packages/base/src";
import { defineStudy, type Model } from "../packages/core/src";
import { batchSolvers } from "../packages/core/src/batch/batch";
import { valuesOf } from "../packages/core/src/model/values";
import { buildProgram, type Program } from "../packages/core/src/simulation/program";
import { simulatorFor } from "../packages/core/src/simulation/simulator";
import type { Problem } from "./cases";
import { cpuTimed } from "./measure";
import { compiled, PYTHON } from "./peers/tools";

export interface Timed {
  seconds: number;
  /** The first outcome of each row. */
  values: ArrayLike<number>;
}

/** Prepares for a tolerance, outside the timing, and then solves rows. */
export type Contestant = (rtol: number) => (rows: Float64Array) => Timed;

function programOf(model: Model, rtol: number): Program {
  return buildProgram(defineStudy({ name: "bench", model, rtol }).protocol, []);
}

export function kernel(model: Model, inputs: readonly string[]): Contestant {
  return (rtol) => {
    const solve = batchSolvers(programOf(model, rtol))({ settings: new Map(), inputs, assignments: new Map() });
    return (rows) =>
      cpuTimed(() => {
        const { outcomes, effort } = solve(rows);
        if (effort.scalar > 0) throw new Error("the kernel handed samples to the scalar solver");
        return outcomes;
      });
  };
}

export function scalar(model: Model, inputs: readonly string[]): Contestant {
  return (rtol) => {
    const solve = simulatorFor(programOf(model, rtol));
    return (rows) => {
      const samples = rowsOf(rows, inputs.length).map((row) =>
        valuesOf(model, new Map(inputs.map((name, i) => [name, row[i]]))),
      );
      return cpuTimed(() => samples.map((values) => solve(values).outcomes()[0]));
    };
  };
}

/** Every adaptive stepper that Boost.Odeint has for equations that are not stiff. */
export const BOOST_STEPPERS = ["fehlberg78", "dopri5", "cash_karp54", "bulirsch_stoer", "adams_bashforth_moulton"];

/** Needs g++ and Boost's headers. */
const boostBinary = lazy(() => compiled("boost"));

export function boost(problem: Problem, stepper: string): Contestant {
  return peer(problem, boostBinary(), problem.name, stepper);
}

export function scipy(problem: Problem): Contestant {
  return peer(problem, PYTHON, "bench/peers/odeint.py");
}

function peer({ inputs }: Problem, command: string, ...args: string[]): Contestant {
  return (rtol) => (rows) => {
    const input = rowsOf(rows, inputs.length)
      .map((row) => row.join(" "))
      .join("\n");
    const [seconds, ...values] = execFileSync(command, [...args, String(rtol)], {
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    })
      .trim()
      .split(" ")
      .map(Number);
    return { seconds, values };
  };
}

function rowsOf(rows: Float64Array, width: number): Float64Array[] {
  return Array.from({ length: rows.length / width }, (_, index) => rows.subarray(index * width, (index + 1) * width));
}
