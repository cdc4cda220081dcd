import { byName, ComputationError, message, orNull, type Warning } from "@wabah/base";
import { printExpression } from "../../language/expression/print";
import { namesOf } from "../../model/model";
import { mean } from "../probability/statistics";
import { type Fit, lastKeptDayOf, type Point } from "./fit";
import type { FitResult, FittedParameter, HeldOutSeries } from "./result";
import { slopeAt, valueAt } from "./scale";
import type { Candidate, Failed, Search } from "./search";
import { agreementOf, fitWarnings } from "./warnings";

/** Where a search ended. */
export type Summit = Pick<Candidate, "shares" | "spread" | "objective" | "margin" | "dispersions">;

/** What the later stages of a study take from its fit. */
export interface Fitted extends Summit {
  /** For a posterior or a profile: the different places at which the searches ended, the best first. */
  summits?: Summit[];
}

const MOST_SUMMITS = 16;
/** Searches that end within this share of every range have ended at one place. */
const SAME_PLACE = 1e-3;

/** `searches` are those of the fit, and then any of the hold-out's. */
export function concludeFit(
  fit: Fit,
  searches: readonly Search[],
): { fitted: Fitted; result: FitResult; warnings: Warning[] } {
  const candidates = ranked(searches.slice(0, fit.starts));
  const [best] = candidates;
  const { shares, spread } = best;
  const parameters = fit.estimates.map((estimate, i): FittedParameter => {
    const deviation = Math.sqrt(Math.max(0, spread.covariance[i][i]));
    const isFlat = spread.flat.flat().includes(i);
    const reach = isFlat ? 1 : spread.reach * deviation;
    const { of, from, range, prior } = estimate;
    return {
      value: valueAt(estimate, shares[i]),
      lower: valueAt(estimate, shares[i] - reach),
      upper: valueAt(estimate, shares[i] + reach),
      standardError: isFlat ? null : deviation * slopeAt(estimate, shares[i]),
      range,
      of,
      from,
      prior: prior && { kind: prior.kind, parameters: prior.parameters },
    };
  });
  const result: FitResult = {
    method: fit.method,
    parameters: byName(namesOf(fit.estimates), parameters),
    objective: best.misfit,
    aic: orNull(best.aic),
    observations: best.observations,
    starts: { tried: fit.starts, agreeing: agreementOf(candidates).agreeing },
    series: fit.observations.map(({ model, column, series, points, period, incomplete }, index) => ({
      model: printExpression(model),
      column,
      series,
      days: points.map(({ day }) => day),
      since: points[0].since === undefined ? undefined : points.map(({ since }) => since as number),
      period,
      incomplete: incomplete && { day: incomplete.day, since: incomplete.since, observed: incomplete.value },
      observed: points.map(({ value }) => value),
      fitted: best.fitted[index],
      residuals: best.residuals[index],
      dispersion: best.dispersions?.[index],
    })),
    holdOut:
      fit.holdOut > 0 ? { days: fit.holdOut, series: heldOut(fit, ranked(searches.slice(fit.starts))[0]) } : undefined,
  };
  const summits = fit.samples > 0 || fit.isProfiled ? summitsOf(candidates) : undefined;
  return { fitted: { ...summitOf(best), summits }, result, warnings: fitWarnings(fit, result, candidates) };
}

function summitOf({ shares, spread, objective, margin, dispersions }: Candidate): Summit {
  return { shares, spread, objective, margin, dispersions };
}

function summitsOf(candidates: readonly Candidate[]): Summit[] {
  const summits: Summit[] = [];
  for (const candidate of candidates) {
    const isSame = ({ shares }: Summit): boolean =>
      shares.every((share, i) => Math.abs(share - candidate.shares[i]) < SAME_PLACE);
    if (summits.length < MOST_SUMMITS && !summits.some(isSame)) summits.push(summitOf(candidate));
  }
  return summits;
}

function ranked(searches: readonly Search[]): Candidate[] {
  const candidates = searches.filter((search) => "shares" in search);
  if (candidates.length > 0) return candidates.sort((a, b) => a.objective - b.objective);
  const [{ cause }] = searches as readonly Failed[];
  throw new ComputationError(message("no-fit", { cause }));
}

function heldOut(fit: Fit, { fitted }: Candidate): HeldOutSeries[] {
  const end = lastKeptDayOf(fit);
  return fit.observations.flatMap(({ column, points, period }, index) => {
    const first = points.findIndex(({ day }) => day > end);
    if (first < 1) return [];
    const [later, forecast, { value: carried }] = [points.slice(first), fitted[index].slice(first), points[first - 1]];
    const lengthOf = ({ day, since }: Point): number => (period && since !== undefined ? day - since : 1);
    const carriedTo = (point: Point): number => carried * (lengthOf(point) / lengthOf(points[first - 1]));
    return {
      column,
      days: later.map(({ day }) => day),
      observed: later.map(({ value }) => value),
      forecast,
      carried,
      error: orNull(mean(later.map(({ value }, row) => Math.abs(value - (forecast[row] ?? Number.NaN))))),
      carriedError: mean(later.map((point) => Math.abs(point.value - carriedTo(point)))),
    };
  });
}
