import { and, eq, isNull } from "drizzle-orm";
import { damagedVersions } from "./datasets";
import { hashOf } from "./documents";
import { type Archive, read } from "./open";
import { resultHash } from "./results";
import { documents, results, runs } from "./schema";

/** What is wrong with the archive, in sentences: its pages, its references, and the hash of every text, dataset and result. */
export function checkArchive(archive: Archive): string[] {
  return read(archive, () => {
    const pages = (archive.$client.prepare("PRAGMA integrity_check").pluck().all() as string[]).filter(
      (line) => line !== "ok",
    );
    if (pages.length > 0) return pages.map((line) => `SQLite reports: ${line}`);
    const dangling = archive.$client.pragma("foreign_key_check") as { table: string; parent: string }[];
    const texts = archive.select({ hash: documents.hash }).from(documents).all();
    const isAltered = (hash: string): boolean =>
      hashOf(archive.select().from(documents).where(eq(documents.hash, hash)).get()?.content ?? "") !== hash;
    const stored = archive.select({ id: results.id, hash: results.hash }).from(results).all();
    const runsOf = (result: number): string =>
      archive
        .select({ id: runs.id })
        .from(runs)
        .where(eq(runs.result, result))
        .all()
        .map(({ id }) => id)
        .join(", ");
    const empty = archive
      .select({ id: runs.id })
      .from(runs)
      .where(and(eq(runs.status, "succeeded"), isNull(runs.result)))
      .all();
    return [
      ...new Set(dangling.map(({ table, parent }) => `A row of ${table} refers to a row of ${parent} that is gone.`)),
      ...texts
        .filter(({ hash }) => isAltered(hash))
        .map(({ hash }) => `The pinned text ${hash.slice(0, 12)} does not match its hash.`),
      ...stored
        .filter(({ id, hash }) => resultHash(archive, id) !== hash)
        .map(({ id }) => `The result of run ${runsOf(id)} does not match its hash.`),
      ...damagedVersions(archive).map((version) => `The dataset ${version} does not match its hash.`),
      ...empty.map(({ id }) => `Run ${id} succeeded but has no result.`),
    ];
  });
}
