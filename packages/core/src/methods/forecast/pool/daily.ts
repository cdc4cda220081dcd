import { range, sumOf } from "@wabah/base";
import { countingVariance, logged, type Outlook, trailingMeans, unlogged } from "./history";
import { JUDGED_LEADS } from "./pool";
import { type Prediction, predict } from "./predict";
import { regress } from "./regression";
import { calibrated, REPORT_NOISE } from "./spread";
import { WEEK, weekdayFactors, weeklyTotals, withoutBacklogs } from "./weekdays";

export interface DailyPrediction extends Pick<Prediction, "centres" | "spreads"> {
  /**
   * The spreads below the centres. A day that went unreported is far below, and says nothing of how high one can be.
   */
  below: Outlook;
  /** Of the weeks that end on each weekday. Row `row` ends week `floor(row / 7)` of `weeks[row % 7]`. */
  weeks: Prediction[];
}

/** The weeks ahead that a horizon of days needs. A week's count stands for its middle day. */
export function weeksFor(horizon: number): number {
  return Math.max(JUDGED_LEADS, Math.ceil((horizon + 3) / WEEK));
}

/**
 * Forecasts the weeks that follow each day, in which weekdays and most late reports cancel out, and shares them out to
 * their days. `model` has the compartmental model's days for all those weeks.
 */
export function predictDaily(
  reported: Float64Array,
  horizon: number,
  model?: Outlook,
  leader?: DailyPrediction,
): DailyPrediction {
  const counts = withoutBacklogs(reported);
  const totals = weeklyTotals(counts);
  const factors = weekdayFactors(counts, totals);
  const modelled = model && inWeeks(model);
  const weeks = range(WEEK).map((weekday) => {
    const own = (values: Float64Array): Float64Array => values.filter((_, row) => row % WEEK === weekday);
    return predict({ counts: own(totals), days: WEEK }, weeksFor(horizon), modelled?.map(own), leader?.weeks[weekday]);
  });

  /** Between the weeks whose middles lie on either side of a day. The first of them has just ended. */
  const between = (
    row: number,
    ahead: number,
    now: (week: Prediction) => Float64Array,
    later: "centres" | "spreads",
  ): number => {
    const [week, origin, position] = [weeks[row % WEEK], Math.floor(row / WEEK), (ahead + 3) / WEEK];
    const at = (count: number): number => (count === 0 ? now(week) : week[later][count - 1])[origin];
    const [before, after] = [Math.floor(position), Math.ceil(position)];
    return at(before) + (at(after) - at(before)) * (position - before);
  };
  const sharedOut = (row: number, ahead: number): number => {
    const total = unlogged(between(row, ahead, ({ trend }) => trend.level, "centres"));
    return logged((total / WEEK) * factors[row][(row + ahead) % WEEK]);
  };

  // The newest days know more than their week's total does.
  const news = counts.map((count, row) => Math.tanh(logged(count) - sharedOut(row, 0)) || 0);
  const signals = [1, 3].map((days) => ({
    at: (row: number) => sumOf(news.subarray(Math.max(0, row + 1 - days), row + 1)) / days,
    usual: 0,
    lasting: 0,
    leeway: 0.3,
  }));
  const seen = reported.map(logged);
  const centres = regress(seen, (row, lead) => sharedOut(row, lead + 1), signals, horizon);

  const scatter = trailingMeans(
    news.map((gap) => gap * gap),
    0.95,
  );
  const present = weeks.map(({ trend }) => trend.doubt.map((doubt) => Math.sqrt(Math.min(1, doubt))));
  const expected = centres.map((ahead, lead) =>
    ahead.map((centre, row) => {
      const weekly = between(row, lead + 1, () => present[row % WEEK], "spreads");
      // A day that is expected to report nothing is not made uncertain by its week.
      const share = 1 - Math.exp(-centre);
      return Math.sqrt(share ** 2 * (weekly ** 2 + scatter[row]) + REPORT_NOISE * countingVariance(centre) * 0.5);
    }),
  );
  const [spreads, below] = [1, -1].map((side) => calibrated(seen, centres, expected, side));
  return { centres, spreads, below, weeks };
}

function inWeeks(days: Outlook): Outlook {
  return range(Math.floor(days.length / WEEK)).map((week) => {
    const own = days.slice(week * WEEK, (week + 1) * WEEK);
    return own[0].map((_, row) => logged(own.reduce((total, day) => total + unlogged(day[row]), 0)));
  });
}
