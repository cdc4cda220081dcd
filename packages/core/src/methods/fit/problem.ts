import { range } from "@wabah/base";
import { sobolSequence } from "../probability/sobol-sequence";
import type { Estimate, FitTask, Target } from "./fit";
import { isPlainSquares, scorerFor } from "./likelihood";
import { attempts, type Problem, type Trial } from "./minimise";
import { penaltyOf } from "./prior";
import { nudgeAt } from "./scale";

/** The points that a search tries before it sets out from the best of them. */
export const PROBES = 16;

export function problemOf(
  { fit, protocol }: FitTask,
  targets: readonly Target[],
  predict: Problem["predict"],
): Problem {
  const size = targets.reduce((total, { series, value }) => total + fit.observations[series].weight * value ** 2, 0);
  // On data with no scatter, the search would go on chasing the solver's own error.
  const noise = fit.method === "euler" ? 0 : (0.1 * protocol.rtol) ** 2 * size;
  return {
    observed: Float64Array.from(targets, ({ value }) => value),
    predict,
    score: scorerFor(fit, targets),
    penalty: penaltyOf(fit.estimates),
    nudge: (index, share) => nudgeAt(fit.estimates[index], share),
    negligible: (objective) => (isPlainSquares(fit) ? Math.max(1e-11 * objective, noise) : 1e-8),
  };
}

/** Points spread over the ranges, and others for each start. */
export function probesOf(estimates: readonly Estimate[], seed: number, start: number): number[][] {
  const design = sobolSequence(estimates.length, seed);
  const point = new Float64Array(estimates.length);
  return range(PROBES).map((probe) => {
    design(start * PROBES + probe, point);
    // A range from zero says nothing of the value's order of size, so half of the probes lean toward its low end.
    return estimates.map(({ range: [low] }, i) => (low === 0 && probe % 2 === 1 ? point[i] ** 4 : point[i]));
  });
}

export function bestOf(problem: Problem, points: readonly number[][]): Trial | undefined {
  return attempts(problem, points).sort((a, b) => a.objective - b.objective)[0];
}
