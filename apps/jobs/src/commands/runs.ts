import { type Locale, refusal } from "@wabah/base";
import { correctionsOf, repeatsNumbers, withHeadline } from "@wabah/reports";
import {
  cancelRun,
  deleteRun,
  hasResult,
  listRuns,
  markRun,
  pinnedStudy,
  RUN_STATUSES,
  type Run,
  type RunQuery,
  requireFinished,
  requirePlace,
  requireRun,
} from "@wabah/store";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { runListView } from "../terminal/run-list-view";
import { runView } from "../terminal/run-view";
import { messageView } from "../terminal/simple-views";
import { wholeOption } from "./flags";
import { type RunFlags, submit, withRunFlags } from "./run";
import { addComparingCommands } from "./runs-export";

export function addRunsCommands(program: Command, context: Context): void {
  const runs = program.command("runs").description("browse and manage the archive");
  const find = (id: string): Run => requireRun(context.existingArchive(), id);

  runs
    .command("list")
    .description("list runs, newest first")
    .addOption(wholeOption("--limit <n>", "at most this many", [1, 1e9]))
    .option("--search <words>", "only those with these words in their names, result or note")
    .option("--study <name>", "only those of this study")
    .option("--model <name>", "only those of this model")
    .addOption(wholeOption("--schedule <id>", "only those of this schedule", [1, 1e15]))
    .addOption(new Option("--status <statuses...>", "only those with one of these").choices(RUN_STATUSES))
    .option("--starred", "only those with a star")
    .action((query: RunQuery) => {
      const archive = context.existingArchive();
      context.print(runListView(archive ? listRuns(archive, query) : []));
    });

  runs
    .command("show <id>")
    .description("show a run's outcomes against its baseline")
    .option("--place <name>", 'one place of a run with "each"')
    .action((id: string, { place }: { place?: string }) => {
      const whole = find(id);
      const archive = context.archive();
      const run =
        place === undefined ? whole : withHeadline(requirePlace(archive, requireFinished(archive, id), place));
      context.print(runView(archive, run, correctionsOf(archive, run)));
    });

  addComparingCommands(runs, context);

  withRunFlags(runs.command("rerun <id>"))
    .description("repeat a run from its pinned inputs, and say whether the numbers match")
    .action(async (id: string, flags: RunFlags) => {
      const original = find(id);
      const repeat = await submit(context, pinnedStudy(context.archive(), original.id), flags, original.id);
      const matches =
        hasResult(original) && hasResult(repeat) ? repeatsNumbers(context.archive(), original, repeat) : null;
      const verdict = ({ t }: Locale): string =>
        matches
          ? t("Every number matches run {id}.", { id: original.id })
          : t("The numbers differ from run {id}, of engine {engine}.", {
              id: original.id,
              engine: `${original.engine}`,
            });
      const view = runView(context.archive(), repeat, correctionsOf(context.archive(), repeat));
      context.print({
        ...view,
        json: () => ({ ...view.json(), matches }),
        table: (locale) => [...view.table(locale), matches !== null && verdict(locale)],
      });
    });

  runs
    .command("cancel <id>")
    .description("stop a run that is queued or running")
    .action((id: string) => {
      const run = find(id);
      if (!cancelRun(context.archive(), run.id)) throw refusal("ended/command", { id });
      context.print(
        messageView(({ t }) => t("Cancelled run {id}.", { id: run.id }), { id: run.id, status: "cancelled" }),
      );
    });

  for (const [name, starred] of [
    ["star", true],
    ["unstar", false],
  ] as const) {
    runs
      .command(`${name} <id>`)
      .description(starred ? "keep a run from being pruned" : "let a run be pruned again")
      .action((id: string) => {
        const run = find(id);
        markRun(context.archive(), run.id, { starred });
        const facts = { id: run.id };
        context.print(
          messageView(
            ({ t }) => (starred ? t("Run {id} is starred.", facts) : t("Run {id} is no longer starred.", facts)),
            { ...facts, starred },
          ),
        );
      });
  }

  runs
    .command("note <id> <text>")
    .description("keep a note with a run, in place of any before")
    .action((id: string, text: string) => {
      const [run, note] = [find(id), text.trim() || null];
      markRun(context.archive(), run.id, { note });
      const facts = { id: run.id };
      context.print(
        messageView(({ t }) => (note ? t("Run {id} has that note.", facts) : t("Run {id} has no note.", facts)), {
          ...facts,
          note,
        }),
      );
    });

  runs
    .command("delete <id>")
    .description("remove a run and its result for good")
    .action((id: string) => {
      const run = find(id);
      deleteRun(context.archive(), run.id);
      context.print(messageView(({ t }) => t("Deleted run {id}.", { id: run.id }), { id: run.id, deleted: true }));
    });
}
