import { type Distribution, logDensityFunction, quantileFunction } from "../probability/distribution";
import type { Estimate } from "./fit";
import { shareAt, valueAt } from "./scale";

/** What the priors add to a negative log-likelihood, as a function of the shares. */
export interface Penalty {
  cost(shares: readonly number[]): number;
  slopes(shares: readonly number[]): number[];
  /** Across the bulk of each prior, so that neither a corner nor an end sways it. */
  curvatures: number[];
}

/** A density may be zero or infinite at the very end of a range. */
const EDGE = 1e-9;
const NUDGE = 1e-6;
/** A median, with a standard deviation to each side of it. */
const BULK = [0.16, 0.5, 0.84];

/** Without one of its own, an estimate is uniform on its range. */
export function priorOf({ prior, range }: Estimate): Distribution {
  return prior ?? { kind: "uniform", parameters: range };
}

/** The estimate as it would be had it been given no prior. */
export function withoutPrior({ prior: _, written, ...estimate }: Estimate): Estimate {
  return { ...estimate, range: written ?? estimate.range };
}

/** Nothing where every prior is uniform. */
export function penaltyOf(estimates: readonly Estimate[]): Penalty | undefined {
  if (estimates.every(({ prior }) => !prior)) return undefined;
  const costs = estimates.map(costOf);
  const inside = (share: number): number => Math.min(1 - 2 * EDGE, Math.max(2 * EDGE, share));
  return {
    cost: (shares) => costs.reduce((total, cost, i) => total + cost(inside(shares[i])), 0),
    slopes: (shares) =>
      shares.map(inside).map((share, i) => {
        const nudge = Math.min(NUDGE, share / 2, (1 - share) / 2);
        return (costs[i](share + nudge) - costs[i](share - nudge)) / (2 * nudge);
      }),
    curvatures: estimates.map((estimate, i) => {
      const [a, b, c] = BULK.map(quantileFunction(priorOf(estimate))).map((value) => inside(shareAt(estimate, value)));
      const rise = (from: number, to: number): number => (costs[i](to) - costs[i](from)) / (to - from);
      return Math.max(0, (2 * (rise(b, c) - rise(a, b))) / (c - a)) || 0;
    }),
  };
}

/** Near 0 where the prior is highest. A density that climbs for ever toward an end is levelled off, or that end would always win. */
function costOf(estimate: Estimate): (share: number) => number {
  const prior = priorOf(estimate);
  const logDensity = logDensityFunction(prior);
  const highest = Math.max(
    ...[0.02, ...BULK, 0.98].map(quantileFunction(prior)).map(logDensity).filter(Number.isFinite),
  );
  return (share) => Math.max(-1, highest - logDensity(valueAt(estimate, share)));
}
