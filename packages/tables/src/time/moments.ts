import { anyOf, complaint, type PeriodUnit, type WeekRule } from "@wabah/base";
import { asking, tableFault } from "../fault";
import { isNumber } from "../numbers";
import { type Cell, textOf } from "../sheet";
import type { Reading } from "../table";
import { namesDhis2Periods } from "../vocabulary";
import { type NumberedUnit, periodIn, type WrittenPeriod } from "./period-text";
import { datesIn, type WrittenDates } from "./range-text";

/** A time as the file gives it. The rows that give the same share one. */
export interface Moment {
  cell: Cell;
  /** From a column or a heading of its own. */
  year?: number;
  /** That column has no year for it, and `cell` is what it has. */
  isTimeless?: boolean;
}

/** What a sheet says about its times, apart from their own cells. */
export interface Clock {
  /** The table's own day numbers, dates and ranges of them, or numbered and named periods. */
  scale: "days" | "dates" | "periods";
  /** The words over the times. */
  heading: string;
  /** The unit that those words name. */
  unit?: PeriodUnit;
  /** The years in the titles and in the sheet's name. */
  titleYears: number[];
  /** The month, if they name just one. */
  titleMonth?: number;
  /** The rule by which they say that the weeks are numbered. */
  titleWeeks?: WeekRule;
}

export type Stamp =
  ({ kind: "dates" } & WrittenDates) | ({ kind: "period"; unit: NumberedUnit } & WrittenPeriod) | { kind: "day" };

/** The moments that can be read. All are of one kind, and periods are of one unit. */
export type Stamps = ReadonlyMap<Moment, Stamp>;

const NUMBERED_UNITS = ["week", "month", "quarter"] as const;

/** Reads all the moments of a file together, as one alone may not show what it is. */
export function stampsOf(moments: readonly Moment[], clock: Clock, reading: Reading): Stamps {
  const each = <T>(read: (moment: Moment) => T | undefined): [Moment, T][] =>
    moments.flatMap((moment): [Moment, T][] => {
      const value = moment.isTimeless ? undefined : read(moment);
      return value ? [[moment, value]] : [];
    });
  if (clock.scale === "days")
    return new Map(each(({ cell }): Stamp | undefined => (isNumber(cell) ? { kind: "day" } : undefined)));
  if (clock.scale === "dates") {
    const dates = each(({ cell }) => datesIn(cell));
    if (
      !areMonths(
        dates.map(([{ cell }]) => cell),
        clock.unit ?? reading.period,
      )
    ) {
      return new Map(
        dates.map(([moment, { date, from }]) => [
          moment,
          { kind: "dates", from, date: { ...date, year: date.year ?? moment.year } },
        ]),
      );
    }
  }
  const written = each(({ cell }) => periodIn(cell));
  const unit = unitOf(written, clock, reading);
  // Periods of another unit are subtotals, as the quarters among months are.
  const own = written.filter(([, period]) => (period.unit ?? unit) === unit && (unit !== "year" || period.unit));
  const months = commonest(own.map(([, period]) => period.months));
  return new Map(
    own
      .filter(([, period]) => period.months === months)
      .map(([moment, period]) => [moment, { ...period, kind: "period", unit, year: period.year ?? moment.year }]),
  );
}

/** "Jan-17" is a day among Jan-18 and Jan-19, and a month among Feb-17 and Mar-17. */
function areMonths(cells: readonly Cell[], unit: PeriodUnit | undefined): boolean {
  const short = cells.flatMap((cell) => (/^\D+\d\d$|^\d\d-\D+$/.test(`${cell}`) && periodIn(cell)) || []);
  if (short.length === 0 || 2 * short.length < cells.length) return false;
  const numbers = short.map(({ year = 0 }) => year % 100);
  if (numbers.some((number) => number === 0 || number > 31)) return true;
  const steps = short
    .slice(1)
    .map((next, at) => ({ months: next.number - short[at].number, years: numbers[at + 1] - numbers[at] }));
  const monthly = steps.filter(({ months, years }) => months !== 0 && Math.abs(12 * years + months) <= 3);
  if (2 * monthly.length < steps.length) return false;
  // A spreadsheet turns Jan-17 into 17-Jan, which is told from the 17th of each month only at New Year.
  const isCertain = /^\D/.test(`${cells[0]}`) ? monthly.length > 0 : monthly.some(({ years }) => years !== 0);
  return isCertain || unit === "month";
}

function unitOf(written: readonly [Moment, WrittenPeriod][], clock: Clock, reading: Reading): NumberedUnit {
  const periods = written.map(([, period]) => period);
  const commonUnit = commonest(periods.map(({ unit }) => unit));
  if (commonUnit || periods.length === 0) return commonUnit ?? "year";
  const open = written.filter(([, { unit }]) => !unit);
  const text = textOf(open[0][0].cell);
  if (open.every(([, { form, year = 0, number }]) => form === "dashed" && number === (year + 1) % 100)) {
    throw tableFault(complaint("date/season", { text }));
  }
  const [named, asked] = [clock.unit, reading.period].map((unit) => NUMBERED_UNITS.find((other) => other === unit));
  const [, { form, year }] = open[0];
  const highest = open.reduce((most, [, { number }]) => Math.max(most, number), 0);
  const weekly = open.filter(([, { number }]) => number > 12).length;
  if (named) return named;
  // One month 13 among many is a slip, and not a sign of weeks.
  if (form !== "bare" && weekly > 1) return "week";
  if (form === "dashed") return reading.weeks && asked !== "month" ? "week" : asked === "week" ? "week" : "month";
  const turnsAt12 = open.some(
    ([, one]) => one.number === 12 && open.some(([, next]) => next.number === 1 && next.year === Number(one.year) + 1),
  );
  if (year !== undefined && (turnsAt12 || namesDhis2Periods(clock.heading))) return "month";
  // With sum or count, the option says what the result covers, and the rows may be shorter.
  if (asked && !(asked !== "week" && highest > 12 && (reading.sum || reading.count))) return asked;
  if (reading.weeks) return "week";
  const fitting = NUMBERED_UNITS.filter((unit) => unit === "week" || highest <= (unit === "month" ? 12 : 4));
  throw tableFault(complaint("unclear-period", { text, options: anyOf(fitting) }), asking("period", fitting));
}

/** The value that is met most often, and of several such the first. */
export function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
