import { ComputationError, complaint, formatError, InputError, LANGUAGES, type Language } from "@wabah/base";
import { storageFault } from "@wabah/store";
import { Command, CommanderError, Option } from "commander";
import { version } from "../../../package.json";
import { addAnalyzeCommand } from "./commands/analyze";
import { addComputeCommand } from "./commands/compute";
import { addDataCommands } from "./commands/data";
import { addDatabaseCommands } from "./commands/db";
import { addForecastCommand } from "./commands/forecast";
import { addModelCommands } from "./commands/models";
import { addRunCommand } from "./commands/run";
import { addRunsCommands } from "./commands/runs";
import { addScheduleCommands } from "./commands/schedules";
import { addServeCommands } from "./commands/serve";
import { addSimulateCommand } from "./commands/simulate";
import { addStudyCommands } from "./commands/studies";
import { type Context, createContext } from "./context";
import { helpIn, usageFaultIn } from "./locale/help";
import { Exit, FORMATS, note } from "./terminal/output";

const COMMANDS = [
  addServeCommands,
  addSimulateCommand,
  addAnalyzeCommand,
  addForecastCommand,
  addRunCommand,
  addRunsCommands,
  addModelCommands,
  addStudyCommands,
  addScheduleCommands,
  addDataCommands,
  addDatabaseCommands,
  addComputeCommand,
];

/** Carries out one command line, and gives its exit status. */
export async function runCommand(args: readonly string[]): Promise<number> {
  const context = createContext(() => program.opts());
  const program: Command = createProgram(() => context.locale().language);
  for (const add of COMMANDS) add(program, context);
  try {
    await program.parseAsync(args, { from: "user" });
    return context.status;
  } catch (error) {
    return report(error, context);
  } finally {
    context.close();
  }
}

function createProgram(language: () => Language): Command {
  return (
    new Command("wabah")
      .description("A workbench for compartmental epidemic models.")
      .version(version)
      .option("--db <file>", "the archive (default: WABAH_DB, else a file in your data folder)")
      .addOption(new Option("--format <format>", "how to print results (default: table)").choices(FORMATS))
      .addOption(new Option("--language <code>", "of tables and messages (default: this machine's)").choices(LANGUAGES))
      .configureHelp({ showGlobalOptions: true, ...helpIn(language) })
      // Commander repeats what it cannot understand, which may be an address with its password.
      .configureOutput({
        outputError: (text, write) => write(usageFaultIn(language(), text.replace(/(:\/\/)\S*@/g, "$1"))),
      })
      .hook("preAction", (top, action) => {
        const { format } = top.opts();
        const isFileFormat = ["xlsx", "html"].includes(format);
        if (isFileFormat && (action.name() !== "export" || action.parent?.name() !== "runs"))
          throw new InputError({ ...complaint("conflict/file-format", { format }), file: "--format" });
      })
      .exitOverride()
  );
}

function report(error: unknown, context: Context): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.done : Exit.wrongInput;
  const locale = context.locale();
  const expected = storageFault(error, context.archiveFile()) ?? error;
  if (expected instanceof InputError || expected instanceof ComputationError) note(formatError(expected, locale));
  else
    note(locale.t("Wabah failed unexpectedly: {cause}", { cause: `${error instanceof Error ? error.stack : error}` }));
  // A change to an archive that cannot take one is the caller's mistake. Other faults of the disk are not.
  const isReadOnly = expected instanceof InputError && expected.problems[0].key === "database/read-only";
  return error instanceof InputError || isReadOnly ? Exit.wrongInput : Exit.failed;
}
