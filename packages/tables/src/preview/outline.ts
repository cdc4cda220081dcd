import { InputError } from "@wabah/base";
import { attempt } from "../fault";
import { caseListOf } from "../layout/case-list";
import { type Chosen, chooseSheet } from "../layout/choose-sheet";
import { isOfCase } from "../layout/person-words";
import { bodyOf } from "../layout/sample";
import { isMissing, isNumber } from "../numbers";
import type { TableFile } from "../open";
import { namer } from "../rows/filters";
import { timekeeper } from "../rows/timekeeper";
import { isFilled } from "../sheet";
import type { Reading } from "../table";
import { namesPlaces } from "../vocabulary";

/** What a form may offer for a file's options. It has nothing that could tell who a patient is. */
export interface Outline {
  sheets: string[];
  /** The columns that rows can be chosen or spread by, with their values if those are known and few enough. */
  groups: { name: string; values?: string[] }[];
  /** For a list of cases, the dates that they can be counted by. */
  dateColumns: string[];
}

/** More than this are typed, and not chosen from a list. */
const MOST_VALUES = 2000;

/** Without `withValues`, only a sheet's first rows are looked at. */
export function outlineOf({ sheets }: TableFile, reading: Reading, withValues: boolean): Outline {
  const names = sheets.map(({ name }) => name);
  const chosen = attempt(() => chooseSheet(sheets, reading));
  if (chosen instanceof InputError) return { sheets: names, groups: [], dateColumns: [] };
  const { layout, list } = chosen;
  const nameOf = (column: number): string => layout.names[column] ?? "";
  const columns = groupColumns(chosen);
  // In a list, a column with an unknown heading may have names in it, however often they repeat.
  const open = columns.filter((column) => !list || namesPlaces(nameOf(column)) || isOfCase(nameOf(column)));
  const values = withValues && open.length > 0 ? attempt(() => valuesOf(chosen, open)) : undefined;
  return {
    sheets: names,
    groups: columns.map((column) => ({
      name: nameOf(column),
      values: values instanceof Map ? values.get(column) : undefined,
    })),
    dateColumns: list?.dateColumns.map(nameOf) ?? [],
  };
}

/** Columns of words that repeat. Where periods run across, each row is a series, and its words need not. */
function groupColumns({ sample, layout, list = caseListOf(sample) }: Chosen): number[] {
  const body = bodyOf(sample, layout);
  const others = [...layout.timeColumns, layout.yearColumn, ...list.dateColumns, ...list.personal];
  return sample.columns.filter((column) => {
    if (!layout.names[column] || others.includes(column)) return false;
    const cells = body.map((row) => row[column]).filter((cell) => !isMissing(cell));
    const repeats = layout.across || sample.sheet.isTally || new Set(cells).size <= Math.max(3, 0.8 * body.length);
    return 2 * cells.filter(isNumber).length < cells.length && repeats;
  });
}

/** A column with too many values has no entry. */
function valuesOf(chosen: Chosen, columns: readonly number[]): Map<number, string[]> {
  const keeper = timekeeper(chosen);
  const found = columns.map((column) => ({ column, nameOf: namer(column), values: new Set<string>() }));
  chosen.sample.sheet.scan((written, line) => {
    // A row of one cell is a title or a note.
    const isRow = line >= chosen.layout.firstLine && written.filter(isFilled).length > 1;
    const row = isRow ? keeper.rowOf(written, line) : undefined;
    for (const { nameOf, values } of found) {
      const value = row && values.size <= MOST_VALUES ? nameOf(row) : undefined;
      if (value !== undefined) values.add(value);
    }
    return true;
  });
  const few = found.filter(({ values }) => values.size <= MOST_VALUES);
  return new Map(few.map(({ column, values }) => [column, [...values]]));
}
