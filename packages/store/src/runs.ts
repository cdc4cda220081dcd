import { InputError } from "@wabah/core";
import type { PinnedInputs, StudyFindings } from "@wabah/core/workbench";
import { and, count, desc, eq, getTableColumns, notExists } from "drizzle-orm";
import { documentText } from "./documents";
import { type Archive, read, write } from "./open";
import { readFindings } from "./results";
import { results, runs } from "./schema";

export type RunEntry = typeof runs.$inferSelect & { headline: string | null };

export interface Run extends RunEntry {
  /** Present once it has succeeded. */
  findings?: StudyFindings;
}

const ENTRY = { ...getTableColumns(runs), headline: results.headline };

/** Newest first. It reads no series and no outcomes. */
export function listRuns(
  archive: Archive,
  {
    limit = Number.MAX_SAFE_INTEGER,
    offset = 0,
    schedule,
  }: { limit?: number; offset?: number; schedule?: number } = {},
): RunEntry[] {
  return archive
    .select(ENTRY)
    .from(runs)
    .leftJoin(results, eq(runs.result, results.id))
    .where(schedule === undefined ? undefined : eq(runs.schedule, schedule))
    .orderBy(desc(runs.id))
    .limit(limit)
    .offset(offset)
    .all();
}

export function countRuns(archive: Archive): number {
  return archive.select({ total: count() }).from(runs).get()?.total ?? 0;
}

/** `id` may be text from a command line or a URL. */
export function findRun(archive: Archive, id: number | string): Run | undefined {
  if (!/^\d{1,15}$/.test(String(id))) return undefined;
  return read(archive, () => {
    const run = archive
      .select(ENTRY)
      .from(runs)
      .leftJoin(results, eq(runs.result, results.id))
      .where(eq(runs.id, Number(id)))
      .get();
    return run && { ...run, findings: run.result === null ? undefined : readFindings(archive, run.result) };
  });
}

export function requireRun(archive: Archive | undefined, id: number | string): Run {
  const run = archive && findRun(archive, id);
  if (!run) throw noSuchRun(id);
  return run;
}

export function hasEnded({ status }: Pick<RunEntry, "status">): boolean {
  return status !== "queued" && status !== "running";
}

export function pinnedInputs(archive: Archive, id: number): PinnedInputs {
  const run = archive.select().from(runs).where(eq(runs.id, id)).get();
  if (!run) throw noSuchRun(id);
  const texts = { study: documentText(archive, run.studyDocument), model: documentText(archive, run.modelDocument) };
  return run.dataDocument === null ? texts : { ...texts, data: documentText(archive, run.dataDocument) };
}

export function starRun(archive: Archive, id: number, starred: boolean): void {
  archive.update(runs).set({ starred }).where(eq(runs.id, id)).run();
}

export function deleteRun(archive: Archive, id: number, unlessStarred = false): void {
  write(archive, () => {
    const result =
      archive
        .delete(runs)
        .where(and(eq(runs.id, id), unlessStarred ? eq(runs.starred, false) : undefined))
        .returning()
        .get()?.result ?? null;
    if (result === null) return;
    const isUnused = notExists(archive.select().from(runs).where(eq(runs.result, result)));
    archive
      .delete(results)
      .where(and(eq(results.id, result), isUnused))
      .run();
  });
}

function noSuchRun(id: number | string): InputError {
  return new InputError({
    code: "not-found",
    message: `there is no run ${id}`,
    remedy: 'Take an id from "wabah runs list".',
  });
}
