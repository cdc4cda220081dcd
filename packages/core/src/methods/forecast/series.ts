import { range } from "@wabah/base";
import type { Reading } from "./filter/gaussian";
import { type DailyPrediction, predictDaily, weeksFor } from "./pool/daily";
import { countingVariance, type History, type Outlook } from "./pool/history";
import { JUDGED_LEADS, type Weights } from "./pool/pool";
import { type Prediction, predict } from "./pool/predict";
import { REPORT_NOISE } from "./pool/spread";
import { lagOf, trendOf } from "./pool/trend";
import { evenedOut, WEEK, weekdayFactors, weeklyTotals, withoutBacklogs } from "./pool/weekdays";

/** A logged count without the noise of its report. */
export interface Underlying {
  centre: number;
  spread: number;
}

/** One column's forecasts. A block is a week of a daily table, and one row of any other. */
export interface SeriesForecast extends Pick<Prediction, "centres" | "spreads"> {
  /** Where the spreads below the centres differ from those above. */
  below?: Outlook;
  weights: Weights;
  /** Of the block that has just ended, with the lag of its smoothing made good. */
  level: number;
  /** The blocks on which the forecasters are judged. */
  blocks: Underlying[];
  /** Whether the last block was too far from the rest to be believed. */
  isDoubted: boolean;
}

/** The leads that the model has to give. */
export function leadsFor(days: number, horizon: number): number {
  return days === 1 ? WEEK * weeksFor(horizon) : Math.max(horizon, JUDGED_LEADS);
}

/** The counts as the model's filter should see them: logged, without faults or weekdays, and with their variances. */
export function readingsOf({ counts, days }: History): Reading[] {
  const cleaned = days === 1 ? withoutBacklogs(counts) : counts;
  const { level, noise, trusted } = trendOf(
    days === 1 ? evenedOut(cleaned, weekdayFactors(cleaned, weeklyTotals(cleaned))) : cleaned,
  );
  // A run of zeros would otherwise take the infected so low that no new outbreak could bring them back.
  return Array.from(trusted, (value, row) => ({
    value: Math.max(value, 0.1),
    variance: noise[row] + REPORT_NOISE * countingVariance(level[row]),
  }));
}

/** `modelled` has what the model expects of each column, and `leaders` the column that it comes of, if any. */
export function forecastSeries(
  histories: readonly History[],
  horizon: number,
  modelled: readonly Outlook[],
  leaders: readonly (number | undefined)[],
): SeriesForecast[] {
  const leadersFirst = <T>(make: (index: number, leader?: T) => T): T[] => {
    const heads = leaders.map((leader, index) => (leader === undefined ? make(index) : undefined));
    return leaders.map((leader, index) => heads[index] ?? make(index, heads[leader as number]));
  };
  if (histories[0].days === 1) {
    return leadersFirst<DailyPrediction>((index, leader) =>
      predictDaily(histories[index].counts, horizon, modelled[index], leader),
    ).map((daily) => seriesForecastOf(daily, daily.weeks[(histories[0].counts.length - 1) % WEEK]));
  }
  return leadersFirst<Prediction>((index, leader) => predict(histories[index], horizon, modelled[index], leader)).map(
    (prediction) => seriesForecastOf(prediction, prediction),
  );
}

function seriesForecastOf(
  { centres, spreads, below }: Pick<SeriesForecast, "centres" | "spreads" | "below">,
  inBlocks: Prediction,
): SeriesForecast {
  const { level, noise, trusted } = inBlocks.trend;
  const last = level.length - 1;
  const blocks = range(JUDGED_LEADS).map((lead) => {
    const [centre, spread] = [inBlocks.centres[lead][last], inBlocks.spreads[lead][last]];
    const variance = spread ** 2 - noise[last] - countingVariance(centre);
    return { centre, spread: Math.max(Math.sqrt(Math.max(0, variance)), spread / 3) };
  });
  return {
    centres,
    spreads,
    below,
    weights: inBlocks.weights,
    level: level[last] + lagOf(inBlocks.trend),
    blocks,
    isDoubted: Number.isNaN(trusted[last]),
  };
}
