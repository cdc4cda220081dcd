import { complaint, complaintOf, InputError, type Path } from "@wabah/base";
import type { Table, TableFile, Use } from "@wabah/tables";
import { folded, mergeReadings, type Reading, readTable, readTablesBy, withoutSummaries } from "@wabah/tables";
import { Checker } from "../language/document/checker";
import type { Document } from "../language/document/document";
import { type Origin, renamed, type SourcedTable, type TableRequest } from "../methods/data/request";
import type { SplitTable } from "./each/split";
import { studySchema } from "./study";

export const LOCATIONS = ["file", "url", "dataset"] as const;

/** A table that a study asks for, by the one key that says where it is. */
export interface TableReference {
  kind: (typeof LOCATIONS)[number];
  value: string;
}

export interface FoundTable {
  file: TableFile;
  origin: Origin;
  /** The options that a dataset was stored with. The study's own come first. */
  reading?: Reading;
}

export interface TableOrder extends TableReference {
  /** What a stored copy of a list of cases must be good for. */
  use: Use;
  read(found: FoundTable): SourcedTable | SplitTable;
  /** Puts a fault in finding the table at the place in the study that asks for it. */
  blame(error: unknown): never;
}

/** The tables that a study asks for. Finding them may take a download, so it is left to the caller. */
export function tableOrders(document: Document): TableOrder[] {
  // Checking the shape of thousands of scenarios takes a while, and is done with the study in any case.
  if (Object(document.value).data === undefined) return [];
  const checker = new Checker(document);
  const { data, each, inputs } = checker.shape(studySchema);
  // Among several tables, another may be the one that has the column.
  const beside = Array.isArray(data) && data.length > 1 ? [] : Object.values(inputs ?? {}).flatMap(columnsIn);
  return [data ?? []].flat().map((request: TableRequest, index) => {
    const path: Path = Array.isArray(data) ? ["data", index] : ["data"];
    const [kind, other] = LOCATIONS.filter((key) => request[key] !== undefined);
    if (!kind || other)
      checker.refuse({ path, ...complaint(other ? "conflict/table-place" : "missing-key/table-place") });
    const { file: _file, url: _url, dataset: _dataset, as: _as, ...own } = request;
    return {
      kind,
      value: request[kind] as string,
      use: { reading: own, ...(each !== undefined && { splitBy: each }) },
      read: (found) =>
        each === undefined ? readWhole(found, request, beside) : readSplit(found, request, beside, each),
      blame(error) {
        if (!(error instanceof InputError) || error.problems[0].line !== undefined) throw error;
        const [problem] = error.problems;
        const { file, code } = problem;
        const fault = complaintOf(problem);
        return checker.refuse({
          ...(file ? complaint("about/file", { file, fault }) : fault),
          code,
          path: [...path, kind],
        });
      },
    };
  });
}

/** The names that a column's name, or an expression of columns, may stand for. */
function columnsIn(text: string): string[] {
  return [text, ...[...text.matchAll(/\[([^\]]+)\]/g)].map(([, name]) => name)];
}

function sourced(table: Table, { as }: TableRequest, origin: Origin): SourcedTable {
  return { ...renamed(table, as), origin };
}

function readWhole(
  { file, origin, reading }: FoundTable,
  request: TableRequest,
  beside: readonly string[],
): SourcedTable {
  return sourced(readTable(file, mergeReadings(reading, request), beside), request, origin);
}

function readSplit(found: FoundTable, request: TableRequest, beside: readonly string[], column: string): SplitTable {
  const { file, origin } = found;
  // The study asks for every place, which comes before the one place that its dataset was stored with.
  const kept = Object.entries(found.reading?.where ?? {}).filter(([name]) => folded(name) !== folded(column));
  const reading = { ...found.reading, where: Object.fromEntries(kept) };
  try {
    // Its faults are pinned, so they name it as the study does, wherever the study was run from.
    const places = readTablesBy({ ...file, name: origin.name }, column, mergeReadings(reading, request), beside);
    const parts = withoutSummaries(places).map(({ name, table, error }) => ({
      name,
      table: error ?? sourced(table, request, origin),
    }));
    return { file: origin.name, parts };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ code, values }] = error.problems;
    if (code !== "unknown-column" || values?.name !== column) throw error;
    return { lacking: error, whole: () => readWhole(found, request, beside) };
  }
}
