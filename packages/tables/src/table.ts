import type { Period, Warning } from "@wabah/base";
import { distinctWarnings, PERIOD_UNITS, section, shaped, table, textSchema, WEEK_RULES } from "@wabah/base";
import * as z from "zod";

export interface Column {
  name: string;
  /** One for each row, and `null` where it is missing. */
  values: (number | null)[];
  /** The shorter rows from which its periods were made showed it to be a running total. */
  isRunningTotal?: true;
  warnings: Warning[];
}

/** Numbers by period, with one row for each and the rows in order. Runs pin it as JSON. */
export interface Table {
  /** Whether `days` count from 1 January 1970. If not, they are the table's own day numbers. */
  dated: boolean;
  /** The last day of each row's period. `spansOf` gives the first too. */
  days: number[];
  /** Absent for day numbers, for rows of no regular length, and in tables that were pinned without one. */
  period?: Period;
  /** The first day of each row, only where some row has a range that `period` does not give. */
  firsts?: number[];
  /** The last row's period had not ended when it was counted, so its counts are too low. */
  incomplete?: true;
  columns: Column[];
  /** Those about the rows. Each column has its own. */
  warnings: Warning[];
}

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What settles the reading of a file that could be read in several ways. */
export const readingKeys = {
  sheet: textSchema.optional().describe("A sheet's name, a file's in a zip, or in JSON the path of a list."),
  where: table(z.union([textSchema, z.boolean().transform(String)])).describe("Keeps the rows with these values."),
  year: z.int().min(1000).max(9999).optional().describe("The year of the earliest date, where dates have none."),
  dateFormat: z.string().optional().describe("The order of day, month and year: dmy, mdy or ymd, or as in DD/MM/YYYY."),
  dateColumn: textSchema.optional().describe("The column that has the dates or periods."),
  decimal: z.enum(["point", "comma"]).optional().describe("The decimal mark."),
  period: z.enum(PERIOD_UNITS).optional().describe("What a row of the result covers."),
  weeks: z.enum(WEEK_RULES).optional().describe("Whether weeks begin on Monday, as in ISO 8601, or on Sunday."),
  dated: z.enum(["start", "end"]).optional().describe("Which day of its period a row's single date is."),
  sum: z.boolean().optional().describe("Adds up the rows that share a period."),
  count: z.boolean().optional().describe("Counts the rows of each period, for a list with one row a case."),
  by: textSchema.optional().describe("A column whose values each get columns of their own."),
  from: textSchema.optional().describe("The first date, or day number, to keep."),
  to: textSchema.optional().describe("The last date, or day number, to keep."),
};

export const readingSchema = section(readingKeys);

export type ReadingOptions = z.input<typeof readingSchema>;
export type Reading = z.output<typeof readingSchema>;

export function warningsOf({ warnings, columns }: Table): Warning[] {
  return distinctWarnings([...warnings, ...columns.flatMap((column) => column.warnings)]);
}

/** A name without the differences that people do not mean: case, spacing and line breaks. */
export function folded(name: string): string {
  return name.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
}

/** The position of a name as it is written or, failing that, in any case and spacing. */
export function positionOf(names: readonly string[], wanted: string): number {
  const exact = names.indexOf(wanted);
  return exact >= 0 ? exact : names.findIndex((name) => folded(name) === folded(wanted));
}

/** Checks options that arrive from a command line, a request or a program. */
export function checkReading(options: unknown): Reading {
  return shaped(readingSchema, options);
}

/** The options that are given come before those that a dataset was stored with. */
export function mergeReadings(stored: Reading | undefined, given: Reading): Reading {
  const present = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...stored, ...Object.fromEntries(present), where: { ...stored?.where, ...given.where } };
}

/** One way in which a stored file will be read, with the column that splits it if there is one. */
export interface Use {
  reading: Reading;
  splitBy?: string;
}
