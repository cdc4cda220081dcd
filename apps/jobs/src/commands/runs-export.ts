import { extname } from "node:path";
import { refusal } from "@wabah/base";
import {
  type Choice,
  cautionsOf,
  EXPORT_FORMATS,
  type ExportOptions,
  exportRuns,
  namedRuns,
  TABLE_NAMES,
} from "@wabah/reports";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { comparisonView } from "../terminal/comparison-view";
import { note, noteWarnings, writeOut } from "../terminal/output";
import { writeWhole } from "../write-file";
import { commaList } from "./flags";

interface ExportFlags extends Omit<ExportOptions, "format"> {
  to?: ExportOptions["format"];
  output?: string;
}

/** The commands that take several runs together. */
export function addComparingCommands(runs: Command, context: Context): void {
  const command = (usage: string): Command =>
    runs
      .command(usage)
      .option("--pick <keys>", "the scenarios to keep, such as 3.0,4.2: a run and a place from 0", commaList)
      .option("--baseline <key>", "the scenario from which differences are taken (default: the first)")
      .option("--place <name>", 'one place of the runs with "each"; or name one after an id, as in 7:Mataram');

  command("compare <ids...>")
    .description("compare the scenarios of several runs, and list the inputs that differ")
    .action((ids: string[], { place, ...choice }: Choice & { place?: string }) =>
      context.print(comparisonView(namedRuns(context.existingArchive(), ids, place), choice)),
    );

  command("export <ids...>")
    .description("write a run, or a comparison of several, as a table, a workbook, JSON or a report")
    .addOption(
      new Option("--to <form>", "the form to write (default: by the file's ending, else csv)").choices(EXPORT_FORMATS),
    )
    .addOption(new Option("--table <name>", "the table that CSV holds (default: curves)").choices(TABLE_NAMES))
    .option("--series <name>", "the curve that the report charts")
    .option("-o, --output <file>", "the file to write (default: standard output)")
    .action(async (ids: string[], { to, output, ...options }: ExportFlags) => {
      const chosen = namedRuns(context.existingArchive(), ids, options.place);
      const ending = extname(output ?? "").toLowerCase();
      const wishes = [to, context.format(), ending.slice(1)];
      const format = wishes.flatMap((wish) => EXPORT_FORMATS.filter((known) => known === wish))[0] ?? "csv";
      if (format === "xlsx" && output === undefined && process.stdout.isTTY) throw refusal("output/terminal");
      const { parts } = exportRuns(context.archive(), ids, { ...options, format, language: context.language() });
      const locale = context.locale();
      if (output === undefined) await writeOut(parts);
      else {
        await writeWhole(output, parts);
        note(locale.t("Wrote {file}.", { file: output }));
      }
      noteWarnings(cautionsOf(chosen), locale);
    });
}
