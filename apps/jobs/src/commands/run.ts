import { formatError, InputError, worded } from "@wabah/base";
import type { PinnedStudy } from "@wabah/core/workbench";
import { statusWord } from "@wabah/reports/words";
import { copyName, enqueue, type Run, requireRun } from "@wabah/store";
import type { Command } from "commander";
import type { Context } from "../context";
import { refreshDataset } from "../data-files";
import { ExecutorRefusal } from "../executors/refusal";
import { loadStudy } from "../files";
import { interruption } from "../interruption";
import { reportTo } from "../report";
import { Exit, note } from "../terminal/output";
import { progressBar } from "../terminal/progress";
import { runView } from "../terminal/run-view";
import { type ExecutorFlags, withExecutor } from "../worker/executors";
import { seeThrough } from "../worker/worker";
import { redisOption, threadsOption } from "./flags";

export interface RunFlags extends ExecutorFlags {
  detach?: boolean;
}

/** How long a command waits while nothing can compute its chunks. A worker waits for ever. */
const PATIENCE_SECONDS = 20;

export function addRunCommand(program: Command, context: Context): void {
  withRunFlags(program.command("run"))
    .description("run a study and archive its result")
    .argument("<study>", "a path, or a bundled or stored name")
    .action(async (reference: string, flags: RunFlags) => {
      const usingCopy = (error: Error): void => {
        const locale = context.locale();
        const cause = error instanceof InputError ? formatError(error, locale) : error.message;
        note(locale.t("The stored copy is used. {cause}", { cause }));
      };
      // A stored study that names a file takes it as it is now, or else its last good copy.
      const refresh = async (dataset: string): Promise<unknown> =>
        dataset.startsWith(copyName(reference, "")) && refreshDataset(context.archive(), dataset).catch(usingCopy);
      const run = await submit(context, await loadStudy(reference, context.existingArchive, refresh), flags);
      context.print(runView(context.archive(), run));
    });
}

export function withRunFlags(command: Command): Command {
  return command
    .addOption(threadsOption())
    .addOption(redisOption())
    .option("--detach", "queue it for a worker and return at once");
}

/** Queues a study and, unless it is detached, computes it here. Sets the exit status by how it ends. */
export async function submit(context: Context, pinned: PinnedStudy, flags: RunFlags, rerunOf?: number): Promise<Run> {
  const locale = context.locale();
  const { t } = locale;
  if (flags.detach) {
    const id = enqueue(context.archive(), pinned, rerunOf);
    note(t('Run {id} waits for "wabah serve" or "wabah worker".', { id }));
    return requireRun(context.archive(), id);
  }

  const [interrupted, stalled] = [interruption(), new AbortController()];
  const stop = AbortSignal.any([interrupted, stalled.signal]);
  const bar = progressBar(locale);
  const news = {
    report: reportTo(note, locale),
    onStall: (seconds: number) => seconds >= PATIENCE_SECONDS && stalled.abort(),
  };
  const run = await withExecutor(flags, news, async (executor) => {
    const archive = context.archive();
    const id = enqueue(archive, pinned, rerunOf);
    await seeThrough({ archive, executor, stop, onProgress: bar.update }, id).catch((error) => {
      if (!(error instanceof ExecutorRefusal)) throw error;
      bar.clear();
      note(formatError(error, locale));
    });
    return requireRun(archive, id);
  }).finally(bar.clear);
  const { id } = run;
  if (run.status === "succeeded") return run;
  context.status = interrupted.aborted ? Exit.interrupted : Exit.failed;
  if (stalled.signal.aborted)
    note(t("Nothing could compute its chunks for {seconds} seconds.", { seconds: PATIENCE_SECONDS }));
  if (run.status === "queued") note(t('Run {id} is back in the queue. "wabah runs cancel {id}" drops it.', { id }));
  else if (run.error) note(t("Run {id} failed. {cause}", { id, cause: worded(run.error, locale).message }));
  else note(t("Run {id} is {status}.", { id, status: statusWord(run.status, locale) }));
  return run;
}
