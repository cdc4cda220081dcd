import { deserialize, serialize } from "node:v8";
import type { ChunkResult } from "@wabah/core/workbench";
import { eq } from "drizzle-orm";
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

/** In the order of the plan. */
export function keptChunks(archive: Archive, run: number): ChunkResult[] {
  return archive
    .select()
    .from(chunks)
    .where(eq(chunks.run, run))
    .orderBy(chunks.position)
    .all()
    .map(({ result }) => deserialize(result));
}
