import { InputError, type Message, type Problem } from "@wabah/base";
import { attempt, type Question } from "../fault";
import { type TableJson, tableJson } from "../json";
import type { TableFile } from "../open";
import { readTable } from "../read";
import type { Reading, Table } from "../table";
import { namesPeople } from "../vocabulary";
import { mainColumn, trialsOf } from "./effect";
import { type Outline, outlineOf } from "./outline";
import { type OpenQuestion, questionOf } from "./questions";

/** A table's last rows or else its faults, with what a form needs to settle how it is read. */
export interface TablePreview extends Partial<TableJson>, Outline {
  /** How many there are in all. */
  rows?: number;
  /** The column to show first. */
  main?: string;
  /** The column whose name says that it has the population. */
  people?: string;
  errors?: readonly Problem[];
  questions: OpenQuestion[];
}

const PREVIEWED_ROWS = 2000;
/** Each answer's effect takes a pass over the file. This many cells in all take a second or two. */
const MOST_CELLS = 2_000_000;
const MOST_PASSES = 40;

export function previewTable(file: TableFile, reading: Reading): TablePreview {
  const passes = Math.min(MOST_PASSES, Math.floor(MOST_CELLS / cellsIn(file)));
  const trials = trialsOf(file, reading, passes);
  const outline = outlineOf(file, reading, passes > 0);
  const ask = (causes: readonly Message[], isGuess: boolean): OpenQuestion[] =>
    causes.flatMap((cause) => questionOf(cause, isGuess, trials) ?? []);

  const table = attempt(() => readTable(file, reading));
  if (table instanceof InputError) return { ...outline, errors: table.problems, questions: ask(table.problems, false) };
  const json = tableJson(lastRows(table));
  const guesses = json.warnings.filter(
    ({ option }: Message & Question, at, all: (Message & Question)[]) =>
      option && reading[option] === undefined && all.findIndex((other) => other.option === option) === at,
  );
  const [main, people] = [mainColumn(table).name, table.columns.find(({ name }) => namesPeople(name))?.name];
  return { ...outline, ...json, rows: table.days.length, main, people, questions: ask(guesses, true) };
}

function lastRows({ days, firsts, columns, ...rest }: Table): Table {
  return {
    ...rest,
    days: days.slice(-PREVIEWED_ROWS),
    firsts: firsts?.slice(-PREVIEWED_ROWS),
    columns: columns.map((column) => ({ ...column, values: column.values.slice(-PREVIEWED_ROWS) })),
  };
}

/** It stops counting past the most that matter. */
function cellsIn({ sheets }: TableFile): number {
  let cells = 1;
  const add = (row: readonly unknown[]): boolean => {
    cells += row.length;
    return cells <= MOST_CELLS;
  };
  for (const sheet of sheets) attempt(() => sheet.scan(add));
  return cells;
}
