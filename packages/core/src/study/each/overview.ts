import { addDays, boundsOf, orNull, range, toDigits } from "@wabah/base";
import type { Outset } from "../../methods/forecast/outset";
import type { ForecastResult } from "../../methods/forecast/result";
import { quantileAt } from "../../methods/forecast/score";
import { overallSkill } from "../../methods/forecast/track";
import type { PlaceOverview, Trend } from "../place";
import type { StudyResult } from "../study";

const SKETCH_POINTS = 28;

export function overviewOf(name: string, result: StudyResult, outset: Outset | undefined): PlaceOverview {
  const { forecast, start, data, warnings } = result.summary;
  const last = forecast?.history.days.at(-1) ?? data?.last ?? 0;
  return {
    name,
    ends: start === undefined ? last : addDays(start, last),
    warnings: warnings.length,
    sketch: forecast ? forecast.history.counts[forecast.columns[0]].slice(-SKETCH_POINTS) : curveSketch(result),
    trend: forecast && outset && trendOf(forecast, outset),
    outcomes: result.scenarios[0].outcomes,
    byChance: result.summary.stochastic && true,
  };
}

function trendOf(
  { columns: [column, ...others], period, rising, series, track }: ForecastResult,
  { growth }: Outset,
): Trend {
  const [{ to, day }] = series[column].slice(-1);
  return {
    ...(others.length > 0 && { column }),
    period,
    until: to ?? day,
    skill: overallSkill(track[column]),
    rising: rising[column],
    growth: orNull(growth[0]),
    ahead: series[column].map(({ quantiles }) => [
      quantileAt(quantiles, 0.025),
      quantileAt(quantiles, 0.5),
      quantileAt(quantiles, 0.975),
    ]),
  };
}

/** The highest value of each stretch, so that no peak is lost. */
function curveSketch({ summary, curves }: StudyResult): (number | null)[] {
  const curve = curves[0].at(summary.series.findIndex(({ name }) => name === summary.focus)) ?? new Float64Array();
  const width = Math.max(1, Math.ceil(curve.length / SKETCH_POINTS));
  return range(Math.ceil(curve.length / width)).map((stretch) => {
    const [, highest] = boundsOf(curve.subarray(stretch * width, (stretch + 1) * width));
    return orNull(toDigits(highest, 3));
  });
}
