import { boundsOf, sumOf } from "@wabah/base";
import { stepsOf } from "./spacing";

/** A smooth climb can be either: exponential growth has the same shape as its own running total. */
export type Climb = "total" | "counts" | "unclear";

/** Names that can mean nothing else. Indonesian forms write "s.d. bulan ini", up to this month. */
const RUNNING_NAME =
  /[ck]umul|(^|[^a-z])(ytd|to[ _-]date|(s[./]?d\.?|sampai( dengan)?)[ _]?(hari|minggu|bulan|bln|triwulan|saat)[ _]ini)([^a-z]|$)/i;
const CUMULATIVE_NAME = /total|(^|[^a-z])[ck]um([^a-z]|$)/i;
const FRESH_NAME = /(^|[^a-z])(new|daily|weekly|monthly|baru|harian|mingguan|bulanan)([^a-z]|$)/i;
/** Rounding alone keeps a third difference below this. */
const ROUNDING = 4;
/** The median of a squared standard normal. */
const MEDIAN_SQUARE = 0.455;
/** The share of a Poisson's variance below which values are too even to be counts. */
const TOO_EVEN = 0.2;
const LONG_CLIMB = 20;
/** A column that repeats its value on so many rows, against such odds for counts, is a running total. */
const STANDSTILL = { rows: 6, odds: 1e4 };

export function hasCumulativeName(name: string): boolean {
  return RUNNING_NAME.test(name) || (CUMULATIVE_NAME.test(name) && !FRESH_NAME.test(name));
}

/** Whether the word itself is in a name, however it is cut short. "Total" is not enough here. */
export function mentionsCumulative(name: string): boolean {
  return /[ck]um/i.test(name);
}

/** By more than "Total", which heads the sum of a row's columns as often. */
export function isCalledCumulative(name: string): boolean {
  return hasCumulativeName(name.replace(/total/gi, " "));
}

export function looksCumulative(name: string, values: readonly (number | null)[]): boolean {
  return climbOf(name, values) === "total";
}

/**
 * Enough to overrule a request to add the rows up: its name says so, or it has climbed for long and scatters as data
 * does.
 */
export function isSurelyCumulative(name: string, cells: readonly (number | null)[]): boolean {
  if (RUNNING_NAME.test(name)) return looksCumulative(name, cells);
  const values = cells.filter((value) => value !== null);
  return values.length >= 3 * LONG_CLIMB && isNoisy(values) && looksCumulative("", values);
}

/**
 * Tells a running total from counts that grow. Counts scatter at least as a Poisson of their size does, and so often
 * fall. A total scatters only as its rises do, and falls only to be corrected. A name such as "Total" lowers the bar,
 * and so does a total in the column beside it.
 */
export function climbOf(name: string, cells: readonly (number | null)[], isBesideTotal = false): Climb {
  const values = cells.filter((value) => value !== null);
  const steps = stepsOf(values);
  const isNamed = hasCumulativeName(name);
  const falls = steps.filter((step) => step < 0).length;
  const isSaid = (RUNNING_NAME.test(name) || (isBesideTotal && !FRESH_NAME.test(name))) && values.some(Boolean);
  if (falls === 0 && steps.length > 0 && (isSaid || standsStill(values))) return "total";
  if (!climbs(steps, isNamed)) return "counts";
  if (falls === 0 && startsAsSum(values)) return isNamed || !FRESH_NAME.test(name) ? "total" : "unclear";
  const correction = values.findIndex(isCorrection);
  const mended =
    correction < 0
      ? values
      : values.with(correction, Math.round((values[correction - 1] + values[correction + 1]) / 2));
  if (!isNoisy(mended)) return isNamed || levelsOff(steps) || correction >= 0 ? "total" : "unclear";
  const dispersion = dispersionOf(values);
  const expected = expectedFalls(values, Math.max(1, dispersion));
  if (dispersion < TOO_EVEN || expected >= 4 * falls + 3) return "total";
  if (isNamed) return falls >= 2 && 2 * falls >= expected && !/[ck]um/i.test(name) ? "counts" : "total";
  if (falls > 0) return "counts";
  // Only counts as regular as a Poisson's can rise for long without one fall.
  return steps.length >= LONG_CLIMB && Math.abs(Math.log2(dispersion)) > 1 ? "total" : "unclear";
}

