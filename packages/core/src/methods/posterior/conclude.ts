import { byName, orNull, range, toDigits, type Warning } from "@wabah/base";
import { transpose } from "../../language/linear/vector";
import type { Observation } from "../fit/fit";
import { priorOf } from "../fit/prior";
import type { FitResult, Marginal, PredictedSeries } from "../fit/result";
import { type Distribution, quantileFunction, shareBelow } from "../probability/distribution";
import { quantiles } from "../probability/statistics";
import { SHARES, summaryOf } from "../probability/summary";
import { effectiveSizes, pooled, rHat } from "../sampling/diagnostics";
import type { Chain } from "./chains";
import { type Replicates, shownRows } from "./reported";
import type { PosteriorTask } from "./unknowns";
import { posteriorWarnings } from "./warnings";

/** Of each chain, for pictures and for export. */
export const MOST_STORED_DRAWS = 1000;
const STORED_DIGITS = 9;
const BINS = 48;

/** The fit's result with what its chains found. */
export function concludePosterior(
  task: PosteriorTask,
  fitted: FitResult,
  chains: readonly Chain[],
): { result: FitResult; warnings: Warning[] } {
  const { fit, inputs, protocol } = task;
  const [{ names }] = chains;
  const priors = [...fit.estimates.map(priorOf), ...inputs.map(({ name: _, ...prior }) => prior)];
  const draws = transpose(chains.map(({ values }) => values));
  const marginals = draws.map((own, i) => marginalOf(own, priors[i]));
  const { length } = draws[0][0];
  const count = Math.min(length, MOST_STORED_DRAWS);
  const stored = (chain: Float64Array): number[] =>
    range(count).map((at) => toDigits(chain[Math.floor((at * length) / count)], STORED_DIGITS));
  const result: FitResult = {
    ...fitted,
    series: fitted.series.map((series, i) => ({
      ...series,
      predicted: predictedOf(
        fit.observations[i],
        protocol.days,
        chains.map(({ replicates }) => replicates[i]),
      ),
    })),
    posterior: byName(names, marginals),
    sampling: {
      chains: chains.length,
      samples: chains.length * length,
      solves: chains.reduce((total, { solves }) => total + solves, 0),
      draws: byName(
        names,
        draws.map((own) => own.flatMap(stored)),
      ),
    },
  };
  const sizes = transpose(chains.map((chain) => chain.sizes)).map(convergenceOf);
  return { result, warnings: posteriorWarnings(fit, result, sizes) };
}

function convergenceOf(chains: readonly Float64Array[]): Pick<Marginal, "rhat" | "ess" | "essTail"> {
  const { bulk, tail } = effectiveSizes(chains);
  return { rhat: orNull(rHat(chains)), ess: bulk, essTail: tail };
}

/** The share of a cut distribution that lies below a value. */
function belowIn({ kind, parameters, kept = [0, 1] }: Distribution, value: number): number {
  return Math.min(1, Math.max(0, (shareBelow(kind, parameters, value) - kept[0]) / (kept[1] - kept[0])));
}

function marginalOf(chains: readonly Float64Array[], prior: Distribution): Marginal {
  const all = pooled(chains);
  const summary = summaryOf(all);
  const [lowest, lower, median, upper, highest] = [0.005, 0.025, 0.5, 0.975, 0.995].map(quantileFunction(prior));
  // Kolmogorov's distance. The draws are sorted by now.
  const learnt = all.reduce(
    (most, value, at) => Math.max(most, Math.abs(belowIn(prior, value) - (at + 0.5) / all.length)),
    0,
  );

  // As much of the prior is shown as leaves the posterior a third of the picture.
  const [least, most] = quantiles(all, [0.001, 0.999]);
  const [from, to] = [
    Math.min(least, Math.max(lowest, 2 * least - most)),
    Math.max(most, Math.min(highest, 2 * most - least)),
  ];
  const width = (to - from) / BINS || 1;
  const counts = range(BINS).fill(0);
  for (const value of all)
    if (value >= from && value < to) counts[Math.min(BINS - 1, Math.floor((value - from) / width))]++;
  const edges = range(BINS + 1).map((at) => belowIn(prior, from + at * width));
  return {
    ...summary,
    ...convergenceOf(chains),
    prior: { kind: prior.kind, parameters: prior.parameters, "q2.5": lower, q50: median, "q97.5": upper },
    learnt,
    densities: {
      values: counts.map((_, at) => from + (at + 0.5) * width),
      prior: counts.map((_, at) => (edges[at + 1] - edges[at]) / width),
      posterior: counts.map((count) => count / all.length / width),
    },
  };
}

function predictedOf(observation: Observation, days: number, parts: readonly Replicates[]): PredictedSeries {
  const rows = shownRows(observation, days);
  const each = parts[0].expected.length / rows.length;
  const [expected, reported] = (["expected", "reported"] as const).map((key) =>
    rows.map((_, row) => {
      const draws = Float64Array.from(
        { length: parts.length * each },
        (_draw, at) => parts[Math.floor(at / each)][key][(at % each) * rows.length + row],
      );
      return quantiles(draws, SHARES).map((value) => orNull(toDigits(value, 6)));
    }),
  );
  const isInside = ({ value }: { value: number }, row: number): boolean =>
    value >= (reported[row][0] ?? Number.NaN) && value <= (reported[row][SHARES.length - 1] ?? Number.NaN);
  const scatters = parts.flatMap((part) => part.scatters);
  return {
    days: rows.map(({ day }) => day),
    expected: transpose(expected),
    reported: transpose(reported),
    covered: rows.filter(isInside).length / rows.filter(({ value }) => !Number.isNaN(value)).length,
    scatter: scatters.length > 0 ? summaryOf(Float64Array.from(scatters)) : undefined,
  };
}
