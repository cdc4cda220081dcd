import {
  complaint,
  dateOfEpochDay,
  epochDay,
  listOf,
  message,
  type Span,
  sumOf,
  today,
  type Warning,
} from "@wabah/base";
import { tableFault } from "../fault";
import type { Chosen } from "../layout/choose-sheet";
import { timekeeper } from "../rows/timekeeper";
import { textOf } from "../sheet";
import { stepsOf, unevenness } from "../spacing";
import type { DateOrder, Reading } from "../table";
import { ambiguous, type DateCell, dayOf, OPEN_ORDERS, orderOf } from "../time/date-column";
import { dateIn } from "../time/date-text";
import { type Moment, stampsOf } from "../time/moments";
import { isPossible } from "../time/numbered";
import type { Stretch, Timing } from "../time/stretch";
import { timingOf } from "../time/timing";
import type { Tally } from "./tally";

/** When the cases of each row of a tally were. A row with no usable time has nothing. */
export type CaseTiming = Omit<Timing, "stretches"> & { stretches: (Stretch | undefined)[] };

/** Days between cases that set the few on one side apart from the rest. */
const FAR = 180;
/**
 * A shorter silence sets them apart too, if the same number of days before it had this many cases. A real outbreak
 * thins out before it falls silent.
 */
const SILENCE = { days: 14, cases: 20 };
const [EARLIEST, LATEST] = [epochDay(1900, 1, 1), epochDay(2100, 12, 31)];

export function caseTiming(tally: Tally, chosen: Chosen, reading: Reading): CaseTiming {
  const keeper = timekeeper(chosen);
  const moments = tally.map(({ row }) => keeper.momentOf(row));
  const { layout } = chosen;
  if (layout.scale === "dates") {
    const counts = new Map<Moment, number>();
    for (const [at, moment] of moments.entries()) counts.set(moment, (counts.get(moment) ?? 0) + tally[at].count);
    const { days, warnings } = caseDays(
      counts,
      reading.year ?? (layout.titleYears.length === 1 ? layout.titleYears[0] : undefined),
      reading,
    );
    return { stretches: moments.map((moment) => days.get(moment)), period: { unit: "day" }, warnings };
  }
  const stamps = stampsOf(keeper.moments, layout, reading);
  const usable = [...stamps].flatMap(([moment, stamp]) =>
    stamp.kind === "period" && isPossible(stamp) ? [moment] : [],
  );
  if (usable.length === 0) return { stretches: [], warnings: [] };
  // Cases come in no order, so each period is a series of its own, and none rolls over into the next year.
  const rows = {
    moments: usable,
    lines: usable.map(() => layout.firstLine),
    seriesOf: () => [...usable.keys()],
    stamps,
    clock: layout,
  };
  const timing = timingOf(rows, reading);
  const spans = new Map(usable.map((moment, at) => [moment, timing.stretches[at]]));
  return { ...timing, stretches: moments.map((moment) => spans.get(moment)) };
}

/**
 * Unlike a table's, a list's dates are in no order and a few are mistyped, so the order that fits most of them wins.
 */
function caseDays(
  counts: ReadonlyMap<Moment, number>,
  year: number | undefined,
  { dateFormat }: Reading,
): { days: Map<Moment, Span>; warnings: Warning[] } {
  const written = [...counts].flatMap(([moment, count]) => {
    const date = dateIn(moment.cell);
    return date ? [{ ...date, moment, count, text: textOf(moment.cell) }] : [];
  });
  const isYearless = written.length > 0 && written.every((date) => date.year === undefined);
  if (isYearless && year === undefined)
    throw tableFault(complaint("no-year/dates", { text: written[0].text }), { option: "year" });
  type Written = (typeof written)[number];
  const read = (date: Written, order: DateOrder): number =>
    dayOf(date, order, date.year ?? (isYearless ? year : undefined));
  const only = OPEN_ORDERS.map((order, at) =>
    written.reduce(
      (sum, date) =>
        sum + (!Number.isNaN(read(date, order)) && Number.isNaN(read(date, OPEN_ORDERS[1 - at])) ? date.count : 0),
      0,
    ),
  );
  const open = written.find(({ order, first, second }) => !order && first !== second);
  if (open && dateFormat === undefined && Math.min(...only) >= Math.max(...only) / 5)
    throw ambiguous({ text: open.text }, OPEN_ORDERS);
  const order = dateFormat === undefined ? OPEN_ORDERS[Number(only[1] > only[0])] : orderOf(dateFormat);

  const isSwapped = wereSwapped(written, (date) => read(date, order));
  const days = new Map<Moment, Span>();
  for (const date of written) {
    const day = read(
      isSwapped && date.order === "ymd" ? { ...date, first: date.second, second: date.first } : date,
      order,
    );
    if (day >= EARLIEST && day <= LATEST) days.set(date.moment, { first: day, last: day });
  }
  dropFuture(days);
  const warnings = [
    ...(isSwapped ? [message("mixed-dates/cases")] : []),
    ...(isYearless ? [message("no-year/cases", { year: year as number })] : []),
    ...strayWarnings(
      written.flatMap(({ moment, count }) =>
        days.has(moment) ? [{ day: (days.get(moment) as Span).last, count }] : [],
      ),
    ),
  ];
  return { days, warnings };
}

/** A date that is yet to come and far from the rest is mistyped, and would end the table in a long run of zeros. */
function dropFuture(days: Map<Moment, Span>): void {
  const sorted = [...new Set([...days.values()].map(({ last }) => last))].sort((a, b) => a - b);
  const first = sorted.find((day, at) => day > today() && day - sorted[at - 1] >= FAR) ?? Infinity;
  for (const [moment, { last }] of days) if (last >= first) days.delete(moment);
}

/**
 * A spreadsheet set to another region takes 03/02 for 2 March and leaves 13/02 as text. Then no date cell is past the
 * 12th, no text is before it, and swapping the cells back brings them among the texts.
 */
function wereSwapped<T extends Omit<DateCell, "line">>(dates: readonly T[], read: (date: T) => number): boolean {
  const [cells, texts] = [dates.filter(({ order }) => order === "ymd"), dates.filter(({ order }) => !order)];
  if (cells.length < 2 || texts.length === 0) return false;
  if (cells.some(({ second }) => second > 12) || texts.some(({ first, second }) => Math.max(first, second) <= 12))
    return false;
  const spreadOf = (own: readonly T[]): number => unevenness([...own, ...texts].map(read).filter(Number.isFinite));
  return spreadOf(cells.map((date) => ({ ...date, first: date.second, second: date.first }))) <= spreadOf(cells);
}

/** A few cases far from all the others, as a mistyped year or month puts them. */
function strayWarnings(cases: readonly { day: number; count: number }[]): Warning[] {
  const sorted = cases.toSorted((a, b) => a.day - b.day);
  const total = sumOf(sorted.map(({ count }) => count));
  const strays = new Set<number>();
  let before = 0;
  for (const [at, step] of stepsOf(sorted.map(({ day }) => day)).entries()) {
    before += sorted[at].count;
    if (step < SILENCE.days || Math.min(before, total - before) > total / 20) continue;
    const lately = sorted.slice(0, at + 1).filter(({ day }) => day > sorted[at].day - step);
    if (step < FAR && sumOf(lately.map(({ count }) => count)) < SILENCE.cases) continue;
    for (const { day } of 2 * before < total ? sorted.slice(0, at + 1) : sorted.slice(at + 1)) strays.add(day);
  }
  return strays.size > 0 ? [message("stray-dates", { dates: listOf([...strays].map(dateOfEpochDay), 8) })] : [];
}
