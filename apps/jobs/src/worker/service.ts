import { failureOf, phrase } from "@wabah/base";
import { type Archive, findRun } from "@wabah/store";
import type { Report } from "../report";
import { type ExecutorFlags, withExecutor } from "./executors";
import { pinner } from "./pinner";
import { startScheduler } from "./scheduler";
import { webhookAddress } from "./webhook";
import { type Worker, work } from "./worker";

export interface WorkerFlags extends ExecutorFlags {
  webhook?: string;
  untilIdle?: boolean;
}

export interface Service {
  archive: Archive;
  archiveFile: string;
  stop: AbortSignal;
  report: Report;
  /** Whether to wait out an executor that refuses work, where nobody else would start the worker again. */
  isPatient: boolean;
  /** Called once it is ready, before it takes from the queue. */
  first?(worker: Worker): Promise<void>;
}

/** A worker with its executor and its scheduler, until it is stopped. */
export async function runWorker(
  { webhook, untilIdle, ...flags }: WorkerFlags,
  { archive, archiveFile, stop, report, isPatient, first }: Service,
): Promise<void> {
  const address = webhookAddress(webhook);
  let lastRefusal = "";
  const onRefusal = (error: Error): void => {
    if (error.message !== lastRefusal) report(phrase("log/worker-fault", { cause: failureOf(error) }));
    lastRefusal = error.message;
  };
  const onEnd = (id: number): void => {
    lastRefusal = "";
    const run = findRun(archive, id);
    if (!run) return;
    report(phrase("log/ended", { id, study: run.study, state: phrase(`log/${run.status}`), cause: run.error ?? "" }));
  };
  await withExecutor(flags, { report }, async (executor) => {
    const worker = { archive, executor, stop, onEnd, onRefusal: isPatient ? onRefusal : undefined };
    const scheduler = startScheduler(worker, { pin: pinner(archiveFile), webhook: address, report });
    try {
      await first?.(worker);
      await work(worker, scheduler.tick, untilIdle);
    } finally {
      await scheduler.close();
    }
  });
}
