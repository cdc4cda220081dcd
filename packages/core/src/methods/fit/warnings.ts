import { formatNumber, listOf, message, phrase, range, type Value, type Warning } from "@wabah/base";
import { dot, largest } from "../../language/linear/vector";
import type { Estimate, Fit } from "./fit";
import type { FitResult, FittedSeries } from "./result";
import { valueAt } from "./scale";
import type { Candidate } from "./search";

const ON_BOUND = 1e-7;
/** Estimates so correlated as this are reported if each is also loose, with an interval of more than twofold. */
const CORRELATED = 0.95;
/**
 * Standard errors by which the signs of independent residuals agree in one fit of a hundred. One season of weekly rows
 * could never reach a stricter bar.
 */
const BY_CHANCE = 2.33;

/** How many starts ended at the best fit, and any that fits as well with values outside its intervals. */
export function agreementOf([best, ...others]: readonly Candidate[]): { agreeing: number; rival?: Candidate } {
  const { covariance, reach, flat } = best.spread;
  const isElsewhere = ({ shares }: Candidate): boolean =>
    shares.some(
      (share, i) =>
        !flat.flat().includes(i) && Math.abs(share - best.shares[i]) > 2 * reach * Math.sqrt(covariance[i][i]) + 1e-4,
    );
  const asGood = others.filter(({ objective }) => objective - best.objective <= best.margin);
  return { agreeing: 1 + asGood.filter((other) => !isElsewhere(other)).length, rival: asGood.find(isElsewhere) };
}

export function fitWarnings(fit: Fit, result: FitResult, candidates: readonly Candidate[]): Warning[] {
  const [best] = candidates;
  const { overdispersion } = best.spread;
  const bounded = fit.estimates.flatMap(({ name, range: ends, written = ends }, i) => {
    const end = [0, 1].find((share) => Math.abs(best.shares[i] - share) < ON_BOUND);
    if (end === undefined) return [];
    if (ends[end] !== written[end]) return [message("at-bound/prior", { name, bound: ends[end] })];
    return [message(end === 0 ? "at-bound/lower" : "at-bound/upper", { name, bound: ends[end] })];
  });
  const beaten = (result.holdOut?.series ?? [])
    .filter(({ error, carriedError }) => error === null || error > carriedError)
    .map(({ column, error, carriedError: carried }) =>
      message("worse-than-naive", { days: fit.holdOut, column, error: error ?? formatNumber(null), carried }),
    );
  const streaky = fit.observations.filter((_, index) => runsInStreaks(result.series[index]));
  const others = [
    !best.converged && message("not-converged/fit"),
    overdispersion && fit.samples === 0 && message("overdispersed", { factor: overdispersion }),
    fit.samples > 0 || fit.isProfiled ? likelihoodWarnings(fit, result, overdispersion) : [],
    streaky.length > 0 &&
      message("correlated-residuals", { columns: listOf(streaky.map(({ column }) => `"${column}"`)) }),
    ...streaky.map(({ column, mayBeTotal }) => mayBeTotal && message("cumulative-as-daily", { column })),
  ];
  return [
    ...bounded,
    ...startWarnings(fit, candidates),
    ...confounded(fit, result, best),
    ...others.flatMap((warning) => warning || []),
    ...beaten,
  ];
}

function startWarnings({ starts, estimates, samples }: Fit, candidates: readonly Candidate[]): Warning[] {
  const { agreeing, rival } = agreementOf(candidates);
  // The further starts of a posterior look for other summits, and ask for no more agreement.
  const asked = samples > 0 ? Math.min(starts, 16) : starts;
  if (!rival) return 2 * agreeing < asked ? [message("starts-disagree/few", { agreeing, starts })] : [];
  return [message("starts-disagree/rival", { values: valuesPhrase(estimates, rival.shares) })];
}

/** "beta = 0.3, gamma = 0.1". */
export function valuesPhrase(estimates: readonly Estimate[], shares: readonly number[]): Value {
  return listOf(
    estimates.map((estimate, i) =>
      phrase("starts-disagree/value", { name: estimate.name, value: valueAt(estimate, shares[i]) }),
    ),
  );
}

/** A likelihood is taken at its word, so it has to be told when the data scatters otherwise. */
function likelihoodWarnings(fit: Fit, { series }: FitResult, overdispersion?: number): Warning[] {
  if (overdispersion)
    return [message("overdispersed/likelihood", { factor: overdispersion, times: Math.sqrt(overdispersion) })];
  if (!fit.isWeighted) return [];
  const variances = series.flatMap(({ residuals }, i) => {
    const values = residuals.filter((value) => value !== null);
    return values.length < 8 ? [] : (fit.observations[i].weight * dot(values, values)) / values.length;
  });
  const times = Math.sqrt(Math.max(...variances) / Math.min(...variances));
  return times > 2 && times < Infinity ? [message("uneven-weights", { times })] : [];
}

function confounded(
  { estimates }: Fit,
  { parameters }: FitResult,
  { spread: { covariance, flat } }: Candidate,
): Warning[] {
  const indices = range(estimates.length).filter((i) => !flat.flat().includes(i));
  const isLoose = (i: number): boolean => {
    const { lower, upper, range: ends } = parameters[estimates[i].name];
    return upper - lower > largest([lower, upper]) / 2 || (lower === ends[0] && upper === ends[1]);
  };
  const isTied = (i: number, j: number): boolean =>
    covariance[i][j] ** 2 > CORRELATED ** 2 * covariance[i][i] * covariance[j][j];
  const loose = indices.filter(isLoose);
  const tied = loose.map((i) => loose.filter((j) => isTied(i, j))).filter((group) => group.length > 1);
  const unknown = loose.filter((i) => {
    const { lower, upper, range: ends } = parameters[estimates[i].name];
    return lower === ends[0] && upper === ends[1] && !tied.flat().includes(i);
  });
  const groups = [...flat, ...tied, ...unknown.map((i) => [i])].map((group) => group.map((i) => estimates[i].name));
  return [...new Map(groups.map((names) => [names.join(), names])).values()].map((names) =>
    names.length > 1
      ? message("unidentifiable/several", { names: listOf(names) })
      : message("unidentifiable/one", { name: names[0] }),
  );
}

/** Intervals assume independent errors. Residuals at the level of the solver's noise say nothing either way. */
function runsInStreaks({ residuals, observed, fitted }: FittedSeries): boolean {
  const values = residuals.filter((value) => value !== null);
  const misfit = largest(observed.map((value, row) => value - (fitted[row] ?? 0)));
  if (values.length < 8 || Math.min(misfit, largest(values) * 1e3) < 1e-3 * largest(observed)) return false;
  // Signs are not swayed by the few large residuals round a peak.
  const signs = values.map(Math.sign).filter((_, row) => Math.abs(observed[row]) > 0);
  const alike = dot(signs.slice(1), signs) / signs.length;
  return alike > Math.max(0.5, BY_CHANCE / Math.sqrt(signs.length));
}
