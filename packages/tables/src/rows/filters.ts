import { complaint, listOf, phrase, suggestion, type Value } from "@wabah/base";
import { advised, tableFault } from "../fault";
import type { Chosen } from "../layout/choose-sheet";
import { type Cell, cellOf, isFilled, type Row, textOf } from "../sheet";
import { folded, positionOf, type Reading } from "../table";

export const MOST_CHOICES = 600;

/** Names a row by one of its cells. Spellings that differ only in case or spacing share the first that was met. */
export function namer(column: number): (row: Row) => string | undefined {
  const [byCell, byFolded] = [new Map<Cell, string>(), new Map<string, string>()];
  return (row) => {
    const cell = row[column] ?? null;
    if (cell === null) return undefined;
    if (!byCell.has(cell)) {
      const [text, key] = [textOf(cell), folded(textOf(cell))];
      byFolded.set(key, byFolded.get(key) ?? text);
      byCell.set(cell, byFolded.get(key) as string);
    }
    return byCell.get(cell);
  };
}

/** The position of a column by which rows are chosen or told apart. */
export function columnNamed({ layout, list, sample }: Chosen, name: string, option: "where" | "by"): number {
  const names = layout.names.map((other) => other ?? "");
  const column = positionOf(names, name);
  if (list?.personal.includes(column)) throw tableFault(complaint("personal-column", { name }));
  if (column >= 0) return column;
  if (sample.sheet.isTally) throw tableFault(complaint("unknown-column/not-kept", { name }), { option });
  const known = names.filter((other, at) => other && !layout.timeColumns.includes(at));
  const advice = suggestion(name, known, phrase("advice/table-columns", { names: listOf(known) }));
  throw tableFault(complaint("unknown-column/rows", { name, advice }), { option });
}

export interface Filter {
  name: string;
  value: string;
  column: number;
  /** For the first of the column's values, whether each is the one. */
  verdicts: Map<Cell, boolean>;
  passes(row: Row): boolean;
}

export function filtersOf(chosen: Chosen, { where }: Reading): Filter[] {
  return Object.entries(where ?? {}).map(([name, value]) => {
    const [column, verdicts] = [columnNamed(chosen, name, "where"), new Map<Cell, boolean>()];
    // A code such as 32.10 is read as the number 32.1.
    const code = cellOf(value) ?? undefined;
    const passes = (row: Row): boolean => {
      const cell = row[column] ?? null;
      const verdict = verdicts.get(cell) ?? (cell === code || folded(textOf(cell)) === folded(value));
      if (verdict || verdicts.size < 10 * MOST_CHOICES) verdicts.set(cell, verdict);
      return verdict;
    };
    return { name, value, column, verdicts, passes };
  });
}

/** Every filter sees every row, so that a fault can list the values that each column has. */
export function unmetBy(row: Row, filters: readonly Filter[]): Filter[] {
  return filters.filter(({ passes }) => !passes(row));
}

export function refuseNoRows(filters: readonly Filter[]): never {
  if (filters.length === 0) throw tableFault(complaint("no-dates"));
  const unmet = filters.find(({ verdicts }) => ![...verdicts.values()].includes(true));
  const conditions = (unmet ? [unmet] : filters)
    .map(({ name, value }): Value => `${name} = "${value}"`)
    .reduce((first, second) => phrase("table/both", { first, second }));
  if (!unmet) throw tableFault(complaint("no-rows/together", { conditions }), { option: "where" });
  const values = [...unmet.verdicts.keys()].filter(isFilled).map(textOf);
  const advice = advised(unmet.value, values, phrase("advice/table-values", { values: listOf(values, 40) }));
  throw tableFault(complaint("no-rows/where", { conditions, advice }), {
    option: "where",
    choices: { [unmet.name]: values.slice(0, MOST_CHOICES) },
  });
}
