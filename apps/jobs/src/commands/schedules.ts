import { resolve } from "node:path";
import {
  addSchedule,
  checkTiming,
  editSchedule,
  listSchedules,
  removeSchedule,
  requestRun,
  requireSchedule,
  type Schedule,
  scheduleJson,
  type Timing,
} from "@wabah/store";
import type { Command } from "commander";
import type { Context } from "../context";
import { isPath, loadStudy } from "../files";
import type { View } from "../terminal/output";
import { messageView } from "../terminal/simple-views";
import { table } from "../terminal/table";
import { fireDueSchedules } from "../worker/scheduler";
import { wholeNumber } from "./flags";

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
      .option("--keep <n>", 'prune all but its newest runs, or "all" (default: all)', (text) =>
        text === "all" ? text : wholeNumber(1, 1e9)(text),
      );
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
      const all = archive ? listSchedules(archive).map((schedule) => scheduleJson(schedule)) : [];
      const rows = all.map(({ id, study, words, timezone, keep, nextDue }) => [
        String(id),
        study,
        `${words} (${timezone})`,
        String(keep ?? "all"),
        nextDue ? clockTime(nextDue, timezone) : "paused",
      ]);
      context.print({
        json: () => ({ schedules: all }),
        table: () => [
          rows.length > 0 ? table(["Schedule", "Study", "When", "Keeps", "Next"], rows, "rl") : "No schedules yet.",
        ],
        csv: () => [[...COLUMNS], ...all.map((schedule) => COLUMNS.map((column) => schedule[column]))],
      });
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
    .action(async (id: string) => {
      const known = find(id);
      requestRun(context.archive(), known);
      await fireDueSchedules(context.archive());
      context.print(
        messageView(`Schedule ${known} has been asked for a run. "wabah runs list" shows it.`, {
          id: known,
          requested: true,
        }),
      );
    });

  schedules
    .command("remove <id>")
    .description("remove a schedule, and leave its runs")
    .action((id: string) => {
      const known = find(id);
      removeSchedule(context.archive(), known);
      context.print(messageView(`Removed schedule ${known}.`, { id: known, removed: true }));
    });
}

function scheduleView(schedule: Schedule): View {
  const json = scheduleJson(schedule);
  const { id, study, words, timezone, paused, next } = json;
  return {
    json: () => json,
    table: () => [
      `Schedule ${id} · ${study}\n${words} (${timezone})`,
      paused ? "It is paused." : ["Next:", ...next.map((slot) => clockTime(slot, timezone))].join("\n  "),
    ],
    csv: () => [[...COLUMNS], COLUMNS.map((column) => json[column])],
  };
}

function clockTime(iso: string, timeZone: string): string {
  return new Date(iso).toLocaleString("sv-SE", { timeZone });
}
