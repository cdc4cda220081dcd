import { range } from "@wabah/base";
import { Matrix, solve } from "ml-matrix";
import { largest } from "../../language/linear/vector";
import type { Score } from "./likelihood";

/** Weighted regression on the unit cube. */
export interface Problem {
  observed: Float64Array;
  /** For each point. Nothing where the model cannot be solved. */
  predict(points: readonly (readonly number[])[]): (Float64Array | undefined)[];
  score(predictions: Float64Array): Score;
  nudge(index: number, share: number): number;
  /** The fall in the objective that is too small to pursue. */
  negligible(objective: number): number;
}

export interface Trial extends Score {
  shares: number[];
  predictions: Float64Array;
}

export interface Optimum extends Trial {
  /** For each share, the derivatives of the predictions. */
  jacobian: Float64Array[];
  converged: boolean;
}

const MOST_ITERATIONS = 300;
const MOST_DAMPING = 1e10;
/** A longer step tends to land where no outbreak happens, and there nothing has a slope. */
const LONGEST_STEP = 0.25;

/** Those of the points at which the model can be solved. */
export function attempts({ predict, score }: Problem, points: readonly number[][]): Trial[] {
  return predict(points).flatMap((predictions, at) => {
    const scored = predictions && score(predictions);
    return predictions && scored && Number.isFinite(scored.objective)
      ? { shares: points[at], predictions, ...scored }
      : [];
  });
}

/**
 * Levenberg and Marquardt's method, with Fisher's scoring for a likelihood. A share that presses on a bound is held
 * there while the others move. The libraries for this method know only sums of squares, and clip at a bound.
 */
export function minimise(problem: Problem, start: Trial): Optimum {
  let best = start;
  let damping = 1e-3;
  for (let iteration = 0; ; iteration++) {
    const { shares, weights, predictions } = best;
    const jacobian = jacobianAt(problem, best);
    const residuals = problem.observed.map((value, i) => value - predictions[i]);
    const pull = jacobian.map((slopes) => weighted(slopes, residuals, weights));
    const information = products(jacobian, weights);
    const free = range(shares.length).filter((i) => information[i][i] > 0 && shares[i] !== (pull[i] > 0 ? 1 : 0));
    const sizes = free.map((i) => Math.sqrt(information[i][i]));

    const stepWith = (added: number): number[] => {
      const system = free.map((i, row) =>
        free.map((j, column) => information[i][j] / (sizes[row] * sizes[column]) + (i === j ? added : 0)),
      );
      const scaled = solve(system, Matrix.columnVector(free.map((i, row) => pull[i] / sizes[row])));
      return free.map((_, row) => scaled.get(row, 0) / sizes[row]);
    };
    const promised =
      free.length === 0 ? 0 : stepWith(1e-9).reduce((total, step, row) => total + step * pull[free[row]], 0);
    if (!(promised > problem.negligible(best.objective))) return { ...best, jacobian, converged: true };
    if (iteration === MOST_ITERATIONS) return { ...best, jacobian, converged: false };

    for (let growth = 4; ; damping *= growth, growth *= 2) {
      // What is left to gain is within the solver's noise.
      if (damping > MOST_DAMPING) return { ...best, jacobian, converged: true };
      const step = stepWith(damping);
      const shortening = Math.min(1, LONGEST_STEP / largest(step));
      const moved = [...shares];
      for (const [row, i] of free.entries()) moved[i] = Math.min(1, Math.max(0, shares[i] + shortening * step[row]));
      const [trial] = attempts(problem, [moved]);
      if (!trial || !(trial.objective < best.objective)) continue;
      best = trial;
      damping = Math.max(damping / 10, 1e-12);
      break;
    }
  }
}

/** Central differences, or one-sided ones beside a bound or a place where the model fails. */
function jacobianAt(problem: Problem, { shares, predictions }: Trial): Float64Array[] {
  const nudged = shares.flatMap((share, index) =>
    [-1, 1].map((sign) => shares.with(index, share + sign * problem.nudge(index, share))),
  );
  const inside = nudged.filter((point) => point.every((share) => share >= 0 && share <= 1));
  const solved = problem.predict(inside);
  return shares.map((share, index) => {
    const [below, above] = nudged.slice(2 * index, 2 * index + 2).map((point) => {
      const values = solved[inside.indexOf(point)];
      return values ? { share: point[index], values } : { share, values: predictions };
    });
    const slopes = new Float64Array(predictions.length);
    const width = above.share - below.share || 1;
    for (let i = 0; i < slopes.length; i++) slopes[i] = (above.values[i] - below.values[i]) / width;
    return slopes;
  });
}

/** The weighted products of each column with each. */
export function products(columns: readonly Float64Array[], weights: Float64Array): number[][] {
  const lower = columns.map((a, i) => columns.slice(0, i + 1).map((b) => weighted(a, b, weights)));
  return lower.map((row, i) => columns.map((_, j) => (j <= i ? row[j] : lower[j][i])));
}

export function weighted(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i] * weights[i];
  return total;
}
