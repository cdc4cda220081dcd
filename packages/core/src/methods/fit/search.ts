import { type Failure, lazy, message, orNull, range } from "@wabah/base";
import { pick } from "../../language/linear/vector";
import { namedValues } from "../../model/values";
import { curveRegression } from "./curve-regression";
import { eulerRegression } from "./euler-regression";
import { type FitTask, lastDayOf, lastKeptDayOf, type Regression } from "./fit";
import { aicOf, isPlainSquares, isSquares, LEAST_SQUARES, scorerFor } from "./likelihood";
import { minimise, weighted } from "./minimise";
import { bestOf, probesOf, problemOf } from "./problem";
import { shareAt, valueAt } from "./scale";
import { type Spread, spreadOf } from "./spread";

/** Where the search from one start ended. */
export interface Candidate {
  shares: number[];
  /** What was minimised, with any priors. */
  objective: number;
  /** The sum of squares or the negative log-likelihood, of the data alone. */
  misfit: number;
  /** How much worse another objective may be and still fit as well, at 95%. */
  margin: number;
  aic: number;
  converged: boolean;
  observations: number;
  spread: Spread;
  dispersions?: number[];
  /** For each observation, a value for each of its points, the held-out ones too. */
  fitted: (number | null)[][];
  residuals: (number | null)[][];
}

/** A start from which the model could not be solved. */
export interface Failed {
  cause: Failure;
}

export type Search = Candidate | Failed;

export function regressionOf(task: FitTask): Regression {
  return task.fit.method === "euler" ? eulerRegression(task) : curveRegression(task);
}

/** Each search depends on the task and its number alone. With `holdingOut`, the last days are not fitted. */
export function searcherFor(task: FitTask, curvesOf = curveRegression): (start: number, holdingOut: boolean) => Search {
  const { fit, protocol, settings, seed } = task;
  const curves = lazy(() => curvesOf(task));
  const regression = fit.method === "euler" ? eulerRegression(task) : curves();
  const given = namedValues(protocol.model, settings);

  return (start, holdingOut) => {
    const end = holdingOut ? lastKeptDayOf(fit) : lastDayOf(fit);
    const kept = range(regression.targets.length).filter((i) => regression.targets[i].day <= end);
    const targets = kept.map((i) => regression.targets[i]);
    let cause: Failure = message("not-finite/objective");
    const tryPredicting = ({ predict }: Regression, points: readonly (readonly number[])[]) =>
      predict(
        points.map((shares) => valuesAt(task, shares, end)),
        (failure) => {
          cause = failure;
        },
      );
    const problem = problemOf(task, targets, (points) =>
      tryPredicting(regression, points).map((all) => (all && holdingOut ? Float64Array.from(pick(all, kept)) : all)),
    );
    const { observed } = problem;
    const own = fit.estimates.map((estimate) => shareAt(estimate, given.get(estimate.of) as number));
    const first = (start === 0 && bestOf(problem, [own])) || bestOf(problem, probesOf(fit.estimates, seed, start));
    if (!first) return { cause };

    const optimum = minimise(problem, first);
    const { shares, objective, converged, dispersions, predictions, weights } = optimum;
    const spread = spreadOf(fit, targets, optimum);
    const byPoint = (from: Regression["targets"], numberAt: (i: number) => number): (number | null)[][] => {
      const table = fit.observations.map(({ points }) => points.map((): number | null => null));
      for (const [i, { series, row }] of from.entries()) table[series][row] = orNull(numberAt(i));
      return table;
    };
    const [solved] = tryPredicting(curves(), [shares]);
    const plain = scorerFor({ ...fit, needsLikelihood: false }, targets)(predictions);
    const unit = isPlainSquares(fit)
      ? objective / Math.max(1, targets.length - shares.length) + LEAST_SQUARES * weighted(observed, observed, weights)
      : (spread.overdispersion ?? 1) / 2;
    return {
      shares,
      objective,
      misfit: plain.objective,
      margin: spread.reach ** 2 * unit,
      aic: aicOf(fit, targets, plain),
      converged,
      observations: targets.length,
      spread,
      dispersions,
      fitted: byPoint(curves().targets, (i) => solved?.[i] ?? Number.NaN),
      residuals: byPoint(targets, (i) => (observed[i] - predictions[i]) * (isSquares(fit) ? 1 : Math.sqrt(weights[i]))),
    };
  };
}

/** A period that begins after the fitted days end has no data of its own, and carries on the value before it. */
function valuesAt({ fit, protocol, settings }: FitTask, shares: readonly number[], end: number): number[] {
  const values: number[] = [];
  for (const [index, estimate] of fit.estimates.entries()) {
    const { of, from = 0 } = estimate;
    const before = (): number =>
      fit.estimates[index - 1]?.of === of
        ? values[index - 1]
        : (namedValues(protocol.model, settings).get(of) as number);
    values.push(from < end ? valueAt(estimate, shares[index]) : before());
  }
  return values;
}
