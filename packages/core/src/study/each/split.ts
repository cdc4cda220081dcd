import { complaint, complaintOf, InputError } from "@wabah/base";
import { folded } from "@wabah/tables";
import type { Checker } from "../../language/document/checker";
import type { SourcedTable } from "../../methods/data/request";

/** A table of a study with `each`. One that lacks the column is the same for every place. */
export type SplitTable =
  | { file: string; parts: { name: string; table: SourcedTable | InputError }[] }
  | { lacking: InputError; whole(): SourcedTable };

export interface SplitPlace {
  name: string;
  tables: SourcedTable[] | InputError;
}

/** Every place that any of the tables has, in the order in which they first come. Case and spacing do not tell them apart. */
export function joinPlaces(checker: Checker, tables: readonly SplitTable[]): SplitPlace[] {
  const [first] = tables;
  if ("lacking" in first && tables.every((table) => "lacking" in table)) {
    checker.refuse({ path: ["each"], ...complaintOf(first.lacking.problems[0]) });
  }
  const names = new Map<string, string>();
  const finders = tables.map((table): ((key: string) => SourcedTable | InputError) => {
    if ("lacking" in table) {
      const whole = table.whole();
      return () => whole;
    }
    for (const { name } of table.parts) if (!names.has(folded(name))) names.set(folded(name), name);
    const parts = new Map(table.parts.map((part) => [folded(part.name), part.table]));
    return (key) => parts.get(key) ?? new InputError({ ...complaint("no-rows/place"), file: table.file });
  });
  return [...names].map(([key, name]) => {
    const own = finders.map((find) => find(key));
    return { name, tables: own.find((table) => table instanceof InputError) ?? (own as SourcedTable[]) };
  });
}

/**
 * A place's tables with only the columns that the study read of another place's. One that lacks any of them stays whole,
 * so that its fault can say what it has.
 */
export function cutLike(read: readonly SourcedTable[], tables: readonly SourcedTable[]): SourcedTable[] {
  return tables.map((table, index) => {
    const wanted = new Set(read[index].columns.map(({ name }) => folded(name)));
    const columns = table.columns.filter(({ name }) => wanted.has(folded(name)));
    return columns.length < wanted.size ? table : { ...table, columns };
  });
}
