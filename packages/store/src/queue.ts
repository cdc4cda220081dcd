import { randomUUID } from "node:crypto";
import { ENGINE_VERSION, type Failure, type StudyResult } from "@wabah/core";
import type { PinnedInputs, PinnedStudy } from "@wabah/core/workbench";
import { and, eq, inArray, lt, or, type SQL, sql } from "drizzle-orm";
import { keepDocument } from "./documents";
import { type Archive, write } from "./open";
import { insertResult } from "./results";
import { pinnedInputs } from "./runs";
import { runs } from "./schema";

/** The right to compute one run, for as long as it is renewed. */
export interface Claim {
  run: number;
  lease: string;
  inputs: PinnedInputs;
}

export const LEASE_MS = 10_000;
const MOST_LAPSES = 3;
const RELEASED = { lease: null, leaseEndsAt: null };

export function enqueue(archive: Archive, { study, inputs }: PinnedStudy, rerunOf?: number): number {
  return write(archive, () => {
    const row = {
      study: study.name,
      title: study.title,
      model: study.protocol.model.name,
      status: "queued",
      studyDocument: keepDocument(archive, inputs.study),
      modelDocument: keepDocument(archive, inputs.model),
      seed: study.seed,
      rerunOf,
      createdAt: new Date(),
    } as const;
    return archive.insert(runs).values(row).returning({ id: runs.id }).get().id;
  });
}

/** Queues the studies if the archive has never held a run. Deleting them later does not bring them back. */
export function enqueueIfNew(archive: Archive, studies: () => readonly PinnedStudy[]): number[] {
  return write(archive, () => {
    const hasHeldRuns = archive.get(sql`SELECT 1 FROM sqlite_sequence WHERE name = 'runs'`) !== undefined;
    return hasHeldRuns ? [] : studies().map((study) => enqueue(archive, study));
  });
}

/** Claims the given run, or else the oldest, if it is waiting or its worker has died. */
export function claimRun(archive: Archive, id?: number): Claim | undefined {
  const next = (): typeof runs.$inferSelect | undefined => {
    const isFree = or(eq(runs.status, "queued"), and(eq(runs.status, "running"), lt(runs.leaseEndsAt, new Date())));
    return archive
      .select()
      .from(runs)
      .where(and(isFree, id === undefined ? undefined : eq(runs.id, id)))
      .orderBy(runs.id)
      .get();
  };
  // Idle workers ask several times a second, so they look before they take the write lock.
  if (!next()) return undefined;
  return write(archive, () => {
    for (let run = next(); run; run = next()) {
      const lapses = run.lapses + Number(run.status === "running");
      if (lapses >= MOST_LAPSES) {
        const error = {
          code: "worker-died",
          message: `Its worker died ${lapses} times. The run may need more memory than this machine has.`,
        };
        update(archive, eq(runs.id, run.id), { status: "failed", error, lapses, finishedAt: new Date(), ...RELEASED });
        continue;
      }
      const lease = randomUUID();
      update(archive, eq(runs.id, run.id), {
        status: "running",
        engine: ENGINE_VERSION,
        startedAt: new Date(),
        progress: 0,
        lapses,
        lease,
        leaseEndsAt: leaseEnd(),
      });
      return { run: run.id, lease, inputs: pinnedInputs(archive, run.id) };
    }
    return undefined;
  });
}

/** False once the run has been cancelled, deleted or taken over. The same holds for the other writes of a claim. */
export function renewLease(archive: Archive, claim: Claim, progress: number): boolean {
  return update(archive, heldBy(claim), { progress, leaseEndsAt: leaseEnd() });
}

/** Stores the result and marks the run in one transaction, so no reader sees half of it. */
export function completeRun(archive: Archive, claim: Claim, result: StudyResult): boolean {
  return write(archive, () => {
    if (!renewLease(archive, claim, 1)) return false;
    return update(archive, heldBy(claim), {
      status: "succeeded",
      result: insertResult(archive, result),
      finishedAt: new Date(),
      ...RELEASED,
    });
  });
}

export function failRun(archive: Archive, claim: Claim, error: Failure): boolean {
  return update(archive, heldBy(claim), { status: "failed", error, finishedAt: new Date(), ...RELEASED });
}

/** Hands a run back to the queue. */
export function releaseRun(archive: Archive, claim: Claim): boolean {
  return update(archive, heldBy(claim), { status: "queued", startedAt: null, progress: 0, ...RELEASED });
}

/** False if the run had already ended. */
export function cancelRun(archive: Archive, id: number): boolean {
  return update(archive, and(eq(runs.id, id), isUnfinished()), {
    status: "cancelled",
    finishedAt: new Date(),
    ...RELEASED,
  });
}

export function hasUnfinishedRuns(archive: Archive): boolean {
  return archive.select({ id: runs.id }).from(runs).where(isUnfinished()).get() !== undefined;
}

function isUnfinished(): SQL {
  return inArray(runs.status, ["queued", "running"]);
}

function heldBy({ run, lease }: Claim): SQL | undefined {
  return and(eq(runs.id, run), eq(runs.lease, lease));
}

function leaseEnd(): Date {
  return new Date(Date.now() + LEASE_MS);
}

function update(archive: Archive, where: SQL | undefined, values: Partial<typeof runs.$inferInsert>): boolean {
  return archive.update(runs).set(values).where(where).run().changes > 0;
}
