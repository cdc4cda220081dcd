import gammaln from "@stdlib/math-base-special-gammaln";
import { summit } from "../../simulation/curve";
import type { Fit, Target } from "./fit";

/** How well some predictions match. */
export interface Score {
  /** The sum of squares, or the negative log-likelihood. */
  objective: number;
  /** For each target, what its squared residual counts for: its weight, or one over its variance. */
  weights: Float64Array;
  /** For each observation, under the negative binomial. */
  dispersions?: number[];
}

/** Rows whose errors are normal, with one unknown variance over their weights. */
export interface Scatter {
  /** The positions of their observations. */
  series: number[];
  rows: number[];
  squares(predictions: Float64Array): number;
}

/** A mean of zero would make any case impossible, and leave the search with no slope to follow. */
const LEAST_MEAN = 1e-12;
/** At the upper end the negative binomial is a Poisson for any count that an outbreak can have. */
const DISPERSIONS = [1e-3, 1e8].map(Math.log);
/** Data is never matched more closely than this share of its squares, which is as well as it can be solved for. */
export const LEAST_SQUARES = 1e-12;

export function isSquares({ method }: Pick<Fit, "method">): boolean {
  return method === "least-squares" || method === "euler";
}

/** Whether the objective is a plain sum of squares, and not the negative logarithm of a likelihood. */
export function isPlainSquares(fit: Fit): boolean {
  return isSquares(fit) && !fit.needsLikelihood;
}

/** The positions of each observation's targets. */
export function rowsBySeries({ observations }: Pick<Fit, "observations">, targets: readonly Target[]): number[][] {
  return observations.map((_, series) => [...targets.keys()].filter((i) => targets[i].series === series));
}

/** Each series has a variance of its own, unless weights say how the variances compare. */
export function scattersOf(fit: Fit, targets: readonly Target[]): Scatter[] {
  const [all, members] = [[...fit.observations.keys()], rowsBySeries(fit, targets)];
  const weights = targets.map(({ series }) => fit.observations[series].weight);
  return (fit.isWeighted ? [all] : all.map((one) => [one])).map((series) => {
    const rows = series.flatMap((one) => members[one]);
    const floor = rows.reduce((total, i) => total + LEAST_SQUARES * weights[i] * targets[i].value ** 2, 1e-200);
    const squares = (predictions: Float64Array): number => {
      let total = floor;
      for (const i of rows) total += weights[i] * (targets[i].value - predictions[i]) ** 2;
      return total;
    };
    return { series, rows, squares };
  });
}

/** Up to a constant. It is the same with each variance at its best, and averaged over a prior that is flat in its logarithm. */
export function normalLogLikelihood(scatters: readonly Scatter[], predictions: Float64Array): number {
  return scatters.reduce((total, { rows, squares }) => total - (rows.length / 2) * Math.log(squares(predictions)), 0);
}

/** Without the counts' factorials. A negative binomial of infinite size is a Poisson. */
export function countLogLikelihood(
  targets: readonly Target[],
  rows: readonly number[],
  predictions: Float64Array,
  size: number,
): number {
  const logRising = risingFor(size);
  let total = 0;
  for (const i of rows) {
    const count = targets[i].value;
    const mean = Math.max(predictions[i], LEAST_MEAN);
    total += count * Math.log(mean);
    total += size === Infinity ? -mean : logRising(count) - (size + count) * Math.log1p(mean / size);
  }
  return total;
}

export function scorerFor(fit: Fit, targets: readonly Target[]): (predictions: Float64Array) => Score {
  if (isSquares(fit)) {
    const given = Float64Array.from(targets, ({ series }) => fit.observations[series].weight);
    if (isPlainSquares(fit)) {
      return (predictions) => ({
        objective: targets.reduce((total, { value }, i) => total + given[i] * (value - predictions[i]) ** 2, 0),
        weights: given,
      });
    }
    const scatters = scattersOf(fit, targets);
    return (predictions) => {
      const weights = given.slice();
      for (const { rows, squares } of scatters) {
        const variance = squares(predictions) / rows.length;
        for (const i of rows) weights[i] /= variance;
      }
      return { objective: -normalLogLikelihood(scatters, predictions), weights };
    };
  }

  const factorials = targets.reduce((total, { value }) => total + gammaln(value + 1), 0);
  const members = rowsBySeries(fit, targets);
  return (predictions) => {
    const logLikelihood = (rows: readonly number[], size: number): number =>
      countLogLikelihood(targets, rows, predictions, size);
    // Each series' dispersion is profiled out, so the search is over the model's parameters alone.
    const sizes = members.map((rows) =>
      fit.method === "poisson"
        ? Infinity
        : Math.exp(summit((log) => logLikelihood(rows, Math.exp(log)), DISPERSIONS[0], DISPERSIONS[1])),
    );
    return {
      objective: members.reduce((total, rows, series) => total - logLikelihood(rows, sizes[series]), factorials),
      weights: predictions.map((predicted, i) => {
        const mean = Math.max(predicted, LEAST_MEAN);
        return 1 / (mean + mean ** 2 / sizes[targets[i].series]);
      }),
      dispersions: fit.method === "poisson" ? undefined : sizes,
    };
  };
}

/** log(Γ(k + n) / (Γ(k) kⁿ)). For a large k the gamma functions cancel to noise, so it uses Stirling's series. */
function risingFor(size: number): (count: number) => number {
  if (size >= 1e4)
    return (count) => (size + count - 0.5) * Math.log1p(count / size) - count - count / (12 * size * (size + count));
  const [logGamma, log] = [gammaln(size), Math.log(size)];
  return (count) => gammaln(size + count) - logGamma - count * log;
}

/** Least squares is scored as a normal likelihood, whose variance counts as one more parameter. */
export function aicOf(fit: Fit, targets: readonly Target[], { objective, weights, dispersions = [] }: Score): number {
  const [count, estimates] = [targets.length, fit.estimates.length];
  if (!isSquares(fit)) return 2 * objective + 2 * (estimates + dispersions.length);
  const logWeights = weights.reduce((total, weight) => total + Math.log(weight), 0);
  return count * (Math.log((2 * Math.PI * objective) / count) + 1) - logWeights + 2 * (estimates + 1);
}
