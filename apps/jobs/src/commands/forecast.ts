import { resolve } from "node:path";
import type { ForecastOptions } from "@wabah/core";
import { byOption, DISEASE_NAMES, forecastStudyText, type TableReference } from "@wabah/core/workbench";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { isUrl } from "../download";
import { isDatasetName, studyIn } from "../files";
import { note } from "../terminal/output";
import { runView } from "../terminal/run-view";
import { writeNew } from "../write-file";
import { decimalOption, wholeOption } from "./flags";
import { type ReadingFlags, readingOf, withReading } from "./reading-flags";
import { type RunFlags, submit, withRunFlags } from "./run";

type Flags = ReadingFlags & RunFlags & Omit<ForecastOptions, keyof ReadingFlags> & { save?: string };

export function addForecastCommand(program: Command, context: Context): void {
  const command = program
    .command("forecast")
    .description("forecast a column of counts, test that on its own past, and archive the run")
    .argument("<table>", "a path, a URL or a dataset's name")
    .option("--column <name>", "the counts or running totals; not needed with --count, or dates across the header")
    .requiredOption("--population <n>", "a number of people, or the column that has it")
    .option("--deaths <name>", "a column of deaths, to forecast with the help of the cases")
    .addOption(
      wholeOption("--horizon <n>", "how many of the table's own periods (default: 14 days, 4 weeks, or 3)", [1, 1e3]),
    )
    .option("--each <column>", "a column of places, to forecast every one of them")
    .addOption(new Option("--disease <name>", "for Rt and scenarios (default: covid-19)").choices(DISEASE_NAMES))
    .addOption(
      decimalOption("--vaccinate <percent>", "add a scenario in which this many in 100 are vaccinated each week"),
    )
    .option("--save <file>", "also write its study file, to edit or to schedule");

  withRunFlags(withReading(command)).action(async (reference: string, flags: Flags) => {
    const { column, population, deaths, horizon, each, disease, vaccinate, save } = flags;
    const options = { column, population, deaths, horizon, each, disease, vaccinate, ...readingOf(flags) };
    const table = tableAt(reference, context);
    const study = async (): ReturnType<typeof studyIn> =>
      studyIn({ name: "forecast", content: forecastStudyText(table, options) }, context.existingArchive);
    const pinned = await study().catch((error) => {
      throw byOption(error, (option) => `--${option}`);
    });
    if (save !== undefined) {
      const fromAnywhere = table.kind === "file" ? { ...table, value: resolve(reference) } : table;
      // A file that is there already may have been edited.
      writeNew(save, forecastStudyText(fromAnywhere, options));
      note(context.locale().t("Wrote {file}.", { file: save }));
    }
    const run = await submit(context, pinned, flags);
    context.print(runView(context.archive(), run));
  });
}

function tableAt(value: string, context: Context): TableReference {
  if (isUrl(value)) return { kind: "url", value };
  return { kind: isDatasetName(value, context.existingArchive) ? "dataset" : "file", value };
}
