import { range, sumOf } from "@wabah/base";

export const WEEK = 7;

/** A day with more than this many times the most of the two weeks before it has a backlog in it. */
const BACKLOG = 3;
const MEMORY = 0.88;
/** A week of this many cases a day tells as much about the weekdays as any. */
const AMPLE = 20;
/** A day that usually reports less than this share of an even day's count says little. */
const QUIET = 0.2;
/** Weekdays that differ by up to this many times their counting variance are taken to be alike. */
const CHANCE = 1.3;
/** A plain James-Stein estimate has 1, and gives cases to a day on which the office is clearly closed. */
const STEEPNESS = 4;

/** Daily counts with each backlog cut down to the most of the days before, and without the negative ones. */
export function withoutBacklogs(counts: Float64Array): Float64Array {
  return counts.map((count, row) => {
    const before = counts.subarray(Math.max(0, row - 2 * WEEK), row);
    const most = before.reduce((highest, other) => Math.max(other, highest), 0);
    if (!(count >= 0)) return Number.NaN;
    return row >= WEEK && most > 0 && count > BACKLOG * most + 20 ? most : count;
  });
}

/** The count of the seven days up to each row. A few missing days are made up from the rest. */
export function weeklyTotals(counts: Float64Array): Float64Array {
  return counts.map((_, row) => {
    const days = counts.subarray(Math.max(0, row + 1 - WEEK), row + 1).filter((count) => count >= 0);
    const isEnough = row >= WEEK - 1 && 2 * days.length > WEEK;
    return isEnough ? (sumOf(days) * WEEK) / days.length : Number.NaN;
  });
}

/**
 * As known at each row, how much each weekday reports against an even day. The weekday of a row is `row % 7`. The
 * factors are drawn toward 1 as far as counting noise could explain their differences.
 */
export function weekdayFactors(counts: Float64Array, totals: Float64Array): number[][] {
  const [sums, weights] = [0, 1].map(() => range(WEEK).map(() => 0.15));
  // The Poisson variance of each sum, were all weekdays alike.
  const variances = new Float64Array(WEEK);
  return Array.from(counts, (count, row) => {
    const [weekday, even] = [row % WEEK, totals[row] / WEEK];
    if (count >= 0 && even > 0) {
      const weight = Math.min(1, even / AMPLE);
      const kept = MEMORY ** weight;
      sums[weekday] = kept * sums[weekday] + (weight * count) / even;
      weights[weekday] = kept * weights[weekday] + weight;
      variances[weekday] = kept ** 2 * variances[weekday] + weight ** 2 / even;
    }
    const ratios = sums.map((sum, day) => sum / weights[day]);
    const mean = sumOf(ratios) / WEEK;
    const noise = sumOf(weights.map((weight, day) => variances[day] / weight ** 2));
    const scatter = sumOf(ratios.map((ratio) => (ratio - mean) ** 2));
    const evidence = scatter > CHANCE * noise ? 1 - ((CHANCE * noise) / scatter) ** STEEPNESS : 0;
    return ratios.map((ratio) => 1 + evidence * (ratio / mean - 1));
  });
}

/** Each count as it would be if every weekday reported alike. */
export function evenedOut(counts: Float64Array, factors: readonly number[][]): Float64Array {
  return counts.map((count, row) => {
    const factor = factors[row - 1]?.[row % WEEK] ?? 1;
    return factor > QUIET ? count / factor : Number.NaN;
  });
}
