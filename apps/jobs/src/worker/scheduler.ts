import { randomUUID } from "node:crypto";
import {
  type Archive,
  fireSchedules,
  markGone,
  markPresent,
  namedStudy,
  PRESENCE_MS,
  requireRun,
  storageFault,
  takeUnreportedFailures,
} from "@wabah/store";
import { schedule as onCron, setLogger } from "node-cron";
import { refreshDataset } from "../data-files";
import { readStudy } from "../files";
import { log } from "../terminal/output";
import { reportFailure } from "./webhook";
import type { Worker } from "./worker";

export interface Scheduler {
  /** Does whatever is due now. */
  tick(): Promise<void>;
  /** Waits for the downloads and reports that are on their way. */
  close(): Promise<void>;
}

export function fireDueSchedules(archive: Archive, pinning?: Set<number>): Promise<number[]> {
  const refresh = (dataset: string): Promise<unknown> => refreshDataset(archive, dataset);
  return fireSchedules(
    archive,
    ({ study, path }) =>
      path === null ? namedStudy(archive, study, refresh) : readStudy(path, () => archive, refresh),
    pinning,
  );
}

/** Wakes every second. What is due is in the archive, so a wake that comes late or never loses nothing. */
export function startScheduler({ archive, executor }: Worker, webhook: URL | undefined): Scheduler {
  const id = randomUUID();
  const pending = new Set<Promise<void>>();
  const pinning = new Set<number>();
  const track = (work: Promise<void>): Promise<void> => {
    pending.add(work);
    return work.finally(() => pending.delete(work));
  };
  let [lastSeen, lastFault] = [0, ""];

  // A worker that cannot compute is as good as gone, and the dashboard should say so.
  const announce = (): void => (executor.isReady ? markPresent : markGone)(archive, id);

  const tick = async (): Promise<void> => {
    if (Math.abs(Date.now() - lastSeen) >= PRESENCE_MS) {
      announce();
      lastSeen = Date.now();
    }
    for (const run of await fireDueSchedules(archive, pinning)) {
      const { study, status, unchanged, skipped, error } = requireRun(archive, run);
      log(
        `Run ${run} (${study}) is due: ${unchanged ? "unchanged" : status}${skipped > 0 ? `, with ${skipped} slots skipped` : ""}. ${error?.message ?? ""}`,
      );
    }
    if (!webhook) return;
    for (const run of takeUnreportedFailures(archive)) void track(reportFailure(webhook, requireRun(archive, run)));
  };

  const wake = async (): Promise<void> => {
    try {
      await tick();
      lastFault = "";
    } catch (error) {
      const fault = `The scheduler will keep trying: ${(storageFault(error) ?? (error as Error)).message}`;
      if (fault !== lastFault) log(fault);
      lastFault = fault;
    }
  };

  // node-cron would warn of each wake that it missed while the machine slept.
  const ignore = (): void => undefined;
  setLogger({ info: ignore, warn: ignore, error: ignore, debug: ignore });
  announce();
  const task = onCron("* * * * * *", () => void track(wake()), { timezone: "UTC" });
  return {
    tick: () => track(wake()),
    async close() {
      await task.destroy();
      while (pending.size > 0) await Promise.all(pending);
      markGone(archive, id);
    },
  };
}
