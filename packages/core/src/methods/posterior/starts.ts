import { range } from "@wabah/base";
import { EigenvalueDecomposition } from "ml-matrix";
import { namesOf } from "../../model/model";
import type { Fitted, Summit } from "../fit/conclude";
import type { Estimate } from "../fit/fit";
import { refitter } from "../fit/refit";
import { slopeAt } from "../fit/scale";
import type { Start } from "../sampling/warm-up";
import { type PosteriorTask, SCORE_SPAN, shareOfSize, unknownsReader } from "./unknowns";

/** A summit with less than this share of the greatest one's probability is given no chain. */
const NEGLIGIBLE = 0.01;
/** That of a share which could be anywhere. */
const MOST_VARIANCE = 1 / 12;

/**
 * Chains set out from every summit that the searches found and that may matter, as far from one another as can be. If a
 * chain cannot get from one to another, the chains then disagree, and say so.
 */
export function startOf(task: PosteriorTask, fitted: Fitted, chain: number): Start {
  const { fit, inputs } = task;
  const summits = farthestFirst(plausible(fit.estimates, fitted));
  const summit = summits[chain % summits.length];
  const medians = inputs.map(() => 0.5);
  const held = unknownsReader(task)([...summit.shares, ...medians]).values.slice(fit.estimates.length);
  const refit = inputs.length > 0 ? refitter(task, { ...fitted, ...summit }, namesOf(inputs))(held) : undefined;
  const { shares, spread } = refit ?? summit;
  const sizes = (summit.dispersions ?? []).map(shareOfSize);
  const variances = [
    ...inputs.map(() => SCORE_SPAN ** -2),
    ...sizes.map((share, i) => (share * (1 - share) + 0.02) ** 2 / fit.observations[i].points.length),
  ];
  const all = range(shares.length + variances.length);
  return {
    point: [...shares, ...medians, ...sizes],
    covariance: all.map((i) =>
      all.map((j) => spread.covariance[i]?.[j] ?? (i === j ? variances[i - shares.length] : 0)),
    ),
  };
}

/** By their heights, or by Laplace's approximation to the probability round them. */
function plausible(estimates: readonly Estimate[], fitted: Fitted): Summit[] {
  const { summits = [fitted] } = fitted;
  const masses = summits.map(({ shares, objective, spread }) => {
    const { realEigenvalues } = new EigenvalueDecomposition(spread.covariance, { assumeSymmetric: true });
    const widths = realEigenvalues.map((variance) => Math.sqrt(Math.min(MOST_VARIANCE, Math.max(1e-18, variance))));
    return estimates.reduce((log, estimate, i) => log + Math.log(widths[i] * slopeAt(estimate, shares[i])), -objective);
  });
  const least = Math.max(...masses) + Math.log(NEGLIGIBLE);
  return summits.filter(({ objective }, at) => masses[at] >= least || objective <= fitted.objective + fitted.margin);
}

/** The first, and then each time the one that is farthest from those before it, in the first one's standard errors. */
function farthestFirst([first, ...left]: readonly Summit[]): Summit[] {
  const { covariance } = first.spread;
  const distance = (a: Summit, b: Summit): number =>
    a.shares.reduce((total, share, i) => total + (share - b.shares[i]) ** 2 / (covariance[i][i] + 1e-18), 0);
  const ordered = [first];
  while (left.length > 0) {
    const gaps = left.map((summit) => Math.min(...ordered.map((other) => distance(summit, other))));
    ordered.push(...left.splice(Math.max(0, gaps.indexOf(Math.max(...gaps))), 1));
  }
  return ordered;
}
