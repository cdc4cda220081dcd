import { daysBetween, EPOCH, PERIOD_DAYS, type Period, periodAfter } from "@wabah/base";
import { usualStep } from "@wabah/tables";
import type { ColumnFormula } from "../data/columns";

/** Periods that follow one another. Row `row` covers the days from `edge(row)` to `edge(row + 1)`. */
export interface Grid {
  period?: Period;
  /** The mean length of a row. */
  days: number;
  rows: number;
  /** The study's day on which the first row ends, and the date of day 0. */
  firstEnd: number;
  start?: string;
}

export function edgeOf({ period, days, firstEnd, start }: Grid, row: number): number {
  if (!period || start === undefined) return firstEnd + (row - 1) * days;
  const origin = daysBetween(EPOCH, start);
  return periodAfter(period, origin + firstEnd, row - 1).last - origin;
}

/** The grid of the first column, long enough for them all. */
export function gridOf(formulas: readonly ColumnFormula[], start: string | undefined): Grid {
  const [{ period: own, filled, days: listed }] = formulas;
  const spacing = usualStep(filled.length > 1 ? filled : listed);
  const period = own ?? (spacing === 1 ? { unit: "day" as const } : undefined);
  const days = period ? PERIOD_DAYS[period.unit] : spacing;
  const ends = formulas.flatMap((formula) => formula.filled.filter((day) => day >= 0)).sort((a, b) => a - b);
  const rows = 1 + Math.round((ends[ends.length - 1] - ends[0]) / days);
  return { period, days, rows, firstEnd: ends[0], start };
}
