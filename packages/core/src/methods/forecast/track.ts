import { orNull, range, sumOf } from "@wabah/base";
import { baselineForecast, covers, logScore } from "./score";

/** How the forecasts for one horizon have done. The figures are `null` while there are none. */
export interface TrackRecord {
  horizon: number;
  forecasts: number;
  /** Their log score over the baseline's. Below 1 is better than carrying the last count on. */
  skill: number | null;
  /** The shares of the counts that fell in the central 50% and 95% ranges. */
  cover50: number | null;
  cover95: number | null;
}

/** A forecast that was made, and the count that came. */
export interface Verdict {
  quantiles: readonly number[];
  baseline: readonly number[];
  count: number;
}

export function trackRecordOf(horizon: number, verdicts: readonly Verdict[]): TrackRecord {
  const sum = (of: (verdict: Verdict) => number | boolean): number =>
    verdicts.reduce((total, verdict) => total + Number(of(verdict)), 0);
  return {
    horizon,
    forecasts: verdicts.length,
    skill: orNull(
      sum(({ quantiles, count }) => logScore(quantiles, count)) /
        sum(({ baseline, count }) => logScore(baseline, count)),
    ),
    cover50: orNull(sum(({ quantiles, count }) => covers(quantiles, 0.5, count)) / verdicts.length),
    cover95: orNull(sum(({ quantiles, count }) => covers(quantiles, 0.95, count)) / verdicts.length),
  };
}

/** With fewer forecasts behind it, a record says little. */
export const LEAST_RECORD = 8;

/** The skill as one figure, in which the horizons count alike. Those with a short record count only if all have one. */
export function overallSkill(track: readonly TrackRecord[]): number | null {
  const longer = track.filter(({ forecasts }) => forecasts >= LEAST_RECORD);
  const skills = (longer.length > 0 ? longer : track).flatMap(({ skill }) => skill ?? []);
  return orNull(sumOf(skills) / skills.length);
}

/**
 * Scores the forecast from every row against the counts that followed, and against the baseline from the same row. It
 * begins `warmUp` rows after the first case.
 */
export function backtest(
  counts: Float64Array,
  horizon: number,
  warmUp: number,
  forecastFrom: (row: number, lead: number) => number[],
): TrackRecord[] {
  const verdicts = range(horizon).map((): Verdict[] => []);
  const first = counts.findIndex((count) => count > 0);
  const changes: number[] = [];
  for (let row = 1; first >= 0 && row < counts.length - 1; row++) {
    if (!Number.isNaN(counts[row] - counts[row - 1])) changes.push(counts[row] - counts[row - 1]);
    if (row < first + warmUp || !(counts[row] >= 0) || changes.length === 0) continue;
    for (const [lead, baseline] of baselineForecast(counts[row], changes, horizon).entries()) {
      const [quantiles, count] = [forecastFrom(row, lead), counts[row + lead + 1]];
      if (count >= 0 && !Number.isNaN(quantiles[0])) verdicts[lead].push({ quantiles, baseline, count });
    }
  }
  return verdicts.map((own, lead) => trackRecordOf(lead + 1, own));
}
