import { addMonths, calendarDate, epochDay, weekdayOf } from "./calendar";

export const PERIOD_UNITS = ["day", "week", "month", "quarter", "year"] as const;
export type PeriodUnit = (typeof PERIOD_UNITS)[number];

/** ISO 8601's weeks begin on Monday and MMWR's on Sunday. Under both, week 1 is the first with four days in the year. */
export const WEEK_RULES = ["iso", "sunday"] as const;
export type WeekRule = (typeof WEEK_RULES)[number];

/** By the weekday on which they begin. People number only those of the two rules. */
export const WEEK_KINDS = ["sunday", "iso", "tuesday", "wednesday", "thursday", "friday", "saturday"] as const;
export type WeekKind = (typeof WEEK_KINDS)[number];

/** The stretch of time that one count covers. */
export type Period = { unit: Exclude<PeriodUnit, "week"> } | { unit: "week"; weeks: WeekKind };

/** Days since 1 January 1970, with both ends included. */
export interface Span {
  first: number;
  last: number;
}

const MONTHS_IN = { month: 1, quarter: 3, year: 12 } as const;

/** A period's mean length in days. */
export const PERIOD_DAYS: Readonly<Record<PeriodUnit, number>> = {
  day: 1,
  week: 7,
  month: 365.25 / 12,
  quarter: 365.25 / 4,
  year: 365.25,
};

export function weeksStartingOn(day: number): Period {
  return { unit: "week", weeks: WEEK_KINDS[weekdayOf(day)] };
}

/** The calendar's period in which a day falls. */
export function periodHolding(period: Period, day: number): Span {
  if (period.unit === "day") return { first: day, last: day };
  if (period.unit === "week") return periodStarting(period, day - weekdayOf(day - WEEK_KINDS.indexOf(period.weeks)));
  const [year, month] = calendarDate(day);
  return periodStarting(period, epochDay(year, month - ((month - 1) % MONTHS_IN[period.unit]), 1));
}

/** A period's length from any day, so that a month may run from the 26th to the 25th. */
export function periodStarting(period: Period, first: number): Span {
  return { first, last: shifted(period, first, 1) - 1 };
}

export function periodEnding(period: Period, last: number): Span {
  return { first: shifted(period, last + 1, -1), last };
}

/** The next period after one that ends on `last`, or the one that is `count` ahead of it. */
export function periodAfter(period: Period, last: number, count = 1): Span {
  return { first: shifted(period, last + 1, count - 1), last: shifted(period, last + 1, count) - 1 };
}

/** The day by which a span belongs to one period or another. */
export function middleOf({ first, last }: Span): number {
  return Math.floor((first + last) / 2);
}

export function isWholePeriod(period: Period, { first, last }: Span): boolean {
  const whole = periodHolding(period, last);
  return whole.first === first && whole.last === last;
}

/** A week that the year lacks, such as most years' 53rd, runs on into the next year. */
export function numberedWeek(weeks: WeekKind, year: number, week: number): Span {
  const period: Period = { unit: "week", weeks };
  return periodStarting(period, periodHolding(period, epochDay(year, 1, 4)).first + 7 * (week - 1));
}

/** A week belongs to the year of its middle day. */
export function weekNumberOf(weeks: WeekKind, day: number): { year: number; week: number } {
  const middle = periodHolding({ unit: "week", weeks }, day).first + 3;
  const [year] = calendarDate(middle);
  return { year, week: 1 + Math.floor((middle - epochDay(year, 1, 1)) / 7) };
}

export function weeksInYear(weeks: WeekKind, year: number): number {
  return (numberedWeek(weeks, year + 1, 1).first - numberedWeek(weeks, year, 1).first) / 7;
}

function shifted({ unit }: Period, day: number, count: number): number {
  return unit === "day" || unit === "week" ? day + count * PERIOD_DAYS[unit] : addMonths(day, count * MONTHS_IN[unit]);
}
