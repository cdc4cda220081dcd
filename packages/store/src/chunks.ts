import { deserialize, serialize } from "node:v8";
import type { ChunkResult } from "@wabah/core/workbench";
import { and, eq, lt } from "drizzle-orm";
import { type Archive, writeLightly } from "./open";
import { type Claim, updateClaimed } from "./queue";
import { chunks } from "./schema";

/** Keeps a finished chunk, so that no worker computes it again. That is progress, so earlier deaths stop counting. */
export function keepChunk(
  archive: Archive,
  claim: Claim,
  position: number,
  result: ChunkResult,
  progress: number,
): boolean {
  return writeLightly(archive, () => {
    if (!updateClaimed(archive, claim, { progress, lapses: 0 })) return false;
    archive
      .insert(chunks)
      .values({ run: claim.run, position, result: serialize(result) })
      .onConflictDoNothing()
      .run();
    return true;
  });
}

export function keptPositions(archive: Archive, run: number): Set<number> {
  return new Set(
    archive
      .select({ position: chunks.position })
      .from(chunks)
      .where(eq(chunks.run, run))
      .all()
      .map(({ position }) => position),
  );
}

/** Those of the first `count` of the plan, in its order. */
export function keptChunks(archive: Archive, run: number, count: number): ChunkResult[] {
  return archive
    .select()
    .from(chunks)
    .where(and(eq(chunks.run, run), lt(chunks.position, count)))
    .orderBy(chunks.position)
    .all()
    .map(({ result }) => deserialize(result));
}
