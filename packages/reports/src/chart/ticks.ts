import {
  addDays,
  boundsOf,
  calendarDate,
  daysBetween,
  EPOCH,
  isWholePeriod,
  type Locale,
  type Period,
  type PeriodUnit,
  periodAfter,
  periodEnding,
  periodHolding,
  periodLabel,
  toDigits,
  WEEK_RULES,
  weekNumberOf,
} from "@wabah/base";

export interface Axis {
  domain: [number, number];
  ticks: number[];
}

/** Most curves that fall for ever would otherwise squeeze everything else into the top of a log chart. */
const MOST_DECADES = 10;

/** What an axis must span. It passes over gaps, and an empty chart has an axis from 0 to 1. */
export function extent(values: readonly (number | null)[]): [number, number] {
  const [low, high] = boundsOf(values.filter((value) => value !== null));
  return low <= high ? [low, high] : [0, 1];
}

/** Round ticks. With `widen`, the domain grows out to the first and last of them. */
export function linearAxis([low, high]: readonly [number, number], widen: boolean): Axis {
  const top = high > low ? high : low + (Math.abs(low) || 1);
  const rough = (top - low) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  // Nobody counts days or people in steps of two and a half.
  const multiples = power === 1 ? [1, 2, 5] : [1, 2, 2.5, 5];
  const step = power * (multiples.find((multiple) => multiple * power >= rough) ?? 10);
  const [first, last] = widen
    ? [Math.floor(low / step + 1e-6), Math.ceil(top / step - 1e-6)]
    : [Math.ceil(low / step), Math.floor(top / step)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => toDigits((first + index) * step, 12));
  return { domain: widen ? [ticks[0], ticks[ticks.length - 1]] : [low, top], ticks };
}

/** For positive values. */
export function logAxis([low, high]: readonly [number, number], widen: boolean): Axis {
  const last = Math.ceil(Math.log10(high || 1));
  const first = Math.min(last - 1, Math.max(Math.floor(Math.log10(low)), widen ? last - MOST_DECADES : -Infinity));
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => Number(`1e${first + index}`));
  if (widen) return { domain: [ticks[0], ticks[ticks.length - 1]], ticks };
  const inside = ticks.filter((tick) => tick >= low && tick <= high);
  return inside.length >= 2 ? { domain: [low, high], ticks: inside } : linearAxis([low, high], false);
}

/** Ticks on the first of a month, for days counted from `start`. A short span gets whole days instead. */
export function dateAxis(
  start: string,
  [low, high]: readonly [number, number],
  { date }: Locale,
): Axis & { label(day: number): string } {
  if (high - low < 100) {
    const ticks = linearAxis([low, high], false).ticks.filter(Number.isInteger);
    return {
      domain: [low, high],
      ticks: ticks.length > 0 ? ticks : [(low + high) / 2],
      label: (day) => date(start, day),
    };
  }
  const rough = (high - low) / 30.4 / 7;
  const months = [1, 2, 3, 6].find((count) => count >= rough) ?? 12 * Math.ceil(rough / 12);
  const year = Number(addDays(start, low).slice(0, 4));
  const ticks: number[] = [];
  for (let month = 0, day = low; day <= high; month += months) {
    day = daysBetween(start, new Date(Date.UTC(year, month)).toISOString());
    if (day >= low && day <= high) ticks.push(day);
  }
  return { domain: [low, high], ticks, label: (day) => date(start, day).replace(/^\d+ /, "") };
}

const MOST_PERIOD_TICKS = 7;
/** The steps between ticks that divide a year evenly. */
const STEPS_IN_YEAR: Partial<Record<PeriodUnit, number[]>> = {
  week: [1, 2, 4, 13, 26],
  month: [1, 2, 3, 6],
  quarter: [1, 2],
};
const YEAR_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

/**
 * Ticks on the last days of periods, in even steps from each year's first. Nothing for periods that have no names, such
 * as weeks from Tuesday or months from the 26th.
 */
export function periodAxis(
  start: string,
  period: Period,
  [low, high]: readonly [number, number],
  locale: Locale,
): (Axis & { label(day: number): string }) | undefined {
  const origin = daysBetween(EPOCH, start);
  const isNumbered = period.unit === "week" ? WEEK_RULES.some((rule) => rule === period.weeks) : period.unit !== "day";
  if (!isNumbered || !isWholePeriod(period, periodEnding(period, origin + low))) return undefined;

  const all: { day: number; year: number; index: number }[] = [];
  for (let { last } = periodHolding(period, origin + low); last <= origin + high; { last } = periodAfter(period, last))
    all.push({ day: last - origin, ...placeInYear(period, last) });
  const choices = [
    // A week 53 would crowd the week 1 after it.
    ...(STEPS_IN_YEAR[period.unit] ?? []).map((step) =>
      all.filter(({ index }) => step === 1 || (index % step === 0 && index < 52)),
    ),
    ...YEAR_STEPS.map((step) => all.filter(({ year, index }) => index === 0 && year % step === 0)),
  ];
  return {
    domain: [low, high],
    ticks: (choices.find(({ length }) => length <= MOST_PERIOD_TICKS) ?? []).map(({ day }) => day),
    label: (day) => periodLabel(period, periodEnding(period, origin + day), locale),
  };
}

/** `index` is 0 for a year's first period. */
function placeInYear(period: Period, last: number): { year: number; index: number } {
  if (period.unit === "week") {
    const { year, week } = weekNumberOf(period.weeks, last);
    return { year, index: week - 1 };
  }
  const [year, month] = calendarDate(last);
  return { year, index: period.unit === "month" ? month - 1 : period.unit === "quarter" ? month / 3 - 1 : 0 };
}
