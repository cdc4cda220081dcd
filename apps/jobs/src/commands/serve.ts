import { once } from "node:events";
import { BUNDLED_STUDIES } from "@wabah/core";
import { enqueueIfNew, namedStudy, requireRun } from "@wabah/store";
import type { Command } from "commander";
import type { Context } from "../context";
import { interruption } from "../interruption";
import { startDashboard } from "../server/dashboard";
import { note } from "../terminal/output";
import { withThreadPool } from "../worker/thread-pool";
import { seeThrough, type Worker, work } from "../worker/worker";
import { threadsOption, wholeNumber } from "./flags";

interface ServeFlags {
  port?: number;
  host: string;
  worker: boolean;
  threads: number;
}

export function addServeCommands(program: Command, context: Context): void {
  const withWorker = (threads: number, stop: AbortSignal, use: (worker: Worker) => Promise<void>): Promise<void> => {
    const archive = context.archive();
    const onEnd = (id: number): void => {
      const { study, status, error } = requireRun(archive, id);
      note(`Run ${id} (${study}) ${status}.${error ? ` ${error.message}` : ""}`);
    };
    return withThreadPool(threads, (executor) => use({ archive, executor, stop, onEnd }));
  };

  program
    .command("serve")
    .description("start the dashboard and a worker")
    .option("--port <n>", "the port, or 0 for any (default: 3000, or the next that is free)", wholeNumber(0, 65_535))
    .option("--host <address>", "a loopback address to listen on", "127.0.0.1")
    .option("--no-worker", 'leave queued runs to "wabah worker"')
    .addOption(threadsOption())
    .action(async (flags: ServeFlags) => {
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
        await withWorker(flags.threads, stop, async (worker) => {
          // In reverse, so that the first of the bundled studies is the newest run and heads the list.
          const examples = enqueueIfNew(worker.archive, () =>
            BUNDLED_STUDIES.toReversed().map((name) => namedStudy(worker.archive, name)),
          );
          for (const id of examples) await seeThrough(worker, id);
          announce();
          await work(worker);
        });
      } finally {
        await dashboard.close();
      }
    });

  program
    .command("worker")
    .description("compute queued runs, with no dashboard")
    .addOption(threadsOption())
    .option("--until-idle", "stop once no run is queued or running")
    .action(({ threads, untilIdle }: { threads: number; untilIdle?: boolean }) =>
      withWorker(threads, interruption(), (worker) => work(worker, untilIdle)),
    );
}
