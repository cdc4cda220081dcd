import {
  complaint,
  daysBetween,
  EPOCH,
  listOf,
  message,
  type Path,
  PERIOD_DAYS,
  type Period,
  phrase,
  suggestion,
} from "@wabah/base";
import { type Column, folded, spansOf } from "@wabah/tables";
import type { Checker } from "../../language/document/checker";
import { reduce } from "../../language/expression/evaluate";
import { NUMBERS } from "../../language/expression/primitives";
import { type Expr, hasCall, named, namesIn } from "../../language/expression/tree";
import type { SourcedTable } from "./request";

/** A column's name, or an expression of columns, with the rows on which it can be worked out. */
export interface ColumnFormula {
  text: string;
  expr: Expr;
  path: Path;
  /** The days that all its tables have, and those of them on which none of its columns is missing. */
  days: number[];
  filled: number[];
  /** The day of a last row whose period had not ended. It is in neither list. */
  incomplete?: number;
  /** Where rows cover more than a day: their period, and for each one's day the day since which it counts. */
  period?: Period;
  since?: ReadonlyMap<number, number>;
  columns: Map<string, { column: Column; byDay: Map<number, number | null> }>;
}

/** In a column's formula, the days that the row covers, unless a parameter has the name. */
export const ROW_LENGTH = "days";

/** Days from the study's day 0. */
export function studyDays({ dated, days }: SourcedTable, start: string | undefined): number[] {
  const origin = dated ? daysBetween(EPOCH, start as string) : 0;
  return days.map((day) => day - origin);
}

export function checkColumn(
  checker: Checker,
  tables: readonly SourcedTable[],
  parameters: ReadonlySet<string>,
  path: Path,
  text: string,
): ColumnFormula {
  const all = tables.flatMap((table) => table.columns.map((column) => ({ table, column })));
  const matching = (name: string): typeof all => {
    const exact = all.filter(({ column }) => column.name === name);
    return exact.length > 0 ? exact : all.filter(({ column }) => folded(column.name) === folded(name));
  };
  const isBare = matching(text).length > 0 || !text.includes("[");
  const hint = phrase("advice/column-brackets");
  const expr = isBare
    ? named(`[${text}]`)
    : checker.expression(path, text, phrase("role/column"), {
        names: new Set([...parameters, ROW_LENGTH]),
        hint,
        rows: "diff",
      });
  checker.stopIfFaulty();

  const columns: ColumnFormula["columns"] = new Map();
  const read = new Set<SourcedTable>();
  for (const key of [...namesIn(expr)].filter((name) => name.startsWith("["))) {
    const name = key.slice(1, -1);
    const [found, other] = matching(name);
    const names = all.map(({ column }) => column.name);
    if (!found) {
      const listed = phrase("advice/number-columns", {
        names: listOf(
          names.map((one) => `"${one}"`),
          30,
        ),
      });
      const guess = suggestion(name, names, "");
      const advice = guess ? phrase("advice/near-column", { guess, columns: listed }) : listed;
      checker.refuse({ path, ...complaint("unknown-column/fit", { name, advice }) });
    }
    if (other) checker.refuse({ path, ...complaint("duplicate-name/fit-column", { name }) });
    const byDay = new Map(studyDays(found.table, checker.start).map((day, row) => [day, found.column.values[row]]));
    columns.set(key, { column: found.column, byDay });
    read.add(found.table);
  }
  const sources = [...columns.values()].map(({ byDay }) => byDay);
  const shared = [...(sources[0]?.keys() ?? [])].filter((day) => sources.every((byDay) => byDay.has(day)));
  const isFilled = (day: number): boolean => sources.every((byDay) => byDay.get(day) !== null);
  const unfinished = [...read].flatMap((table) => (table.incomplete ? studyDays(table, checker.start).slice(-1) : []));
  const days = shared.filter((day) => !unfinished.includes(day));
  const filled = days.filter(isFilled);
  if (filled.length === 0) checker.refuse({ path, ...complaint("no-rows/column", { column: text }) });
  const incomplete = shared.find((day) => unfinished.includes(day) && isFilled(day));
  return { text, expr, path, days, filled, incomplete, columns, ...periodsOf([...read], checker.start) };
}

/** Those of the table with the longest rows. Daily rows, and rows that were pinned with no period, have none. */
function periodsOf(
  tables: readonly SourcedTable[],
  start: string | undefined,
): Pick<ColumnFormula, "period" | "since"> {
  const lengthOf = ({ period }: SourcedTable): number => PERIOD_DAYS[period?.unit ?? "day"];
  const [table] = tables
    .filter((one) => one.dated && (one.firsts || lengthOf(one) > 1))
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  if (!table) return {};
  const days = studyDays(table, start);
  const since = new Map(spansOf(table).map(({ first, last }, row) => [days[row], days[row] - (last - first + 1)]));
  return { period: table.period, since };
}

/** Says that the formula's last row is passed over, if it is. */
export function warnOfIncomplete(checker: Checker, { text: column, incomplete }: ColumnFormula): void {
  if (incomplete === undefined) return;
  checker.warnings.push(message("incomplete-left-out", { column, day: checker.dayPhrase(incomplete) }));
}

export function hasDifference(expr: Expr): boolean {
  return hasCall(expr, "diff");
}

/** The formula on one of its filled rows. `difference` says what `diff` makes of its argument's values by row. */
export function valueOnRow(
  { expr: whole, filled, columns, since }: ColumnFormula,
  parameters: ReadonlyMap<string, number>,
  difference: (valueOn: (row: number) => number, row: number) => number,
): (row: number) => number {
  const cell = (name: string, day: number): number | null | undefined =>
    name === ROW_LENGTH ? day - (since?.get(day) ?? day - 1) : columns.get(name)?.byDay.get(day);
  const evaluate = (expr: Expr, row: number): number =>
    reduce(expr, NUMBERS, {
      name: (name) => parameters.get(name) ?? cell(name, filled[row]) ?? Number.NaN,
      measure: ({ args }) => difference((other) => evaluate(args[0], other), row),
    });
  return (row) => evaluate(whole, row);
}
