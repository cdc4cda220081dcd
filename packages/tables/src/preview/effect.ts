import { InputError, type Problem } from "@wabah/base";
import { attempt } from "../fault";
import { type TableJson, tableJson } from "../json";
import type { TableFile } from "../open";
import { readTable, readTablesBy } from "../read";
import { mergeReadings, type Reading, type Table } from "../table";
import { namesCases, namesCodes, namesCounts, namesFate, namesPeople, namesRatio } from "../vocabulary";

/** The table that an answer would give, in brief: its `dates`, `days` and `starts` are of the first and last rows. */
export interface Effect extends Pick<TableJson, "period" | "weeks" | "dates" | "days" | "starts"> {
  rows: number;
  columns: number;
  /** The first row's number in the main column. */
  first: { column: string; value: number | null };
  /** The answers that were taken as examples, where more questions would follow. */
  assuming: string[];
}

/** A reading's effect, the fault that stops it, or nothing once the file has been read as often as it may be. */
export type Trial = Effect | InputError | undefined;

export interface Trials {
  /** With `follows`, a further question is given an answer as an example. */
  of(answer: Reading, follows: boolean): Trial;
  /** For each value of a column whose rows make a table. */
  byValue(column: string): Map<string, Effect>;
}

const MOST_ASSUMED = 3;
/** Making a table for each value of a column takes about as long as this many passes. */
const PASSES_BY_VALUE = 4;

/** Tries answers on top of a reading, in at most `passes` over the file. */
export function trialsOf(file: TableFile, reading: Reading, passes: number): Trials {
  let left = passes;
  const tried = (options: Reading, follows: boolean, assuming: string[]): Trial => {
    if (left-- <= 0) return undefined;
    const table = attempt(() => readTable(file, options));
    if (!(table instanceof InputError)) return effectOf(table, assuming);
    const example = follows && assuming.length < MOST_ASSUMED ? exampleFor(table.problems[0]) : undefined;
    if (!example) return table;
    const next = tried(mergeReadings(options, example.set), follows, [...assuming, example.name]);
    // The example's fault is not the answer's.
    return next instanceof InputError ? table : next;
  };
  return {
    of: (answer, follows) => tried(mergeReadings(reading, answer), follows, []),
    byValue(column) {
      const { [column]: _, ...where } = reading.where ?? {};
      if (left < PASSES_BY_VALUE) return new Map();
      left -= PASSES_BY_VALUE;
      const places = attempt(() => readTablesBy(file, column, { ...reading, where }));
      if (places instanceof InputError) return new Map();
      return new Map(places.flatMap(({ name, table }) => (table ? [[name, effectOf(table, [])]] : [])));
    },
  };
}

/** One answer to a further question, if it has a name that a reader will know. */
function exampleFor({ option, choices = {} }: Problem): { name: string; set: Reading } | undefined {
  // Of a province and its districts, a district is the more likely to leave one row for each period.
  const [[column, [name]] = ["", []]] = Object.entries(choices).sort(([, a], [, b]) => b.length - a.length);
  if (name === undefined) return undefined;
  if (option === "where") return { name, set: { where: { [column]: name } } };
  if (option === "dateColumn") return { name, set: { dateColumn: name } };
  return option === "weeks" ? { name: "ISO", set: { weeks: "iso" } } : undefined;
}

/** The column to show first: cases or else other counts, rather than deaths, codes, rates or the population. */
export function mainColumn({ columns }: Table): Table["columns"][number] {
  const rankOf = ({ name }: { name: string }): number => {
    if (namesCodes(name)) return 5;
    if (namesRatio(name) || namesPeople(name)) return 4;
    if (namesFate(name)) return 2;
    return namesCases(name) ? 0 : namesCounts(name) ? 1 : 3;
  };
  return columns.reduce((best, column) => (rankOf(column) < rankOf(best) ? column : best));
}

function effectOf(table: Table, assuming: string[]): Effect {
  const ends = (days: number[]): number[] => [days[0], days[days.length - 1]];
  const brief = { ...table, days: ends(table.days), firsts: table.firsts && ends(table.firsts) };
  const { period, weeks, dates, days, starts } = tableJson(brief);
  const { name: column, values } = mainColumn(table);
  const size = { rows: table.days.length, columns: table.columns.length };
  return { period, weeks, dates, days, starts, ...size, first: { column, value: values[0] }, assuming };
}
