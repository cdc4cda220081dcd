import { complaint } from "@wabah/base";
import { type StochasticOptions, type StochasticSimulation, simulateByChance } from "../chance/simulate";
import { Checker } from "../language/document/checker";
import { documentOf } from "../language/document/document";
import type { Model } from "../model/model";
import type { SimulationOptions } from "../simulation/schema";
import { type Simulation, simulate as solve } from "../simulation/simulate";

/**
 * Solves a model once or, with `stochastic`, runs it many times by chance. Throws an `InputError` for faulty options,
 * and a `ComputationError` if the solve or a run fails.
 */
export function simulate(model: Model, options: StochasticOptions): StochasticSimulation;
export function simulate(model: Model, options?: SimulationOptions): Simulation;
export function simulate(model: Model, options: Partial<StochasticOptions> = {}): Simulation | StochasticSimulation {
  if (options?.stochastic !== undefined) return simulateByChance(model, options);
  const stray = (["runs", "seed"] as const).find((key) => options?.[key] !== undefined);
  if (stray)
    new Checker(documentOf(options)).refuse({ path: [stray], ...complaint("missing-key/stochastic", { key: stray }) });
  return solve(model, options);
}
