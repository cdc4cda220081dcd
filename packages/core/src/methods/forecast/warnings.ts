import { listOf, message, range, type Value, type Warning } from "@wabah/base";
import type { Point } from "./filter/course";
import type { Drift } from "./filter/drift";
import type { Filtered } from "./filter/filter";
import type { Reading } from "./filter/gaussian";
import type { Observed } from "./observed";
import { logged } from "./pool/history";
import type { ForecastResult } from "./result";
import type { SeriesForecast } from "./series";
import { LEAST_RECORD, overallSkill } from "./track";

/** The last rows on which the model is judged. It fails by missing this much, and this many times what the last count does. */
const FOLLOWING = { rows: 12, miss: 0.25, times: 2 };
/** With less than this share of the susceptible left, a few more weeks of cases use up the rest. */
const FEW_LEFT = 0.2;

export function columnWarnings(
  { column, counts }: Observed,
  own: SeriesForecast,
  track: ForecastResult["track"][string],
  day: Value,
): Warning[] {
  const warnings: Warning[] = [];
  const count = counts[counts.length - 1];
  if (own.isDoubted && count >= 0)
    warnings.push(message(logged(count) < own.level ? "doubted-count/low" : "doubted-count/high", { column, day }));
  const [skill, [{ forecasts }]] = [overallSkill(track), track];
  if (forecasts === 0) warnings.push(message("short-record/none", { column }));
  else if (forecasts < LEAST_RECORD) warnings.push(message("short-record", { column, count: forecasts }));
  else if (skill !== null && skill >= 1) warnings.push(message("worse-than-naive/forecast", { column, skill }));
  return warnings;
}

/** The pool can forecast well without the model, but Rt and the scenarios rest on it alone. */
export function filterWarnings(
  { restarts, outlooks }: Filtered,
  readings: readonly (readonly Reading[])[],
  columns: readonly string[],
  dayName: (row: number) => Value,
): Warning[] {
  if (restarts.length > 0) return [message("unfollowed/restarted", { day: dayName(restarts[restarts.length - 1]) })];
  return columns
    .filter((_, index) => isUnfollowed(outlooks[index][0], readings[index]))
    .map((column) => message("unfollowed/poorly", { column }));
}

/** Where nothing drifts that sets two columns' ratio, the scenarios start from a compromise that suits neither. */
export function disagreementWarnings(misses: readonly number[], columns: readonly string[]): Warning[] {
  const missed = columns.filter((_, index) => Math.abs(misses[index]) > FOLLOWING.miss);
  return missed.length > 0
    ? [message("unfollowed/at-odds", { columns: listOf(missed.map((column) => `"${column}"`)) })]
    : [];
}

/**
 * No count says how many are immune, and the filter makes up for too many with a faster transmission. What immunity has
 * taken from Rt since the first day measures it, in a model of any shape.
 */
export function exhaustionWarnings({ course, start }: Drift, point: Point, day: number): Warning[] {
  const left = course.rt(point, day) / course.rt({ ...point, state: start.state }, day);
  return left < FEW_LEFT ? [message("unfollowed/exhausted", { share: FEW_LEFT })] : [];
}

/** The filter shares a change out among such parameters by where it began, and the scenarios' ranges do not show it. */
export function confoundingWarnings(names: readonly string[]): Warning[] {
  return names.length > 1 ? [message("unfollowed/confounded", { names: listOf(names, 8) })] : [];
}

function isUnfollowed(expected: ArrayLike<number>, readings: readonly Reading[]): boolean {
  const misses = range(readings.length - 1)
    .map((row) => [expected[row], readings[row].value].map((guess) => Math.abs(readings[row + 1].value - guess)))
    .filter((pair) => pair.every(Number.isFinite))
    .slice(-FOLLOWING.rows);
  const [own, carried] = [0, 1].map((side) => misses.reduce((total, pair) => total + pair[side], 0) / misses.length);
  return own > Math.max(FOLLOWING.miss, FOLLOWING.times * carried);
}
