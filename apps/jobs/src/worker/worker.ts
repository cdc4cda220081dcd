import { setTimeout as sleep } from "node:timers/promises";
import { ComputationError, type Failure, InputError } from "@wabah/core";
import {
  type Archive,
  type Claim,
  claimRun,
  completeRun,
  failRun,
  findRun,
  hasEnded,
  hasUnfinishedRuns,
  releaseRun,
  renewLease,
} from "@wabah/store";
import { computeStudy } from "./compute";
import type { Executor } from "./executor";

export interface Worker {
  archive: Archive;
  executor: Executor;
  /** When it aborts, the run in hand goes back to the queue. */
  stop: AbortSignal;
  onProgress?(share: number): void;
  onEnd?(run: number): void;
}

const POLL_MS = 200;
/** Also how soon a cancellation is noticed. */
const HEARTBEAT_MS = 500;

/** Computes queued runs, oldest first, until it is stopped. */
export async function work(worker: Worker, untilIdle = false): Promise<void> {
  while (!worker.stop.aborted) {
    const claim = claimRun(worker.archive);
    if (claim) await execute(worker, claim);
    else if (untilIdle && !hasUnfinishedRuns(worker.archive)) return;
    else await sleep(POLL_MS);
  }
}

/** Computes one run, or waits for the worker that got to it first. */
export async function seeThrough(worker: Worker, id: number): Promise<void> {
  while (!worker.stop.aborted) {
    const claim = claimRun(worker.archive, id);
    if (claim) {
      if (await execute(worker, claim)) return;
      continue;
    }
    const run = findRun(worker.archive, id);
    if (!run || hasEnded(run)) return;
    worker.onProgress?.(run.progress);
    await sleep(POLL_MS);
  }
}

/** Whether this worker brought the run to its end. */
async function execute({ archive, executor, stop, onProgress, onEnd }: Worker, claim: Claim): Promise<boolean> {
  const computing = new AbortController();
  const abort = (): void => computing.abort();
  let progress = 0;
  const heartbeat = setInterval(() => renewLease(archive, claim, progress) || abort(), HEARTBEAT_MS);
  stop.addEventListener("abort", abort);
  let ended = false;
  try {
    const result = await computeStudy(claim.inputs, executor, computing.signal, (share) => {
      progress = share;
      onProgress?.(share);
    });
    ended = completeRun(archive, claim, result);
  } catch (error) {
    if (computing.signal.aborted) releaseRun(archive, claim);
    else ended = failRun(archive, claim, failureOf(error));
  } finally {
    clearInterval(heartbeat);
    stop.removeEventListener("abort", abort);
    abort();
  }
  if (ended) onEnd?.(claim.run);
  return ended;
}

function failureOf(error: unknown): Failure {
  if (error instanceof ComputationError) return error.failure;
  return {
    code: error instanceof InputError ? "input" : "unexpected",
    message: error instanceof Error ? error.message : String(error),
  };
}
