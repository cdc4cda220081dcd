import { range } from "@wabah/base";
import { factorize } from "../../language/linear/lu";
import { largest } from "../../language/linear/vector";
import type { Score } from "./likelihood";
import type { Penalty } from "./prior";

/** Weighted regression on the unit cube. */
export interface Problem {
  observed: Float64Array;
  /** For each point. Nothing where the model cannot be solved. */
  predict(points: readonly (readonly number[])[]): (Float64Array | undefined)[];
  score(predictions: Float64Array): Score;
  /** It is added to the score's objective. */
  penalty?: Penalty;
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
  /** For each share, about how much the objective would fall if a bound did not hold it. */
  pressures: number[];
}

const MOST_ITERATIONS = 300;
const FIRST_DAMPING = 1e-3;
const MOST_DAMPING = 1e10;
/** A longer step tends to land where no outbreak happens, and there nothing has a slope. */
const LONGEST_STEP = 0.25;
/** With more estimates than this, half of the solves for each Jacobian are saved while steps gain this many times what is negligible. */
const FEW = 4;
const ROUGH_GAIN = 1e6;

/** Those of the points at which the model can be solved. */
export function attempts({ predict, score, penalty }: Problem, points: readonly number[][]): Trial[] {
  return predict(points).flatMap((predictions, at) => {
    if (!predictions) return [];
    const [shares, scored] = [points[at], score(predictions)];
    const objective = scored.objective + (penalty?.cost(shares) ?? 0);
    return Number.isFinite(objective) ? { ...scored, shares, predictions, objective } : [];
  });
}

/**
 * Levenberg and Marquardt's method, with Fisher's scoring for a likelihood. A share that presses on a bound is held
 * there while the others move. The libraries for this method know only sums of squares, and clip at a bound.
 */
export function minimise(problem: Problem, start: Trial): Optimum {
  const { penalty } = problem;
  let best = start;
  let isRough = start.shares.length > FEW;
  let damping = FIRST_DAMPING;
  for (let iteration = 0; ; iteration++) {
    const { shares, weights, predictions } = best;
    const jacobian = jacobianAt(problem, best, isRough);
    const residuals = problem.observed.map((value, i) => value - predictions[i]);
    const restraint = penalty?.slopes(shares);
    const pull = jacobian.map((slopes, i) => weighted(slopes, residuals, weights) - (restraint?.[i] ?? 0));
    const information = products(jacobian, weights, penalty?.curvatures);
    // A prior that only slopes has no curvature, and must still be able to move what the data says nothing of.
    for (const [i, slope] of restraint?.entries() ?? []) information[i][i] ||= Math.abs(slope);
    const free = range(shares.length).filter((i) => information[i][i] > 0 && shares[i] !== (pull[i] > 0 ? 1 : 0));
    const sizes = free.map((i) => Math.sqrt(information[i][i]));

    const ended = (converged: boolean): Optimum => {
      const pressures = pull.map((force, i) => (free.includes(i) ? 0 : force ** 2 / (2 * information[i][i]) || 0));
      return { ...best, jacobian, converged, pressures };
    };

    const stepWith = (added: number): number[] => {
      const system = free.map((i, row) =>
        free.map((j, column) => information[i][j] / (sizes[row] * sizes[column]) + (i === j ? added : 0)),
      );
      const scaled = factorize(system)?.(free.map((i, row) => pull[i] / sizes[row]));
      return free.map((_, row) => (scaled?.[row] ?? 0) / sizes[row]);
    };
    const promised =
      free.length === 0 ? 0 : stepWith(1e-9).reduce((total, step, row) => total + step * pull[free[row]], 0);
    const negligible = problem.negligible(best.objective);
    const isDone = !(promised > negligible);
    if (!isRough && (isDone || iteration >= MOST_ITERATIONS)) return ended(isDone);

    let next: Trial | undefined;
    for (let growth = 4; !isDone && damping <= (isRough ? 1e3 : MOST_DAMPING); damping *= growth, growth *= 2) {
      const step = stepWith(damping);
      const shortening = Math.min(1, LONGEST_STEP / largest(step));
      const moved = [...shares];
      for (const [row, i] of free.entries()) moved[i] = Math.min(1, Math.max(0, shares[i] + shortening * step[row]));
      [next] = attempts(problem, [moved]).filter(({ objective }) => objective < best.objective);
      if (next) break;
    }
    // What is left to gain is within the solver's noise.
    if (!next && !isRough) return ended(true);
    isRough &&=
      next !== undefined && best.objective - next.objective > ROUGH_GAIN * negligible && iteration < MOST_ITERATIONS;
    damping = next ? Math.max(damping / 10, 1e-12) : FIRST_DAMPING;
    best = next ?? best;
  }
}

/** Central differences, or one-sided ones if they may be rough, and beside a bound or a place where the model fails. */
function jacobianAt(problem: Problem, { shares, predictions }: Trial, isRough: boolean): Float64Array[] {
  const nudged = shares.flatMap((share, index) =>
    [-1, 1].map((sign) => shares.with(index, share + sign * problem.nudge(index, share))),
  );
  const inside = nudged.filter((point, at) => {
    const index = at >> 1;
    const isInward = point[index] > shares[index] === shares[index] < 0.5;
    return point[index] >= 0 && point[index] <= 1 && (isInward || !isRough);
  });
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

/** The weighted products of each column with each, and any amounts to add along the diagonal. */
export function products(
  columns: readonly Float64Array[],
  weights: Float64Array,
  added?: readonly number[],
): number[][] {
  const lower = columns.map((a, i) => columns.slice(0, i + 1).map((b) => weighted(a, b, weights)));
  return lower.map((row, i) =>
    columns.map((_, j) => (j === i ? row[j] + (added?.[i] ?? 0) : j < i ? row[j] : lower[j][i])),
  );
}

export function weighted(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i] * weights[i];
  return total;
}
