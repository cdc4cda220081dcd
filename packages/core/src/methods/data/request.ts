import { section, textSchema } from "@wabah/base";
import { readingKeys, type Table } from "@wabah/tables";
import * as z from "zod";

const request = section({
  file: textSchema.optional().describe("A path relative to this file."),
  url: z.string().optional().describe("An address to download."),
  dataset: textSchema.optional().describe("A bundled or stored name."),
  as: textSchema.optional().describe("A name for its one column, or a word to put before each of its columns' names."),
  ...readingKeys,
});

export const dataSchema = z
  .union([request, z.array(request).min(1).max(50)])
  .optional()
  .describe("One table, or a list of them joined by date.");

/** One table that a study asks for. */
export type TableRequest = z.output<typeof request>;

/** Where a table came from. A stored dataset has a version. */
export interface Origin {
  name: string;
  version?: number;
}

export interface SourcedTable extends Table {
  origin: Origin;
}

export function renamed(table: Table, as: string | undefined): Table {
  if (as === undefined) return table;
  const nameOf = (name: string): string => (table.columns.length === 1 ? as : `${as} ${name}`);
  return { ...table, columns: table.columns.map((column) => ({ ...column, name: nameOf(column.name) })) };
}
