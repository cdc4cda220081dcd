import { and, count, eq, gt, lt, or } from "drizzle-orm";
import type { Archive } from "./open";
import { runs, workers } from "./schema";

export const PRESENCE_MS = 4000;
const SILENCE_MS = 4 * PRESENCE_MS;
/** A webhook that is newly set is not told of failures older than this. */
const NEWS_MS = 86_400_000;

export function markPresent(archive: Archive, id: string): void {
  const set = { seenAt: new Date() };
  archive
    .insert(workers)
    .values({ id, ...set })
    .onConflictDoUpdate({ target: workers.id, set })
    .run();
}

export function markGone(archive: Archive, id: string): void {
  archive
    .delete(workers)
    .where(or(eq(workers.id, id), lt(workers.seenAt, new Date(Date.now() - SILENCE_MS))))
    .run();
}

export function countLiveWorkers(archive: Archive): number {
  return (
    archive
      .select({ total: count() })
      .from(workers)
      .where(gt(workers.seenAt, new Date(Date.now() - SILENCE_MS)))
      .get()?.total ?? 0
  );
}

/** The failed runs that nobody has reported. Each is handed to one caller only. */
export function takeUnreportedFailures(archive: Archive): number[] {
  const isNews = and(
    eq(runs.status, "failed"),
    eq(runs.reported, false),
    gt(runs.finishedAt, new Date(Date.now() - NEWS_MS)),
  );
  if (!archive.select({ id: runs.id }).from(runs).where(isNews).get()) return [];
  return archive
    .update(runs)
    .set({ reported: true })
    .where(isNews)
    .returning({ id: runs.id })
    .all()
    .map(({ id }) => id);
}
