import {
  dateOfEpochDay,
  isWholePeriod,
  listOf,
  message,
  middleOf,
  PERIOD_DAYS,
  type Period,
  periodAfter,
  periodEnding,
  periodHolding,
  phrase,
  type Span,
  today,
  type Warning,
} from "@wabah/base";
import type { Column, Table } from "../table";
import type { Timing } from "../time/stretch";
import { namesPeople } from "../vocabulary";
import type { Grouping, Whole } from "./parts";

type Frame = Omit<Table, "columns" | "dated">;

/** A form has cells for a week 53 and for the rest of the year, and zeros there are no counts. */
export function unusedRows({ wholes, period }: Grouping, columns: readonly Column[]): Set<number> {
  const counts = columns.filter(({ name }) => !namesPeople(name));
  const isEmpty = (row: number): boolean => counts.every(({ values }) => !values[row]);
  const isAhead = ({ first }: Whole): boolean => period !== undefined && period.unit !== "day" && first > today();
  const unused = [...wholes.keys()].filter(
    (row) => (wholes[row].parts.every(({ isSpare }) => isSpare) || isAhead(wholes[row])) && isEmpty(row),
  );
  return new Set(unused.length < wholes.length ? unused : []);
}

/** The days of the result's rows, and whether the last is complete. */
export function frameOf({ wholes, period, isRegrouped }: Grouping, timing: Timing): Frame {
  const days = wholes.map(({ last }) => last);
  const firsts = wholes.map(({ first }) => first);
  const [warnings, final] = [[] as Warning[], wholes[wholes.length - 1]];
  let isCut = false;
  if (period && isRegrouped) {
    const lacks = lacking(period, timing.period);
    if (lacks.before(wholes[0])) firsts[0] = wholes[0].parts[0].first;
    isCut = lacks.after(final);
    const partial = wholes.filter(
      (whole) => lacks.before(whole) || lacks.within(whole) || (whole !== final && lacks.after(whole)),
    );
    const dates = listOf(
      partial.map(({ last }) => dateOfEpochDay(last)),
      8,
    );
    if (partial.length > 0) warnings.push(message("partial-periods", { dates }));
    if (wholes.some(({ first, last, parts }) => parts.some((part) => part.first < first || part.last > last))) {
      warnings.push(message("straddling", { unit: phrase(`unit/${period.unit}`) }));
    }
  } else if (period && timing.hasRanges) {
    const lengthOf = ({ first, last }: Span): number => (last - first + 1) / PERIOD_DAYS[period.unit];
    isCut =
      lengthOf(final) < 0.9 &&
      wholes.slice(1, -1).every((whole) => lengthOf(whole) >= 0.9) &&
      !isWholePeriod(period, final);
    const long = wholes.filter((whole) => lengthOf(whole) >= 2).map(({ last }) => dateOfEpochDay(last));
    if (long.length > 0)
      warnings.push(message("uneven-periods", { unit: phrase(`unit/${period.unit}`), dates: listOf(long, 8) }));
  }
  const isOwn = period
    ? firsts.some((first, row) => first !== periodEnding(period, days[row]).first) && (isRegrouped || timing.hasRanges)
    : timing.hasRanges;
  return { days, ...(period && { period }), ...(isOwn && { firsts }), ...(isCut && { incomplete: true }), warnings };
}

/** Whether a row that was added up lacks parts that it should have. */
function lacking(
  period: Period,
  own: Period = { unit: "day" },
): Record<"before" | "within" | "after", (whole: Whole) => boolean> {
  const belongs = (span: Span, whole: Whole): boolean => periodHolding(period, middleOf(span)).last === whole.last;
  return {
    before: (whole) => belongs(periodEnding(own, whole.parts[0].first - 1), whole),
    within: ({ parts }) => parts.some((part, at) => at > 0 && part.first > parts[at - 1].last + 1),
    after: (whole) => belongs(periodAfter(own, whole.parts[whole.parts.length - 1].last), whole),
  };
}

/** Marks a last period that is known to be cut short, or that has yet to end. */
export function withEnd(table: Table, isCut = false): Table {
  const { period, days } = table;
  const last = days[days.length - 1];
  const isRunning = !!period && period.unit !== "day" && periodEnding(period, last).first <= today() && today() < last;
  const isBlank = table.columns.every(({ name, values }) => values.at(-1) === null || namesPeople(name));
  if (!table.incomplete && !isCut && (!isRunning || isBlank)) return table;
  return {
    ...table,
    incomplete: true,
    warnings: [...table.warnings, message("incomplete-period", { date: dateOfEpochDay(last) })],
  };
}
