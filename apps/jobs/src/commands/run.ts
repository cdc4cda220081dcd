import type { PinnedStudy } from "@wabah/core/workbench";
import { copyName, enqueue, type Run, requireRun } from "@wabah/store";
import type { Command } from "commander";
import type { Context } from "../context";
import { refreshDataset } from "../data-files";
import { loadStudy } from "../files";
import { interruption } from "../interruption";
import { Exit, note } from "../terminal/output";
import { progressBar } from "../terminal/progress";
import { runView } from "../terminal/run-view";
import { withThreadPool } from "../worker/thread-pool";
import { seeThrough } from "../worker/worker";
import { threadsOption } from "./flags";

export interface RunFlags {
  threads: number;
  detach?: boolean;
}

export function addRunCommand(program: Command, context: Context): void {
  withRunFlags(program.command("run"))
    .description("run a study and archive its result")
    .argument("<study>", "a path, or a bundled or stored name")
    .action(async (reference: string, flags: RunFlags) => {
      // A stored study that names a file takes it as it is now, or else its last good copy.
      const refresh = async (dataset: string): Promise<unknown> =>
        dataset.startsWith(copyName(reference, "")) &&
        refreshDataset(context.archive(), dataset).catch(({ message }) => note(`The stored copy is used. ${message}`));
      const run = await submit(context, await loadStudy(reference, context.existingArchive, refresh), flags);
      context.print(runView(run));
    });
}

export function withRunFlags(command: Command): Command {
  return command.addOption(threadsOption()).option("--detach", "queue it for a worker and return at once");
}

/** Queues a study and, unless it is detached, computes it here. Sets the exit status by how it ends. */
export async function submit(
  context: Context,
  pinned: PinnedStudy,
  { threads, detach }: RunFlags,
  rerunOf?: number,
): Promise<Run> {
  const archive = context.archive();
  const id = enqueue(archive, pinned, rerunOf);
  if (detach) {
    note(`Run ${id} waits for "wabah serve" or "wabah worker".`);
    return requireRun(archive, id);
  }

  const stop = interruption();
  const bar = progressBar();
  await withThreadPool(threads, (executor) =>
    seeThrough({ archive, executor, stop, onProgress: bar.update }, id),
  ).finally(bar.clear);
  const run = requireRun(archive, id);
  if (run.status === "succeeded") return run;
  process.exitCode = stop.aborted ? Exit.interrupted : Exit.failed;
  if (run.status === "queued") note(`Run ${id} is back in the queue. "wabah runs cancel ${id}" drops it.`);
  else note(run.error ? `Run ${id} failed. ${run.error.message}` : `Run ${id} is ${run.status}.`);
  return run;
}
