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
import { readStudy } from "../files";
import { log } from "../terminal/output";
import { reportFailure } from "./webhook";

export interface Scheduler {
  /** Does whatever is due now. */
  tick(): void;
  /** Waits for the reports that are on their way. */
  close(): Promise<void>;
}

export function fireDueSchedules(archive: Archive): number[] {
  return fireSchedules(archive, ({ study, path }) =>
    path === null ? namedStudy(archive, study) : readStudy(path, () => archive),
  );
}

/** Wakes every second. What is due is in the archive, so a wake that comes late or never loses nothing. */
export function startScheduler(archive: Archive, webhook: URL | undefined): Scheduler {
  const id = randomUUID();
  const reports = new Set<Promise<void>>();
  let [lastSeen, lastFault] = [0, ""];

  const tick = (): void => {
    if (Math.abs(Date.now() - lastSeen) >= PRESENCE_MS) {
      markPresent(archive, id);
      lastSeen = Date.now();
    }
    for (const run of fireDueSchedules(archive)) {
      const { study, status, unchanged, skipped, error } = requireRun(archive, run);
      log(
        `Run ${run} (${study}) is due: ${unchanged ? "unchanged" : status}${skipped > 0 ? `, with ${skipped} slots skipped` : ""}. ${error?.message ?? ""}`,
      );
    }
    if (!webhook) return;
    for (const run of takeUnreportedFailures(archive)) {
      const report = reportFailure(webhook, requireRun(archive, run)).finally(() => reports.delete(report));
      reports.add(report);
    }
  };

  const wake = (): void => {
    try {
      tick();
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
  markPresent(archive, id);
  const task = onCron("* * * * * *", wake, { timezone: "UTC" });
  return {
    tick: wake,
    async close() {
      await task.destroy();
      await Promise.all(reports);
      markGone(archive, id);
    },
  };
}
