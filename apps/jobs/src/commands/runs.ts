import { isDeepStrictEqual } from "node:util";
import { InputError } from "@wabah/core";
import { byName, orNull, type StudyFindings, studyFromInputs } from "@wabah/core/workbench";
import {
  type Archive,
  cancelRun,
  deleteRun,
  listRuns,
  pinnedInputs,
  type Run,
  type RunEntry,
  readCurves,
  readTimes,
  requireRun,
  runEntryJson,
  runJson,
  starRun,
} from "@wabah/store";
import type { Command } from "commander";
import type { Context } from "../context";
import { comparisonView } from "../terminal/comparison-view";
import type { View } from "../terminal/output";
import { runView } from "../terminal/run-view";
import { messageView } from "../terminal/simple-views";
import { table } from "../terminal/table";
import { wholeNumber } from "./flags";
import { type RunFlags, submit, withRunFlags } from "./run";

type FinishedRun = Run & { findings: StudyFindings; result: number; engine: string };

export function addRunsCommands(program: Command, context: Context): void {
  const runs = program.command("runs").description("browse and manage the archive");
  const find = (id: string): Run => requireRun(context.existingArchive(), id);

  runs
    .command("list")
    .description("list runs, newest first")
    .option("--limit <n>", "at most this many", wholeNumber(1, 1e9))
    .action(({ limit }: { limit?: number }) => {
      const archive = context.existingArchive();
      context.print(listView(archive ? listRuns(archive, { limit }) : []));
    });

  runs
    .command("show <id>")
    .description("show a run's outcomes against its baseline")
    .action((id: string) => context.print(runView(find(id))));

  runs
    .command("compare <ids...>")
    .description("compare the scenarios of several runs with the first, and list the inputs that differ")
    .action((ids: string[]) => {
      const contenders = ids
        .map((id) => finished(find(id)))
        .flatMap(({ id: run, engine, findings: { summary, scenarios } }) =>
          scenarios.map((scenario) => ({ run, engine, summary, scenario })),
        );
      context.print(comparisonView(contenders));
    });

  runs
    .command("export <id>")
    .description("write a run's curves as CSV, or with --format json all of the run")
    .action((id: string) => context.print(exportView(finished(find(id)), context.archive()), "csv"));

  withRunFlags(runs.command("rerun <id>"))
    .description("repeat a run from its pinned inputs, and say whether the numbers match")
    .action(async (id: string, flags: RunFlags) => {
      const original = find(id);
      const inputs = pinnedInputs(context.archive(), original.id);
      const repeat = await submit(context, { study: studyFromInputs(inputs), inputs }, flags, original.id);
      const numbers = (run: Run): unknown => [
        run.findings?.scenarios,
        run.findings?.summary.fit,
        run.findings?.summary.targets,
        run.findings?.summary.sensitivity,
        curvesOf(finished(run), context.archive()),
      ];
      const matches =
        original.findings && repeat.findings ? isDeepStrictEqual(numbers(original), numbers(repeat)) : null;
      const verdict = matches
        ? `Every number matches run ${original.id}.`
        : `The numbers differ from run ${original.id}, of engine ${original.engine}.`;
      const view = runView(repeat);
      context.print({
        ...view,
        json: () => ({ ...view.json(), matches }),
        table: () => [...view.table(), matches !== null && verdict],
      });
    });

  runs
    .command("cancel <id>")
    .description("stop a run that is queued or running")
    .action((id: string) => {
      const run = find(id);
      if (!cancelRun(context.archive(), run.id)) {
        throw new InputError({
          code: "ended",
          message: `run ${id} has already ended`,
          remedy: `"wabah runs delete ${id}" removes it.`,
        });
      }
      context.print(messageView(`Cancelled run ${run.id}.`, { id: run.id, status: "cancelled" }));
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
        starRun(context.archive(), run.id, starred);
        context.print(messageView(`Run ${run.id} is ${starred ? "" : "no longer "}starred.`, { id: run.id, starred }));
      });
  }

  runs
    .command("delete <id>")
    .description("remove a run and its result for good")
    .action((id: string) => {
      const run = find(id);
      deleteRun(context.archive(), run.id);
      context.print(messageView(`Deleted run ${run.id}.`, { id: run.id, deleted: true }));
    });
}

function finished(run: Run): FinishedRun {
  if (run.findings) return run as FinishedRun;
  const message = `run ${run.id} has no result: its status is ${run.status}`;
  throw new InputError({ code: "no-result", message, remedy: "Choose a run that has succeeded." });
}

function listView(runs: readonly RunEntry[]): View {
  const entries = runs.map(runEntryJson);
  const rows = runs.map(({ id, study, status, unchanged, createdAt, headline }) => [
    String(id),
    study,
    unchanged ? "unchanged" : status,
    createdAt.toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short" }),
    headline ?? "",
  ]);
  const columns = ["id", "study", "model", "status", "scheduledFor", "createdAt", "finishedAt", "headline"] as const;
  return {
    json: () => ({ runs: entries }),
    table: () => [
      rows.length > 0
        ? table(["Run", "Study", "Status", "Created", "Result"], rows, "rl")
        : 'No runs yet. Try "wabah run vaccination-rates".',
    ],
    csv: () => [[...columns], ...entries.map((entry) => columns.map((column) => entry[column]))],
  };
}

/** For each scenario, its series in the order of the summary. */
function curvesOf({ findings, result }: FinishedRun, archive: Archive): Float64Array[][] {
  const series = findings.summary.series.map(({ name }) => readCurves(archive, result, name));
  return findings.scenarios.map((_, position) => series.flatMap((curves) => curves.get(position) ?? []));
}

function exportView(run: FinishedRun, archive: Archive): View {
  const { summary, scenarios } = run.findings;
  const time = [...readTimes(archive, run.result)];
  const curves = curvesOf(run, archive);
  const names = summary.series.map(({ name }) => name);
  const seriesOf = (position: number): object =>
    byName(
      names.slice(0, curves[position].length),
      curves[position].map((curve) => Array.from(curve, orNull)),
    );
  return {
    ...runView(run),
    json: () => ({
      ...runJson(run),
      pinned: pinnedInputs(archive, run.id),
      time,
      scenarios: scenarios.map((scenario, position) => ({ ...scenario, series: seriesOf(position) })),
    }),
    csv: () => [
      ["scenario", "time", ...names],
      ...scenarios.flatMap(({ name }, position) =>
        curves[position].length === 0
          ? []
          : time.map((day, index) => [name, day, ...curves[position].map((curve) => orNull(curve[index]))]),
      ),
    ],
  };
}
