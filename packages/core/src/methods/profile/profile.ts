import tQuantile from "@stdlib/stats-base-dists-t-quantile";
import { lazy } from "@wabah/base";
import type { Fitted } from "../fit/conclude";
import type { Estimate, Fit, FitTask } from "../fit/fit";
import { isSquares } from "../fit/likelihood";
import { attempts, minimise, type Optimum, type Problem } from "../fit/minimise";
import { withoutPrior } from "../fit/prior";
import { probesOf, problemOf } from "../fit/problem";
import { shareAt, valueAt } from "../fit/scale";
import { regressionOf } from "../fit/search";
import { spreadOf } from "../fit/spread";
import { Z_95 } from "../probability/statistics";
import { type ProfilePoint, trace } from "./trace";

/** One estimate's profile, across its whole range. */
export interface Profile {
  points: ProfilePoint[];
  limit: number;
  /** Shares that do better than the fit, by the fit's own measure, if it came upon any. */
  better?: ProfilePoint;
}

/** A fall in the objective of less than this share of the limit is no new optimum. */
const NOTEWORTHY = 0.02;
const MOST_RESTARTS = 3;
const MOST_OPTIMA = 4;

/** The rise in the negative log-likelihood at 95%. For normal errors it is that of the F test, and gives Student's interval. */
function limitOf(fit: Fit, rows: number): number {
  if (!isSquares(fit)) return Z_95 ** 2 / 2;
  const freedom = Math.max(1, rows - fit.estimates.length);
  return (rows / 2) * Math.log1p(tQuantile(0.975, freedom) ** 2 / freedom);
}

type Place = Pick<ProfilePoint, "shares">;

/** The same values as shares of other ranges, since a prior may have cut one. */
function rescaled({ shares }: Place, from: readonly Estimate[], to: readonly Estimate[]): Place {
  return {
    shares: shares.map((share, i) => (from[i].range === to[i].range ? share : shareAt(to[i], valueAt(from[i], share)))),
  };
}

/** A profile is of the data alone, and leaves any priors aside. Each depends on the task and its estimate alone. */
export function profilerFor(task: FitTask, fitted: Fitted): (index: number) => Profile {
  const estimates = task.fit.estimates.map(withoutPrior);
  const fit: Fit = { ...task.fit, estimates, needsLikelihood: true };
  const { targets, predict } = regressionOf(task);
  const [problem, own] = [fit, task.fit].map((one) =>
    problemOf({ ...task, fit: one }, targets, (points) =>
      predict(points.map((shares) => shares.map((share, i) => valueAt(one.estimates[i], share)))),
    ),
  );
  const limit = limitOf(fit, targets.length);
  const polished = (to: Problem, points: readonly Place[]): Optimum[] =>
    attempts(
      to,
      points.map(({ shares }) => shares),
    )
      .map((start) => minimise(to, start))
      .sort((a, b) => a.objective - b.objective);
  const summits = (fitted.summits ?? [fitted]).map((summit) => rescaled(summit, task.fit.estimates, estimates));
  const usual = lazy(() => polished(problem, summits).slice(0, MOST_OPTIMA));

  return (index) => {
    const probes = probesOf(estimates, task.seed, fit.starts + index);
    for (let [optima, restarts] = [usual(), 0]; ; restarts++) {
      const [best] = optima;
      const deviation = Math.sqrt(Math.max(0, spreadOf(fit, targets, best).covariance[index][index]));
      const traced = trace({ problem, index, optima, probes, limit, deviation });
      const points = traced.map(({ shares, objective, pressed }) => ({ shares, objective, pressed }));
      const lowest = points.reduce((a, b) => (b.objective < a.objective ? b : a));
      const isLower = lowest.objective < best.objective - NOTEWORTHY * limit;
      if (isLower && restarts < MOST_RESTARTS) {
        optima = [...polished(problem, [lowest]), ...optima];
        continue;
      }
      const [rival] = restarts > 0 ? polished(own, [rescaled(lowest, estimates, task.fit.estimates)]) : [];
      const isBetter = rival && rival.objective < fitted.objective - NOTEWORTHY * fitted.margin;
      return { points, limit, better: isBetter ? { shares: rival.shares, objective: rival.objective } : undefined };
    }
  };
}
