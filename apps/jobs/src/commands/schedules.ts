import { resolve } from "node:path";
import type { Locale } from "@wabah/base";
import {
  addSchedule,
  checkTiming,
  editSchedule,
  fireSchedules,
  listSchedules,
  removeSchedule,
  requestRun,
  requireSchedule,
  scoredScheduleJson,
  type Timing,
} from "@wabah/store";
import type { Command } from "commander";
import type { Context } from "../context";
import { isPath, loadStudy } from "../files";
import { scheduleListView, scheduleView } from "../terminal/schedule-views";
import { messageView } from "../terminal/simple-views";
import { pinSchedule } from "../worker/pin-schedule";
import { wholeOption } from "./flags";

const CRON = ["--cron <expr>", 'five or six fields, such as "0 2 * * *" for every night at 02:00'] as const;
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
      const scored = archive ? stored.map((schedule) => scoredScheduleJson(archive, schedule)) : [];
      context.print(scheduleListView(stored, scored));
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
      const sentence = ({ t }: Locale): string =>
        t('Schedule {id} has been asked for a run. "wabah runs list" shows it.', { id: known });
      context.print(messageView(sentence, { id: known, requested: true }));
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