function climbs(steps: readonly number[], isNamed: boolean): boolean {
  const [rises, falls] = [1, -1].map((sign) => steps.filter((step) => sign * step > 0));
  const [risen, fallen] = [rises, falls].map((own) => Math.abs(sumOf(own)));
  if (!isNamed) return rises.length >= Math.max(5, 5 * falls.length) && fallen <= risen / 8;
  return rises.length >= Math.max(2, 2 * falls.length) && (fallen <= risen / 2 || 20 * falls.length <= rises.length);
}

/** The total of an outbreak that is over, or of a rare disease, rises on only a few rows. */
function standsStill(values: readonly number[]): boolean {
  const begun = values.filter((value) => value >= 1);
  const still = begun.filter((value, row) => value === begun[row - 1]);
  // A Poisson count equals its mean about once in sqrt(2 pi mean) times.
  const odds = still.reduce((product, value) => product * Math.sqrt(2 * Math.PI * value), 1);
  const isLong = still.length >= Math.max(STANDSTILL.rows, begun.length / 2) && odds >= STANDSTILL.odds;
  return isLong && values[values.length - 1] > values[0];
}

function thirdDifferences(values: readonly number[]): number[] {
  return stepsOf(stepsOf(stepsOf(values)));
}

/** Chance makes third differences swing from side to side, which those of a model's curve or an average do not. */
function isNoisy(values: readonly number[]): boolean {
  const bends = thirdDifferences(values).map((bend) => (Math.abs(bend) < ROUNDING ? 0 : bend));
  const swings = bends.filter((bend, at) => bend * bends[at + 1] < 0).length;
  return values.every(Number.isInteger) && swings >= Math.max(2, bends.length / 20);
}

/**
 * The variance over the mean. A count's square root has a quarter of that, and a third difference twenty times as much.
 */
function dispersionOf(values: readonly number[]): number {
  const bends = thirdDifferences(values.filter((value) => value > 0).map(Math.sqrt));
  const squares = Float64Array.from(bends, (bend) => bend ** 2 / 5).sort();
  return squares[squares.length >> 1] / MEDIAN_SQUARE;
}

/** How often counts with this trend and dispersion would fall. The logistic stands in for the normal distribution. */
function expectedFalls(values: readonly number[], dispersion: number): number {
  return values.reduce((total, value, row) => {
    if (row === 0 || value <= 0) return total;
    const [from, to] = [Math.max(0, row - 3), Math.min(values.length - 1, row + 2)];
    const slope = (values[to] - values[from]) / (to - from);
    return total + 1 / (1 + Math.exp((1.7 * (slope + 0.5)) / Math.sqrt(2 * dispersion * value)));
  }, 0);
}

/**
 * Growing counts that are added up from the first row go 1 : 2 : 3 at first, and only then settle to their own pace.
 */
function startsAsSum(values: readonly number[]): boolean {
  const [first, second, third] = values.filter((value) => value > 0);
  const [before, last] = values.slice(-2);
  const settles = last < 1.5 * before && last - before > 2 * first;
  return first >= 3 && second >= 1.9 * first && third >= 1.5 * second && settles;
}

/** Counts turn down soon after they stop rising, where a total stays. */
function levelsOff(steps: readonly number[]): boolean {
  const [, steepest] = boundsOf(steps);
  const tail = steps.slice(-Math.max(5, Math.ceil(steps.length / 5)));
  return tail.every((step) => step >= 0 && step <= steepest / 4);
}

/** A fall for one row, after which the climb goes on. Small counts do that by chance. */
function isCorrection(value: number, row: number, values: readonly number[]): boolean {
  return value >= 20 && value < values[row - 1] && values[row + 1] > values[row - 1];
}
