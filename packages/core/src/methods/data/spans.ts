import { addDays } from "@wabah/base";
import { isGap, stepsOf, usualStep } from "@wabah/tables";
import { type ColumnFormula, hasDifference } from "./columns";

// A day number marks the end of its date, so the row of 31 January covers the time from 31 December to that day.

/** For each row's day, the day since which it counts. `isUnsure` marks a count that may include the days of a gap. */
export function countedSpans(formula: ColumnFormula): {
  since: ReadonlyMap<number, number>;
  isUnsure(day: number): boolean;
} {
  const { expr, days, filled } = formula;
  const own = ownSpans(formula);
  if (own) return { since: own, isUnsure: () => false };
  // A weekly count in a daily table has blanks between its rows. A blank in a daily count is a missing day.
  const rows = hasDifference(expr) || isGap(usualStep(filled), usualStep(days)) ? filled : days;
  const usual = usualStep(rows);
  const since = new Map(rows.map((day, row) => [day, rows[row - 1] ?? day - usual]));
  const steps = stepsOf(rows);
  // Three equal steps running are no gaps but a new habit, as when daily reports turn weekly.
  const isHabit = (at: number): boolean =>
    [at - 2, at - 1, at].some((first) => [0, 1, 2].every((next) => steps[first + next] === steps[at]));
  const afterGaps = new Set(rows.slice(1).filter((_, at) => isGap(steps[at], usual) && !isHabit(at)));
  return { since, isUnsure: (day) => !hasDifference(expr) && afterGaps.has(day) };
}

/** The spans that the table itself gives. The rise in a running total is since the previous row instead. */
function ownSpans({ expr, since }: ColumnFormula): ReadonlyMap<number, number> | undefined {
  return hasDifference(expr) ? undefined : since;
}

/**
 * The date of day 0 at which the first period of these columns is covered whole. A start that the study gave moves only
 * if it is a period's first day, and then to that day's beginning.
 */
export function coveringStart(formulas: readonly ColumnFormula[], start: string, isGiven: boolean): string {
  const beginnings = formulas.flatMap((formula) => formula.filled.flatMap((day) => ownSpans(formula)?.get(day) ?? []));
  const earliest = beginnings.reduce((least, day) => Math.min(least, day), 0);
  return addDays(start, isGiven ? (beginnings.includes(-1) ? -1 : 0) : earliest);
}
