import { addDays, byName, ComputationError, message, orNull, phrase, range, toDigits, type Value } from "@wabah/base";
import { normalQuantile, shareBelow } from "../probability/distribution";
import { confoundedAt } from "./filter/confounded";
import type { Drift, DriftTask } from "./filter/drift";
import { filterRows } from "./filter/filter";
import { edgeOf, type Grid } from "./grid";
import type { Observed } from "./observed";
import { baselineMisses, type Outset, piecesOf } from "./outset";
import { countAt } from "./pool/spread";
import type { ForecastResult, PeriodForecast } from "./result";
import { baselineForecast, LEVELS } from "./score";
import { forecastSeries, leadsFor, readingsOf, type SeriesForecast } from "./series";
import { backtest } from "./track";
import {
  columnWarnings,
  confoundingWarnings,
  disagreementWarnings,
  exhaustionWarnings,
  filterWarnings,
} from "./warnings";

/** All that a forecast depends on. */
export interface ForecastTask extends DriftTask {
  /** The task as it was compiled, once for all its uses. */
  drift: Drift;
  grid: Grid;
  observed: readonly Observed[];
  horizon: number;
  /** No count can be higher. */
  ceiling: number;
}

const SCORES = LEVELS.map(normalQuantile);
/** The weeks or longer periods after the first case at which the backtest begins. */
const WARM_UP = 4;

/**
 * Filters the model through the counts, pools its forecasts with the others', and tests the pool on the table's past.
 */
export function forecastOf(task: ForecastTask): { result: ForecastResult; outset: Outset } {
  const { grid, observed, horizon, ceiling } = task;
  const histories = observed.map(({ counts }) => ({ counts: Float64Array.from(counts), days: grid.days }));
  const leads = leadsFor(grid.days, horizon);
  const edges = range(grid.rows + leads + 1).map((row) => edgeOf(grid, row));
  const columns = histories.map(readingsOf);
  const readings = range(grid.rows).map((row) => columns.map((column) => column[row]));
  const filtered = filterRows(task.drift, { edges, readings }, leads);
  if (!filtered) throw new ComputationError(message("unfollowed/never", { column: observed[0].column }));
  const forecasts = forecastSeries(histories, horizon, filtered.outlooks, task.drift.leaders);

  const dateOf = (day: number): string | null => (grid.start === undefined ? null : addDays(grid.start, day));
  const quantilesOf = (own: SeriesForecast, { isTotal, counts }: Observed, row: number, lead: number): number[] => {
    const { centres, spreads, below = spreads } = own;
    const floor = (isTotal && Math.round(counts[row])) || 0;
    return SCORES.map((score) => {
      const count = countAt(score, centres[lead][row], (score < 0 ? below : spreads)[lead][row]);
      return Math.min(ceiling, Math.max(floor, count));
    });
  };
  const ahead = (own: SeriesForecast, column: Observed): PeriodForecast[] => {
    const { counts } = column;
    const changes = counts.flatMap((count, row) =>
      Number.isNaN(count - counts[row - 1]) ? [] : count - counts[row - 1],
    );
    const last = counts.findLast((count) => count >= 0) ?? 0;
    return baselineForecast(last, changes.length > 0 ? changes : [0], horizon).map((baseline, lead) => {
      const [since, day] = edges.slice(grid.rows + lead);
      const quantiles = quantilesOf(own, column, grid.rows - 1, lead);
      return { from: dateOf(since + 1), to: dateOf(day), day, horizon: lead + 1, quantiles, baseline };
    });
  };
  const byColumn = <T>(of: (own: SeriesForecast, column: Observed) => T): Record<string, T> =>
    byName(
      observed.map(({ column }) => column),
      forecasts.map((own, index) => of(own, observed[index])),
    );

  const days = edges.slice(1, grid.rows + 1);
  const warmUp = grid.days === 1 ? 7 * WARM_UP : WARM_UP;
  const next = edges[grid.rows + 1];
  const soFar = byColumn((_, { unfinished }) => (unfinished?.day === next ? unfinished.count : null));
  const result = {
    levels: [...LEVELS],
    columns: observed.map(({ column }) => column),
    drift: [...task.drifting],
    series: byColumn(ahead),
    rt: filtered.rt.flatMap(([mean, deviation], row) => {
      const quantiles = SCORES.map((score) => toDigits(Math.exp(mean + score * deviation), 4));
      return quantiles.every(Number.isFinite) ? [{ date: dateOf(days[row]), day: days[row], quantiles }] : [];
    }),
    track: byColumn((own, column) =>
      backtest(Float64Array.from(column.reported), horizon, warmUp, (row, lead) => quantilesOf(own, column, row, lead)),
    ),
    period: grid.period,
    history: {
      dates: grid.start === undefined ? null : days.map((day) => dateOf(day) as string),
      days,
      counts: byColumn((_, { reported }) => reported.map(orNull)),
    },
    ...(Object.values(soFar).some((count) => count !== null) && { incomplete: { day: next, counts: soFar } }),
    // Where both the level and the forecast round to no case, there is no trend to give a chance of.
    rising: byColumn(({ level, blocks: [, { centre, spread }] }) =>
      countAt(0, Math.max(level, centre), spread) === 0 ? null : orNull(shareBelow("normal", [level, spread], centre)),
    ),
    weights: byColumn(({ weights }) => weights),
  };
  if (Object.values(result.series).some((periods) => periods.some(({ quantiles }) => quantiles.some(Number.isNaN))))
    throw new ComputationError(message("unfollowed/never", { column: observed[0].column }));

  const dayName = (row: number): Value => dateOf(days[row]) ?? phrase("day/numbered", { day: days[row] });
  const outset = {
    habit: filtered.habit,
    belief: filtered.belief,
    blocks: forecasts.map(({ blocks }) => blocks),
    growth: forecasts.map(({ level, blocks: [, { centre }] }) => Math.expm1(centre - level)),
  };
  const unfollowed = filterWarnings(filtered, columns, result.columns, dayName);
  if (unfollowed.length === 0 && observed.length > 1)
    unfollowed.push(...disagreementWarnings(baselineMisses(task, outset), result.columns));
  if (unfollowed.length === 0)
    unfollowed.push(...exhaustionWarnings(task.drift, filtered.belief.point, edges[grid.rows]));
  const pieces = piecesOf(grid, 0);
  const confounded = confoundedAt(task.drift, filtered.belief.point, pieces[0], pieces[pieces.length - 1]);
  const warnings = [
    ...observed.flatMap((column, index) =>
      columnWarnings(column, forecasts[index], result.track[column.column], dayName(grid.rows - 1)),
    ),
    ...unfollowed,
    ...confoundingWarnings(confounded.map((at) => task.drifting[at])),
  ];
  return { result: { ...result, warnings }, outset };
}
