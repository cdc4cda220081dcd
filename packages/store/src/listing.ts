import { and, desc, eq, gte, inArray, lt, type SQL, sql } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import { isAmong } from "./among";
import { type Archive, read } from "./open";
import { RUN_ENTRY, type RunEntry } from "./runs";
import { results, runs, runWords } from "./schema";
import { hasWords } from "./search";

/**
 * Room for the words of 200,000 runs. Each letter that is typed searches again, and a smaller cache would keep none.
 */
const SEARCH_CACHE_KB = 64_000;

export const RUN_ORDERS = ["newest", "oldest", "study", "model", "status"] as const;

type Order = (typeof RUN_ORDERS)[number];

export interface RunFilter {
  /** Words that must each be in its names, headline or note, in any language. */
  search?: string;
  study?: string;
  model?: string;
  status?: readonly RunEntry["status"][];
  schedule?: number;
  starred?: boolean;
  /** Bounds on when it was queued, of which the second is left out. */
  from?: Date;
  to?: Date;
  /** Only runs with a lower id. */
  before?: number;
}

export interface RunQuery extends RunFilter {
  order?: Order;
  limit?: number;
  offset?: number;
}

/** It reads no series and no outcomes. */
export function listRuns(archive: Archive, query: RunQuery = {}): RunEntry[] {
  const { order, limit = Number.MAX_SAFE_INTEGER, offset = 0 } = query;
  // The page is chosen first, so that sorting never drags every run's result along.
  return entriesWhere(archive, sql`${runs.id} IN (${idsOf(query)} LIMIT ${limit} OFFSET ${offset})`, order);
}

export function countRuns(archive: Archive, filter: RunFilter = {}): number {
  return archive.get<{ total: number }>(sql`SELECT count(*) AS total ${matching(filter)}`).total;
}

/** `listRuns` with `countRuns`, for which a search passes over the archive once and not twice. */
export function pageOfRuns(archive: Archive, query: RunQuery): { runs: RunEntry[]; total: number } {
  const { order, limit = Infinity, offset = 0, ...filter } = query;
  return read(archive, () => {
    if (!filter.search) return { runs: listRuns(archive, query), total: countRuns(archive, filter) };
    archive.$client.pragma(`cache_size = -${SEARCH_CACHE_KB}`);
    const { json } = archive.get<{ json: string }>(sql`SELECT json_group_array(id) AS json FROM (${idsOf(query)})`);
    const ids: number[] = JSON.parse(json);
    return {
      runs: entriesWhere(archive, isAmong(runs.id, ids.slice(offset, offset + limit)), order),
      total: ids.length,
    };
  });
}

/** The names that the archive's runs have for their studies, or their models. */
export function namesInRuns(archive: Archive, kind: "study" | "model"): string[] {
  // It steps from each name to the next in the index, where DISTINCT would read every run.
  const next = sql`SELECT min(${runs[kind]}) FROM ${runs} WHERE ${runs[kind]} > name`;
  const names = sql`SELECT '' UNION ALL SELECT (${next}) FROM names WHERE name IS NOT NULL`;
  return archive
    .values<[string]>(sql`WITH RECURSIVE names(name) AS (${names}) SELECT name FROM names WHERE name > ''`)
    .flat();
}

function entriesWhere(archive: Archive, condition: SQL, order?: Order): RunEntry[] {
  return archive
    .select(RUN_ENTRY)
    .from(runs)
    .leftJoin(results, eq(runs.result, results.id))
    .where(condition)
    .orderBy(sortedBy(order, runs.id))
    .all();
}

function idsOf(query: RunQuery): SQL {
  const id = query.search ? runWords.run : runs.id;
  return sql`SELECT ${id} AS id ${matching(query)} ORDER BY ${sortedBy(query.order, id)}`;
}

function sortedBy(order: Order | undefined, id: SQLiteColumn): SQL {
  return isByName(order) ? sql`${runs[order]}, ${desc(id)}` : order === "oldest" ? sql`${id}` : desc(id);
}

function isByName(order: Order | undefined): order is "study" | "model" | "status" {
  return order === "study" || order === "model" || order === "status";
}

/**
 * A query's FROM and WHERE. A search reads the words in their own order, and a run only if something else asks for it.
 */
function matching({ search, study, model, status, schedule, starred, from, to, before, order }: RunQuery): SQL {
  const condition = and(
    study === undefined ? undefined : eq(runs.study, study),
    model === undefined ? undefined : eq(runs.model, model),
    status && inArray(runs.status, [...status]),
    schedule === undefined ? undefined : eq(runs.schedule, schedule),
    starred === undefined ? undefined : eq(runs.starred, starred),
    from && gte(runs.createdAt, from),
    to && lt(runs.createdAt, to),
    before === undefined ? undefined : lt(runs.id, before),
    hasWords(search ?? ""),
  );
  const where = condition && sql`WHERE ${condition}`;
  if (search) return sql`FROM ${runWords} LEFT JOIN ${runs} ON ${runs.id} = ${runWords.run} ${where}`;
  // A pass over the index of an order is quicker than sorting what that of a filter finds.
  return sql`FROM ${runs} ${isByName(order) ? sql.raw(`INDEXED BY runs_by_${order}`) : undefined} ${where}`;
}
