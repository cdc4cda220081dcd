import { once } from "node:events";
import { BUNDLED_STUDIES } from "@wabah/core";
import { type Archive, addSchedule, enqueue, findRun, ifNew, namedStudy } from "@wabah/store";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { interruption } from "../interruption";
import { startDashboard } from "../server/dashboard";
import { log, note } from "../terminal/output";
import { type ExecutorFlags, withExecutor } from "../worker/executors";
import { startScheduler } from "../worker/scheduler";
import { webhookAddress } from "../worker/webhook";
import { seeThrough, type Worker, work } from "../worker/worker";
import { redisOption, threadsOption, wholeNumber } from "./flags";

interface WorkerFlags extends ExecutorFlags {
  webhook?: string;
  untilIdle?: boolean;
}

const NIGHTLY = { "vaccination-rates": "0 2 * * *", "vaccination-sensitivity": "30 2 * * *" };

export function addServeCommands(program: Command, context: Context): void {
  const withWorkerFlags = (command: Command): Command =>
    command
      .addOption(threadsOption())
      .addOption(redisOption())
      .addOption(new Option("--webhook <url>", "an address to tell of failed runs").env("WABAH_WEBHOOK"));

  const runWorker = async (
    { webhook, untilIdle, ...flags }: WorkerFlags,
    stop: AbortSignal,
    first?: (worker: Worker) => Promise<void>,
  ): Promise<void> => {
    const address = webhookAddress(webhook);
    const archive = context.archive();
    const onEnd = (id: number): void => {
      const run = findRun(archive, id);
      if (run) log(`Run ${id} (${run.study}) ${run.status}. ${run.error?.message ?? ""}`);
    };
    await withExecutor(flags, { report: log }, async (executor) => {
      const worker = { archive, executor, stop, onEnd };
      const scheduler = startScheduler(worker, address);
      try {
        await first?.(worker);
        await work(worker, scheduler.tick, untilIdle);
      } finally {
        await scheduler.close();
      }
    });
  };

  withWorkerFlags(program.command("serve"))
    .description("start the dashboard, a worker and the scheduler")
    .option("--port <n>", "the port, or 0 for any (default: 3000, or the next that is free)", wholeNumber(0, 65_535))
    .option("--host <address>", "the address to listen on; any but loopback needs WABAH_PASSWORD", "127.0.0.1")
    .option("--no-worker", 'leave runs and schedules to "wabah worker"')
    .action(async (flags: WorkerFlags & { port?: number; host: string; worker: boolean }) => {
      const stop = interruption();
      const dashboard = await startDashboard(flags, () => {
        context.archive();
        return context.archiveFile();
      });
      const announce = (): void => {
        note(`The archive is ${context.archiveFile()}`);
        process.stdout.write(`Wabah is at ${dashboard.url}\n`);
      };
      try {
        if (!flags.worker) {
          announce();
          if (!stop.aborted) await once(stop, "abort");
          return;
        }
        await runWorker(flags, stop, async (worker) => {
          const queued = await furnish(worker.archive);
          // Compute processes may be yet to start, and the dashboard should not wait for them.
          for (const id of flags.redis ? [] : queued) await seeThrough(worker, id);
          announce();
        });
      } finally {
        await dashboard.close();
      }
    });

  withWorkerFlags(program.command("worker"))
    .description("compute queued runs and fire schedules, with no dashboard")
    .option("--until-idle", "stop once no run is queued or running")
    .action((flags: WorkerFlags) => runWorker(flags, interruption()));
}

/** In a new archive, sets up the nightly batches and queues the bundled studies in reverse, so that the first heads the list of runs. */
async function furnish(archive: Archive): Promise<number[]> {
  if (!ifNew(archive, () => true)) return [];
  const studies = await Promise.all(BUNDLED_STUDIES.toReversed().map((name) => namedStudy(archive, name)));
  const setUp = (): number[] => {
    for (const [name, cron] of Object.entries(NIGHTLY)) addSchedule(archive, { name }, { cron });
    return studies.map((pinned) => enqueue(archive, pinned));
  };
  return ifNew(archive, setUp) ?? [];
}
