import { forecast, InputError } from "../../packages/core/src";
import { baselineForecast, intervalScore, logScore } from "../../packages/core/src/methods/forecast/score";
import type { Trial } from "./tally";

export interface Counts {
  dates: string[];
  values: (number | null)[];
  population: number;
}

export interface Plan {
  horizon: number;
  /** The rows that the first forecast sees. */
  first: number;
  every: number;
}

const BASELINE_PATHS = 4000;

/** Forecasts from the table cut short at one row after another. A cut that is refused, as after a long gap, has no trial. */
export function rollingTrials({ dates, values, population }: Counts, { horizon, first, every }: Plan): Trial[] {
  const lines = dates.map((date, row) => `${date},${values[row] ?? ""}`);
  const trials: Trial[] = [];
  for (let rows = first; rows < values.length; rows += every) {
    const last = values[rows - 1];
    if (last === null || last < 0) continue;
    const changes = values
      .slice(1, rows)
      .flatMap((value, row) => (value === null || values[row] === null ? [] : value - values[row]));
    try {
      const { series } = forecast(["date,new", ...lines.slice(0, rows)].join("\n"), {
        column: "new",
        population,
        horizon,
      });
      for (const [lead, baseline] of baselineForecast(last, changes, horizon, BASELINE_PATHS).entries()) {
        const { to, quantiles } = series.new[lead];
        const count = values[dates.indexOf(`${to}`)] ?? -1;
        if (count >= 0)
          trials.push({
            quantiles,
            count,
            baseline: { plain: intervalScore(baseline, count), log: logScore(baseline, count) },
          });
      }
    } catch (error) {
      if (!(error instanceof InputError && error.problems[0].code === "too-few-rows")) throw error;
    }
  }
  return trials;
}
