import type { Warning } from "@wabah/base";
import type { Chosen } from "../layout/choose-sheet";
import { ENOUGH_VOTES, type Votes, vote } from "../numbers";
import { type Cell, isFilled, type Row } from "../sheet";
import type { Reading } from "../table";
import type { Moment } from "../time/moments";
import { columnNamed, filtersOf, MOST_CHOICES, namer, refuseNoRows, unmetBy } from "./filters";
import { timekeeper } from "./timekeeper";
import { unplacedWatch } from "./unplaced";

/** The rows that `where` keeps, column by column. */
export interface Selection {
  lines: number[];
  /** How many cells each row has. */
  widths: number[];
  /** Each row's time. Under times that run across, it is the row's year or the part of its time that it gives. */
  moments: Moment[];
  columns: SelectedColumn[];
}

export interface SelectedColumn {
  /** It may end early, where the last rows are short. */
  cells: Cell[];
  /** Its first distinct values among the rows kept, each with the one copy that they all share. */
  distinct: Map<Cell, Cell>;
}

/** One pass over a sheet. */
export interface Scan {
  /** By the value of the column that splits them, or else all under "". */
  selections: Map<string, Selection>;
  /** The distinct times of the rows kept, and the first of those that were filtered out. */
  moments: Moment[];
  /** What all the rows say about each column's decimal mark. */
  votes: Votes[];
  breaks: number[];
  warnings: Warning[];
}

const MOST_TIMES = 10_000;
/** This many rows for each date cannot be read as they are, and more of them would only fill the memory. */
const MOST_ROWS_A_DAY = 50;

export function selectRows(chosen: Chosen, reading: Reading, splitBy?: string): Scan {
  const filters = filtersOf(chosen, reading);
  const split = splitBy === undefined ? undefined : columnNamed(chosen, splitBy, "where");
  const nameOf = split === undefined ? () => "" : namer(split);
  const unplaced = unplacedWatch(chosen.layout, filters, split);
  const keeper = timekeeper(chosen);
  const isCombined = reading.sum || reading.by !== undefined;
  const [selections, times] = [new Map<string, Selection>(), new Map<Selection, Set<Moment>>()];
  const [votes, asked]: [Votes[], number[]] = [[], []];

  chosen.sample.sheet.scan((written, line) => {
    if (line < chosen.layout.firstLine || !written.some(isFilled)) return true;
    const row = keeper.rowOf(written, line);
    if (!row) return true;
    for (let position = 0; position < row.length; position++) {
      const cell = row[position];
      votes[position] ??= { point: 0, comma: 0 };
      if (cell === null || Number.isInteger(cell)) continue;
      asked[position] = (asked[position] ?? 0) + 1;
      if (asked[position] <= ENOUGH_VOTES / 10) vote(votes[position], cell);
    }
    const name = unmetBy(row, filters).length === 0 ? nameOf(row) : undefined;
    unplaced.note(row, line, name !== undefined);
    if (name === undefined) {
      if (keeper.moments.length < MOST_TIMES) keeper.momentOf(row);
      return true;
    }
    const selection = selections.get(name) ?? { lines: [], widths: [], moments: [], columns: [] };
    const known = times.get(selection) ?? new Set();
    if (known.size === 0) {
      selections.set(name, selection);
      times.set(selection, known);
    }
    const moment = keeper.momentOf(row);
    if (known.size < MOST_TIMES) known.add(moment);
    const isKept =
      isCombined || known.size === MOST_TIMES || selection.lines.length < MOST_ROWS_A_DAY * known.size + MOST_CHOICES;
    add(selection, row, isKept);
    if (isKept) {
      selection.lines.push(line);
      selection.widths.push(row.length);
      selection.moments.push(moment);
    }
    return true;
  });
  if (selections.size === 0) refuseNoRows(filters);
  return { selections, moments: keeper.moments, votes, breaks: keeper.breaks, warnings: unplaced.warnings() };
}

function add({ columns, lines }: Selection, row: Row, isKept: boolean): void {
  for (let position = 0; position < row.length; position++) {
    columns[position] ??= { cells: [], distinct: new Map() };
    const [cell, { cells, distinct }] = [row[position], columns[position]];
    if (distinct.size < MOST_CHOICES && !distinct.has(cell)) distinct.set(cell, cell);
    if (!isKept) continue;
    while (cells.length < lines.length) cells.push(null);
    cells.push(typeof cell === "string" ? (distinct.get(cell) ?? cell) : cell);
  }
}
