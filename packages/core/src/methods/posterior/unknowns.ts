import { range } from "@wabah/base";
import { namesOf } from "../../model/model";
import { curveRegression } from "../fit/curve-regression";
import type { FitTask } from "../fit/fit";
import { countLogLikelihood, isSquares, normalLogLikelihood, rowsBySeries, scattersOf } from "../fit/likelihood";
import { priorOf } from "../fit/prior";
import { holding } from "../fit/refit";
import { slopeAt, valueAt } from "../fit/scale";
import { correlated, type RankCorrelation } from "../probability/copula";
import { type Distribution, logDensityFunction, normalShare, quantileFunction } from "../probability/distribution";
import type { Density } from "../sampling/moves";

/** A fit, with the inputs that it held fixed although they are uncertain, and that the data feels. */
export interface PosteriorTask extends FitTask {
  inputs: readonly (Distribution & { name: string })[];
  /** By their positions among `inputs`. */
  correlations: readonly RankCorrelation[];
}

/** One point of a posterior. */
export interface Unknowns {
  /** The estimates, and then the inputs. */
  values: number[];
  /** For each observation under the negative binomial, its size k. */
  sizes: number[];
}

/** An input's share of the cube spans this many standard deviations of its normal score. */
export const SCORE_SPAN = 12;

/** One over the root of k is how far the counts scatter beyond a Poisson, as a share of their mean. Its prior is exponential, with a mean of 1. */
function sizeAt(share: number): number {
  return Math.log1p(-share) ** -2;
}

export function shareOfSize(size: number): number {
  return -Math.expm1(-(size ** -0.5));
}

/** The task whose regression takes `values`. */
export function withInputs(task: PosteriorTask): FitTask {
  return holding(task, task.fit.estimates, namesOf(task.inputs));
}

/** A point of the cube has a share for each estimate, then for each input, then for each size. */
export function unknownsReader({ fit, inputs, correlations }: PosteriorTask): (point: readonly number[]) => Unknowns {
  const { estimates } = fit;
  const quantiles = inputs.map(quantileFunction);
  const levels = new Float64Array(inputs.length);
  // The levels are in place before it is called.
  const correlate = correlated(() => {}, correlations);
  return (point) => {
    const values = estimates.map((estimate, i) => valueAt(estimate, point[i]));
    for (let i = 0; i < levels.length; i++) levels[i] = normalShare(SCORE_SPAN * (point[estimates.length + i] - 0.5));
    correlate(0, levels);
    for (let i = 0; i < levels.length; i++) values.push(quantiles[i](levels[i]));
    return { values, sizes: point.slice(values.length).map(sizeAt) };
  };
}

/** The posterior on the cube. The variances of least squares are integrated out. */
export function posteriorDensity(task: PosteriorTask): Density {
  const { fit, inputs } = task;
  const { estimates } = fit;
  const { targets, predict, isBatched } = curveRegression(withInputs(task));
  const read = unknownsReader(task);
  const priors = estimates.map((estimate) => logDensityFunction(priorOf(estimate)));
  const [members, scatters] = [rowsBySeries(fit, targets), scattersOf(fit, targets)];
  const scores = range(inputs.length).map((i) => estimates.length + i);

  /** A prior is a density of the value, so it is multiplied by how fast the value moves with its share. */
  const logPrior = (point: readonly number[], { values }: Unknowns): number =>
    estimates.reduce((total, estimate, i) => total + priors[i](values[i]) + Math.log(slopeAt(estimate, point[i])), 0) -
    scores.reduce((total, at) => total + (SCORE_SPAN * (point[at] - 0.5)) ** 2 / 2, 0);
  const logLikelihood = (predictions: Float64Array, { sizes }: Unknowns): number =>
    isSquares(fit)
      ? normalLogLikelihood(scatters, predictions)
      : members.reduce(
          (total, rows, i) => total + countLogLikelihood(targets, rows, predictions, sizes[i] ?? Infinity),
          0,
        );

  return {
    together: isBatched ? 4 : 1,
    logAt(points) {
      const unknowns = points.map(read);
      return predict(unknowns.map(({ values }) => values)).map((predictions, at) => {
        const log = predictions
          ? logPrior(points[at], unknowns[at]) + logLikelihood(predictions, unknowns[at])
          : Number.NaN;
        return Number.isFinite(log) ? log : -Infinity;
      });
    },
  };
}
