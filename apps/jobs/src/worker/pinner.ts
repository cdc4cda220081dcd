import { ComputationError } from "@wabah/base";
import { studyFromInputs } from "@wabah/core/workbench";
import type { Schedule, ScheduledStudy } from "@wabah/store";
import { explainThreadDeath, poolOf } from "../executors/pools";
import type { PinAnswer } from "./pin-thread";

export type Pin = (schedule: Schedule) => Promise<ScheduledStudy>;

/** Pinning is mostly waiting for downloads, so a thread takes many schedules at once. */
const THREADS = { minThreads: 0, maxThreads: 2, concurrentTasksPerWorker: 32, atomics: "disabled" } as const;

/**
 * Pins schedules' studies on other threads. A large table then holds up no lease, and one that outgrows the memory
 * fails its own run. In the worker itself it would stay due, and bring the worker down at every restart.
 */
export function pinner(archiveFile: string): Pin {
  return async (schedule) => {
    const pool = await poolOf("./pin-thread.js", THREADS);
    const answer: PinAnswer = await pool.run({ archiveFile, schedule }).catch(explainThreadDeath);
    if ("failure" in answer) throw new ComputationError(answer.failure);
    return { ...answer, study: studyFromInputs(answer.inputs) };
  };
}
