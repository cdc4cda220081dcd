import { type Complaint, complaint, listOf, message, phrase, range, type Value } from "@wabah/base";
import { looksCumulative } from "@wabah/tables";
import type { Checker } from "../../language/document/checker";
import { printExpression } from "../../language/expression/print";
import { type Expr, namesIn } from "../../language/expression/tree";
import type { Model } from "../../model/model";
import { isCount } from "../../simulation/counts";
import { type ColumnFormula, hasDifference, valueOnRow, warnOfIncomplete } from "../data/columns";
import { keepingWarnings } from "./doubts";
import { edgeOf, type Grid } from "./grid";

/** One column on the grid. */
export interface Observed {
  column: string;
  quantity: Expr;
  /** NaN where there is none. */
  reported: number[];
  /** The same, but with a running total's rise over a gap shared out among the rows of that gap. */
  counts: number[];
  /** A last row whose period had not ended. It is in neither list. */
  unfinished?: { day: number; count: number };
  /** The column is a running total and is observed as one, so it cannot fall. */
  isTotal: boolean;
}

const LEAST_ROWS = { daily: 14, other: 5 };
/** Below this, a column of fractions is more likely a rate than an estimate of a count. */
const LEAST_FRACTIONAL = 100;

export function checkObserved(
  checker: Checker,
  model: Model,
  grid: Grid,
  quantity: Expr,
  formula: ColumnFormula,
  parameters: ReadonlyMap<string, number>,
): Observed {
  const { text: column, path, filled } = formula;
  const refuse = (fault: Complaint): never => checker.refuse({ path, ...fault });
  const valueOn = valueOnRow(formula, parameters, rise);
  const reported = range(grid.rows).map(() => Number.NaN);
  const counts = [...reported];
  const rowOf = (day: number): number => Math.round((day - grid.firstEnd) / grid.days);
  for (const [at, day] of filled.entries()) {
    const [row, value] = [rowOf(day), valueOn(at)];
    if (day < 0 || !Number.isFinite(value)) continue;
    // A year's total among months is no month's count. The table has warned of it.
    const length = day - (formula.since?.get(day) ?? day - grid.days);
    if (isCount(quantity) && !hasDifference(formula.expr) && Math.abs(length - grid.days) > grid.days / 4) continue;
    if (Math.abs(edgeOf(grid, row + 1) - day) > grid.days / 4)
      refuse(complaint("uneven-rows", { column, day: checker.dayPhrase(day) }));
    const covered = hasDifference(formula.expr) ? row - rowOf(filled[at - 1]) : 1;
    counts.fill(value / covered, Math.max(0, row + 1 - covered), row + 1);
    if (covered === 1) reported[row] = value;
  }

  const present = counts.filter((count) => !Number.isNaN(count));
  const isDaily = grid.days === 1;
  const least = isDaily ? LEAST_ROWS.daily : LEAST_ROWS.other;
  if (present.length < least) refuse(complaint("too-few-rows/forecast", { column, count: present.length, least }));
  checkCounts(
    checker,
    formula,
    reported.filter((count) => Math.abs(count) > 0),
  );
  const recent = counts.slice(-2 * least).filter((count) => count >= 0).length;
  if (recent < (isDaily ? least : 2))
    refuse(complaint("too-few-rows/recent", { column, count: recent, rows: Math.min(grid.rows, 2 * least) }));
  warnOfIncomplete(checker, formula);
  const dayName = (row: number): Value => checker.dayPhrase(edgeOf(grid, row + 1));
  const neverFalls = present.every((count, at) => at === 0 || count >= present[at - 1]);
  const isTotal = !isCount(quantity) && neverFalls && isLasting(model, quantity) && looksCumulative(column, present);
  if (isTotal) checker.warnings.push(message("running-total/level", { column, name: printExpression(quantity) }));
  if (isCount(quantity)) checker.warnings.push(...keepingWarnings(column, counts, isDaily, dayName));
  const negative = range(grid.rows).filter((row) => counts[row] < 0);
  if (negative.length > 0) {
    checker.warnings.push(message("negative-count/forecast", { column, days: listOf(negative.map(dayName), 8) }));
  }
  return { column, quantity, reported, counts, unfinished: unfinishedCount(formula, parameters), isTotal };
}

/** Whether it reads compartments that nobody leaves but for one another. */
function isLasting({ compartments, flows }: Model, quantity: Expr): boolean {
  const read = namesIn(quantity);
  return (
    compartments.some(({ name }) => read.has(name)) &&
    !flows.some(({ from = "", to = "" }) => read.has(from) && !read.has(to))
  );
}

/** What the table has so far of a last period that has not ended. */
function unfinishedCount(formula: ColumnFormula, parameters: ReadonlyMap<string, number>): Observed["unfinished"] {
  const { incomplete: day, filled } = formula;
  if (day === undefined) return undefined;
  const count = valueOnRow({ ...formula, filled: [...filled, day] }, parameters, rise)(filled.length);
  return count >= 0 ? { day, count } : undefined;
}

function rise(of: (row: number) => number, row: number): number {
  return of(row) - of(row - 1);
}

function checkCounts(checker: Checker, { text: column, path }: ColumnFormula, values: readonly number[]): void {
  const fractions = values.filter((value) => !Number.isInteger(value));
  const negatives = values.filter((value) => value < 0);
  const isFractional = 2 * fractions.length > values.length;
  if (4 * negatives.length > values.length && negatives.length > 2) {
    checker.refuse({
      path,
      ...complaint("not-counts", { column, kind: phrase("values/negative"), example: negatives[0] }),
    });
  }
  if (!isFractional) return;
  const typical = values.toSorted((a, b) => a - b)[values.length >> 1];
  if (typical >= LEAST_FRACTIONAL)
    checker.warnings.push(message("not-counts/taken", { column, example: fractions[0] }));
  else
    checker.refuse({
      path,
      ...complaint("not-counts", { column, kind: phrase("values/fractions"), example: fractions[0] }),
    });
}
