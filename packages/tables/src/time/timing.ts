import { calendarDate, complaint, groupBy, message, middleOf, type Span, type Warning } from "@wabah/base";
import { asking, tableFault } from "../fault";
import { textOf } from "../sheet";
import type { Reading } from "../table";
import { type DateCell, readDates } from "./date-column";
import { midnightZone } from "./date-text";
import { aroundDates, periodOfRanges, rangeTo } from "./dated";
import type { Clock, Moment, Stamp, Stamps } from "./moments";
import { type PeriodCell, readPeriods } from "./numbered";
import type { WrittenDates } from "./range-text";
import type { Stretch, Timing } from "./stretch";

/** The times of some rows, with what is known about all the times of their file. */
export interface TimedRows {
  moments: readonly Moment[];
  lines: readonly number[];
  /** Which rows belong together, as those of one place do. It is asked only where times have no year. */
  seriesOf(): readonly number[];
  stamps: Stamps;
  clock: Clock;
  showsMonths?: boolean;
}

/** The days that each row covers. */
export function timingOf(rows: TimedRows, reading: Reading): Timing {
  const { moments, stamps, clock } = rows;
  const stampAt = (row: number): Stamp => stamps.get(moments[row]) as Stamp;
  const hasYear = (row: number): boolean => {
    const stamp = stampAt(row);
    return (stamp.kind === "dates" ? stamp.date.year : (stamp as PeriodCell).year) !== undefined;
  };
  const all = [...moments.keys()];
  const isYearless = !all.every(hasYear);
  const year = reading.year ?? clock.titleYears[0];
  const isPeriod = stampAt(0).kind === "period";
  const isCombined = reading.sum || reading.count || reading.by !== undefined;

  // Where many rows share a time that says its year, it is read once.
  const isShared = !isYearless && (isPeriod || isCombined);
  const read = isShared ? firstOfEach(moments) : all;
  const series = isYearless && (isPeriod || isCombined) ? rows.seriesOf() : [];
  const cells = read.map((row) => ({
    ...stampAt(row),
    text: textOf(moments[row].cell),
    line: rows.lines[row],
    series: series[row] ?? 0,
  }));
  const timing = isPeriod
    ? readPeriods(cells as PeriodCell[], clock, { ...reading, year })
    : datesTiming(cells as DatesCell[], rows, { ...reading, year });

  if (reading.year === undefined && !all.some(hasYear)) refuseOtherYears(timing.stretches, clock, cells[0].text);
  if (!isShared) return timing;
  const shared = new Map(read.map((row, at) => [moments[row], timing.stretches[at]]));
  return { ...timing, stretches: moments.map((moment) => shared.get(moment) as Stretch) };
}

function firstOfEach(moments: readonly Moment[]): number[] {
  const seen = new Set<Moment>();
  return [...moments.keys()].filter((row) => !seen.has(moments[row]) && seen.add(moments[row]));
}

/** A title's year serves only if the rows fill just the years that the titles name. */
function refuseOtherYears(stretches: readonly Stretch[], { titleYears }: Clock, text: string): void {
  const middles = stretches.map((stretch) => (stretch.isSpare ? stretch.first - 7 : middleOf(stretch)));
  const years = new Set(middles.map((day) => calendarDate(day)[0]));
  const [least, most] = [Math.min(...years), Math.max(...years)];
  if (least === titleYears[0] && most === titleYears.at(-1)) return;
  const choices = [...new Set([titleYears[0] - (most - least), ...titleYears])];
  throw tableFault(complaint("no-year/titles", { text, years: titleYears.map(String) }), asking("year", choices));
}

/** How JavaScript, and so many an API, writes a date that was entered in Indonesia. */
const INDONESIAN_MIDNIGHT = /T1[5-7]:00:00(\.0+)?(Z|\+00:?00)$/;

type DatesCell = WrittenDates & Pick<PeriodCell, "text" | "line" | "series">;

function datesTiming(cells: readonly DatesCell[], { stamps, clock, showsMonths }: TimedRows, reading: Reading): Timing {
  const others = [...stamps.values()].flatMap((stamp) =>
    stamp.kind === "dates" ? [stamp.date, ...(typeof stamp.from === "object" ? [stamp.from] : [])] : [],
  );
  const [spans, warnings]: [Span[], Warning[]] = [[], []];
  for (const own of groupBy([...cells.keys()], (at) => `${cells[at].series}`).values()) {
    const dates = own.map((at): DateCell => ({ ...cells[at].date, text: cells[at].text, line: cells[at].line }));
    const { days, order, warnings: raised } = readDates(dates, others, reading);
    for (const [place, at] of own.entries()) spans[at] = rangeTo(days[place], cells[at].from, order, dates[place]);
    if (warnings.length === 0) warnings.push(...raised);
  }
  if (cells.some(({ from }) => from !== undefined)) {
    const distinct = [...new Map(spans.map((span) => [`${span.first} ${span.last}`, span])).values()];
    return { stretches: spans, period: periodOfRanges(distinct), hasRanges: true, warnings };
  }
  const zone = midnightZone(cells[0].text);
  const isZoned = zone !== undefined && cells.every(({ text }) => midnightZone(text) === zone);
  if (isZoned) warnings.push(message("time-zone", { zone }));
  if (cells.every(({ text }) => INDONESIAN_MIDNIGHT.test(text)))
    warnings.push(message("time-zone/written", { text: cells[0].text }));
  const timing = aroundDates(
    spans.map(({ last }) => last + Number(isZoned)),
    clock,
    reading,
    showsMonths,
  );
  return { ...timing, warnings: [...warnings, ...timing.warnings] };
}
