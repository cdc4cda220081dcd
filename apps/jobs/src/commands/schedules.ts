import { resolve } from "node:path";
import { message } from "@wabah/base";
import { scoreBlocks } from "@wabah/reports";
import {
  addSchedule,
  checkTiming,
  editSchedule,
  fireSchedules,
  listSchedules,
  removeSchedule,
  requestRun,
  requireSchedule,
  type Schedule,
  type ScoredScheduleJson,
  scheduleJson,
  scoredScheduleJson,
  type Timing,
} from "@wabah/store";
import type { Command } from "commander";
import type { Context } from "../context";
import { isPath, loadStudy } from "../files";
import { textOf } from "../terminal/blocks";
import type { View } from "../terminal/output";
import { messageView } from "../terminal/simple-views";
import { table } from "../terminal/table";
import { pinSchedule } from "../worker/pin-schedule";
import { wholeOption } from "./flags";

const CRON = ["--cron <expr>", 'five or six fields, such as "0 2 * * *" for every night at 02:00'] as const;
const COLUMNS = ["id", "study", "cron", "timezone", "keep", "paused", "nextDue"] as const;

export function addScheduleCommands(program: Command, context: Context): void {
  const schedules = program.command("schedules").description("run studies on a timetable");
  const find = (id: string): number => requireSchedule(context.existingArchive(), id).id;
  const edit = (id: string, changes: Timing): void => {
    const known = find(id);
    context.print(scheduleView(editSchedule(context.archive(), known, changes)));
  };
  const withTiming = (command: Command): Command =>
    command
      .option("--timezone <zone>", "an IANA name, WIB, WITA or WIT (default: this machine's)")
      .addOption(wholeOption("--keep <n>", 'prune all but its newest runs, or "all" (default: all)', [1, 1e9], "all"));
  const timingOf = ({ keep, ...rest }: Timing): Timing => ({ ...rest, keep: keep === "all" ? null : keep });

  withTiming(schedules.command("add <study>").requiredOption(...CRON))
    .description("schedule a study, by its name or by a path that is read again for each run")
    .action(async (reference: string, flags: Timing) => {
      const { name } = (await loadStudy(reference, context.existingArchive)).study;
      const timing = checkTiming(timingOf(flags));
      const path = isPath(reference) ? resolve(reference) : undefined;
      context.print(scheduleView(addSchedule(context.archive(), { name, path }, timing)));
    });

  schedules
    .command("list")
    .description("list the schedules")
    .action(() => {
      const archive = context.existingArchive();
      const stored = archive ? listSchedules(archive) : [];
      const all = archive ? stored.map((schedule) => scoredScheduleJson(archive, schedule)) : [];
      context.print({
        json: () => ({ schedules: all }),
        table({ t, language }) {
          if (stored.length === 0) return [t("No schedules yet.")];
          const rows = stored
            .map((schedule) => scheduleJson(schedule, language))
            .map(({ id, study, words, timezone, keep, nextDue }) => [
              String(id),
              study,
              `${words} (${timezone})`,
              String(keep ?? t("all")),
              nextDue ? clockTime(nextDue, timezone) : t("paused"),
            ]);
          return [table([t("Schedule"), t("Study"), t("When"), t("Keeps"), t("Next")], rows, "rl")];
        },
        csv: () => [[...COLUMNS], ...all.map((schedule) => COLUMNS.map((column) => schedule[column]))],
        warnings: all.flatMap(({ id, warnings }) =>
          warnings.map((warning) => ({ ...message("about/schedule", { id, warning }), code: warning.code })),
        ),
      });
    });

  schedules
    .command("show <id>")
    .description("show a schedule, and how its forecasts have done")
    .action((id: string) => {
      const schedule = requireSchedule(context.existingArchive(), id);
      context.print(scheduleView(schedule, scoredScheduleJson(context.archive(), schedule)));
    });

  withTiming(schedules.command("edit <id>").option(...CRON))
    .description("change when a schedule runs, or how many runs it keeps")
    .action((id: string, flags: Timing) => edit(id, timingOf(flags)));
  schedules
    .command("pause <id>")
    .description("stop a schedule until it is resumed")
    .action((id: string) => edit(id, { paused: true }));
  schedules
    .command("resume <id>")
    .description("carry on from the next slot")
    .action((id: string) => edit(id, { paused: false }));

  schedules
    .command("run <id>")
    .description("queue a run of a schedule now")
    .option("--accept", "take its data even if rows have been lost")
    .action(async (id: string, { accept }: { accept?: boolean }) => {
      const known = find(id);
      requestRun(context.archive(), known, accept);
      await fireSchedules(context.archive(), (schedule) => pinSchedule(context.archive(), schedule));
      context.print(
        messageView(
          ({ t }) => t('Schedule {id} has been asked for a run. "wabah runs list" shows it.', { id: known }),
          {
            id: known,
            requested: true,
          },
        ),
      );
    });

  schedules
    .command("remove <id>")
    .description("remove a schedule, and leave its runs")
    .action((id: string) => {
      const known = find(id);
      removeSchedule(context.archive(), known);
      context.print(messageView(({ t }) => t("Removed schedule {id}.", { id: known }), { id: known, removed: true }));
    });
}

function scheduleView(
  schedule: Schedule,
  json: ScoredScheduleJson = { ...scheduleJson(schedule), warnings: [] },
): View {
  const { id, study, timezone, paused, next, keep, forecasts, warnings } = json;
  return {
    json: () => json,
    table(locale) {
      const { t, language } = locale;
      return [
        `${t("Schedule")} ${id} · ${study}\n${scheduleJson(schedule, language).words} (${timezone})`,
        paused ? t("It is paused.") : [`${t("Next")}:`, ...next.map((slot) => clockTime(slot, timezone))].join("\n  "),
        forecasts && textOf(scoreBlocks(forecasts, keep, locale), locale),
      ];
    },
    warnings,
    csv: () => [[...COLUMNS], COLUMNS.map((column) => json[column])],
  };
}

function clockTime(iso: string, timeZone: string): string {
  return new Date(iso).toLocaleString("sv-SE", { timeZone });
}
