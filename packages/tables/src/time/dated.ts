import {
  addMonths,
  calendarDate,
  complaint,
  dateOfEpochDay,
  epochDay,
  isWholePeriod,
  message,
  PERIOD_DAYS,
  type Period,
  periodEnding,
  periodHolding,
  periodName,
  periodStarting,
  type Span,
  weeksStartingOn,
} from "@wabah/base";
import { guessed, tableFault } from "../fault";
import { periodFromSpacing, stepsOf, usualStep } from "../spacing";
import type { DateOrder, Reading } from "../table";
import { namesStart } from "../vocabulary";
import { type DateCell, dayOf } from "./date-column";
import { type Clock, commonest } from "./moments";
import type { WrittenDates } from "./range-text";
import type { Timing } from "./stretch";

const LONG_UNITS = ["month", "quarter", "year"] as const;

/** What rows cover that each give one date. `showsMonths` if the file shows those dates with no day. */
export function aroundDates(days: readonly number[], clock: Clock, reading: Reading, showsMonths = false): Timing {
  const distinct = [...new Set(days)].sort((a, b) => a - b);
  const unit = unitOf(distinct, reading);
  const isStart = reading.dated === "start";
  if (!unit) {
    const usual = usualStep(distinct);
    const next = new Map(distinct.map((day, at) => [day, distinct[at + 1] ?? day + usual]));
    const stretches = days.map((day) => ({ first: day, last: isStart ? (next.get(day) as number) - 1 : day }));
    return { stretches, hasRanges: isStart, warnings: [] };
  }
  const period: Period = unit === "week" ? weeksStartingOn(distinct[0] + Number(!isStart)) : { unit };
  const isLong = unit !== "day" && unit !== "week";
  const isCalendar = isLong && !reading.dated && (reading.period !== undefined || clock.unit === unit || showsMonths);
  const around = isCalendar ? periodHolding : isStart ? periodStarting : periodEnding;
  const timing = { stretches: days.map((day) => around(period, day)), period };

  const isOtherWeek = period.unit === "week" && reading.weeks !== undefined && reading.weeks !== period.weeks;
  const looksLikeStart =
    namesStart(clock.heading) ||
    (isLong && calendarDate(distinct[0])[2] === 1) ||
    // No calendar's weeks end on a Monday.
    (clock.unit === "week" && period.unit === "week" && period.weeks === "tuesday") ||
    isOtherWeek;
  if (reading.dated && isOtherWeek && !((reading.sum || reading.count) && reading.period)) {
    const facts = { period: periodName(period), asked: periodName({ unit: "week", weeks: reading.weeks ?? "iso" }) };
    return { ...timing, warnings: [message("other-weeks", facts)] };
  }
  if (reading.dated || isCalendar || unit === "day" || !looksLikeStart) return { ...timing, warnings: [] };
  const warning = message("dated-end", { period: periodName(period), date: dateOfEpochDay(distinct[0]) });
  return { ...timing, warnings: [guessed(warning, "dated", ["start", "end"])] };
}

/** The period that is asked for is the rows' own, unless they lie closer together or are to be added up. */
function unitOf(days: readonly number[], { period: asked, sum }: Reading): Period["unit"] | undefined {
  const spaced = periodFromSpacing(days)?.unit;
  if (!asked) return spaced;
  const isCloser = stepsOf(days).some((step) => step < 0.8 * PERIOD_DAYS[asked]);
  return days.length > 1 && (isCloser || sum) ? (spaced ?? "day") : asked;
}

/** A range from its last day, which is known, and its first as it was written. */
export function rangeTo(last: number, from: WrittenDates["from"], order: DateOrder, { text, line }: DateCell): Span {
  const [year, month, date] = calendarDate(last);
  let first = last;
  if (typeof from === "number") {
    const [ownYear, ownMonth] = calendarDate(addMonths(epochDay(year, month, 1), from > date ? -1 : 0));
    first = epochDay(ownYear, ownMonth, from);
  } else if (from) {
    first = dayOf(from, order, from.year ?? year);
    if (from.year === undefined && !(first <= last)) first = dayOf(from, order, year - 1);
  }
  if (!(first <= last)) throw tableFault(complaint("date/range", { text }), { line });
  return { first, last };
}

/** The period that at least half of some ranges are. */
export function periodOfRanges(spans: readonly Span[]): Period | undefined {
  const unitOfRange = (span: Span): Period["unit"] | undefined => {
    if (span.first === span.last) return "day";
    if (span.last - span.first === 6) return "week";
    return LONG_UNITS.find(
      (unit) => isWholePeriod({ unit }, span) || periodStarting({ unit }, span.first).last === span.last,
    );
  };
  const units = spans.map(unitOfRange);
  const unit = commonest(units.filter(Boolean));
  if (!unit || 2 * units.filter((other) => other === unit).length < units.length) return undefined;
  if (unit !== "week") return { unit };
  return weeksStartingOn(
    spans.filter((_, at) => units[at] === unit).reduce((latest, { first }) => Math.max(latest, first), -Infinity),
  );
}
