import { phrase, refusal } from "@wabah/base";
import type { PinnedInputs, StudyFindings } from "@wabah/core/workbench";
import { and, eq, getTableColumns } from "drizzle-orm";
import { documentText, releaseDocument } from "./documents";
import { type Archive, read, write } from "./open";
import { deleteResult, readFindings } from "./results";
import { results, runs } from "./schema";

export type RunEntry = typeof runs.$inferSelect & {
  headline: string | null;
  translations: typeof results.$inferSelect.translations;
};

export interface Run extends RunEntry {
  /** Present once it has succeeded. */
  findings?: StudyFindings;
  /** Present where it stands for one place of a run with `each`. */
  place?: string;
}

export type FinishedRun = Run & { findings: StudyFindings; result: number; engine: string };

export const RUN_ENTRY = { ...getTableColumns(runs), headline: results.headline, translations: results.translations };

/** `id` may be text from a command line or a URL. */
export function findRun(archive: Archive, id: number | string): Run | undefined {
  if (!/^\d{1,15}$/.test(String(id))) return undefined;
  return read(archive, () => {
    const run = archive
      .select(RUN_ENTRY)
      .from(runs)
      .leftJoin(results, eq(runs.result, results.id))
      .where(eq(runs.id, Number(id)))
      .get();
    if (!run) return undefined;
    const findings = run.result === null ? undefined : readFindings(archive, run.result);
    findings?.summary.warnings.unshift(...(run.warnings ?? []));
    return { ...run, findings };
  });
}

export function requireRun(archive: Archive | undefined, id: number | string): Run {
  const run = archive && findRun(archive, id);
  if (!run) throw refusal("not-found/run", { id });
  return run;
}

export function hasResult(run: Run | undefined): run is FinishedRun {
  return run?.findings !== undefined;
}

export function requireFinished(archive: Archive | undefined, id: number | string): FinishedRun {
  const run = requireRun(archive, id);
  if (hasResult(run)) return run;
  throw refusal("no-result/status", { id: run.id, status: phrase(`run-status/${run.status}`) });
}

export function hasEnded({ status }: Pick<RunEntry, "status">): boolean {
  return status !== "queued" && status !== "running";
}

export function pinnedInputs(archive: Archive, id: number): PinnedInputs {
  return read(archive, () => {
    const run = archive.select().from(runs).where(eq(runs.id, id)).get();
    if (!run) throw refusal("not-found/run", { id });
    const texts = { study: documentText(archive, run.studyDocument), model: documentText(archive, run.modelDocument) };
    return run.dataDocument === null ? texts : { ...texts, data: documentText(archive, run.dataDocument) };
  });
}

/** A star and a note are all that can change in a run that has ended. */
export function markRun(archive: Archive, id: number, marks: Partial<Pick<RunEntry, "starred" | "note">>): void {
  if (Object.values(marks).some((mark) => mark !== undefined))
    archive.update(runs).set(marks).where(eq(runs.id, id)).run();
}

/** Its result and the texts that it pinned go with it, unless something else has them too. */
export function deleteRun(archive: Archive, id: number, unlessStarred = false): void {
  write(archive, () => {
    const run = archive
      .delete(runs)
      .where(and(eq(runs.id, id), unlessStarred ? eq(runs.starred, false) : undefined))
      .returning()
      .get();
    if (!run) return;
    const { result, studyDocument, modelDocument, dataDocument } = run;
    for (const hash of [studyDocument, modelDocument, dataDocument]) if (hash !== null) releaseDocument(archive, hash);
    if (result === null) return;
    if (!archive.select({ id: runs.id }).from(runs).where(eq(runs.result, result)).get()) deleteResult(archive, result);
  });
}
