import { complaint, InputError } from "@wabah/base";
import { type SimulationOptions, simulate } from "@wabah/core";
import { CHANCE_METHODS, SOLVERS } from "@wabah/core/workbench";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { loadModel } from "../files";
import { simulationView } from "../terminal/simulation-view";
import { decimalOption, infectedOption, pairs, repeatable, setOption, withFlags } from "./flags";

type Flags = Pick<SimulationOptions, "days" | "step" | "start" | "solver" | "rtol" | "atol"> &
  Partial<Record<"set" | "change" | "series" | "outcome" | "infected", string[]>> & {
    stochastic?: (typeof CHANCE_METHODS)[number];
    runs?: number;
    seed?: number;
  };

export function addSimulateCommand(program: Command, context: Context): void {
  program
    .command("simulate")
    .description("solve a model once, and store nothing")
    .argument("<model>", "a name or a path")
    .option("--days <n>", "the last day (default: the model's)")
    .addOption(decimalOption("--step <n>", "days between output points, and the step of euler and rk4 (default: 1)"))
    .option("--start <date>", "the date of day 0, so that dates can stand for days")
    .addOption(setOption())
    .addOption(infectedOption())
    .option("--change <day:k=v>", "a parameter's value from a day on", repeatable)
    .option("--series <expr>", "a curve to add", repeatable)
    .option("--outcome <name=expr>", "an outcome to add", repeatable)
    .addOption(new Option("--solver <solver>", "the method (default: auto)").choices(SOLVERS))
    .addOption(decimalOption("--rtol <x>", "relative tolerance (default: 1e-8)"))
    .addOption(decimalOption("--atol <x>", "absolute tolerance (default: follows the model's scale)"))
    .addOption(
      new Option("--stochastic [method]", "run it many times by chance, and give the means")
        .choices(CHANCE_METHODS)
        .preset("auto"),
    )
    .addOption(decimalOption("--runs <n>", "how many runs by chance (default: 1000)"))
    .addOption(decimalOption("--seed <n>", "the seed of those runs (default: 1)"))
    .action((reference: string, { set, change = [], series = [], outcome, infected, ...rest }: Flags) => {
      const model = loadModel(reference, context.existingArchive, infected);
      const options = {
        ...rest,
        set: pairs("--set", set),
        changes: change.map(parseChange),
        series: Object.fromEntries(series.map((expr) => [expr, expr])),
        outcomes: pairs("--outcome", outcome),
      };
      const simulation = withFlags(() => simulate(model, options));
      context.print(simulationView(model, simulation, series, rest.start));
    });
}

function parseChange(text: string): { day: string; set: Record<string, string> } {
  const [, day, assignment] = text.match(/^([^:=]+):(.*)$/s) ?? [];
  if (day === undefined) throw new InputError({ ...complaint("syntax/change", { text }), file: "--change" });
  return { day, set: pairs("--change", [assignment]) };
}
