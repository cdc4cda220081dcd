import { complaint, InputError } from "@wabah/base";
import { type Model, type Simulation, type SimulationOptions, simulate } from "@wabah/core";
import { SOLVERS } from "@wabah/core/workbench";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { loadModel } from "../files";
import type { View } from "../terminal/output";
import { table } from "../terminal/table";
import { decimal, infectedOption, pairs, repeatable, setOption, withFlags } from "./flags";

type Flags = Pick<SimulationOptions, "days" | "step" | "start" | "solver" | "rtol" | "atol"> &
  Partial<Record<"set" | "change" | "series" | "outcome" | "infected", string[]>>;

/** A longer table is thinned to about half this many rows. */
const MOST_ROWS = 41;

export function addSimulateCommand(program: Command, context: Context): void {
  program
    .command("simulate")
    .description("solve a model once, and store nothing")
    .argument("<model>", "a name or a path")
    .option("--days <n>", "the last day (default: the model's)")
    .option("--step <n>", "days between output points, and the step of euler and rk4 (default: 1)", decimal)
    .option("--start <date>", "the date of day 0, so that dates can stand for days")
    .addOption(setOption())
    .addOption(infectedOption())
    .option("--change <day:k=v>", "a parameter's value from a day on", repeatable)
    .option("--series <expr>", "a curve to add", repeatable)
    .option("--outcome <name=expr>", "an outcome to add", repeatable)
    .addOption(new Option("--solver <solver>", "the method (default: auto)").choices(SOLVERS))
    .option("--rtol <x>", "relative tolerance (default: 1e-8)", decimal)
    .option("--atol <x>", "absolute tolerance (default: follows the model's scale)", decimal)
    .action((reference: string, { set, change = [], series = [], outcome, infected, ...rest }: Flags) => {
      const model = loadModel(reference, context.existingArchive, infected);
      const options = {
        ...rest,
        set: pairs("--set", set),
        changes: change.map(parseChange),
        series: Object.fromEntries(series.map((expr) => [expr, expr])),
        outcomes: pairs("--outcome", outcome),
      };
      context.print(
        simulationView(
          model,
          withFlags(() => simulate(model, options)),
          series,
        ),
      );
    });
}

function parseChange(text: string): { day: string; set: Record<string, string> } {
  const [, day, assignment] = text.match(/^([^:=]+):(.*)$/s) ?? [];
  if (day === undefined) throw new InputError({ ...complaint("syntax/change", { text }), file: "--change" });
  return { day, set: pairs("--change", [assignment]) };
}

function simulationView(model: Model, simulation: Simulation, requested: readonly string[]): View {
  const { time, series, outcomes, warnings } = simulation;
  const usual = [
    ...(model.written ?? model).compartments.map(({ name }) => name),
    ...(Object.hasOwn(series, "Rt") ? ["Rt"] : []),
  ];
  const shown = [...new Set([...usual, ...requested])];
  const stride = time.length <= MOST_ROWS ? 1 : Math.ceil((time.length - 1) / Math.floor(MOST_ROWS / 2));
  const rows = [...time.keys()].filter((index) => index % stride === 0 || index === time.length - 1);
  return {
    json: () => simulation,
    table({ t, term, number }) {
      const outcomeRows = Object.entries(outcomes).map(([name, value]) => {
        const { label, unit = "" } = model.outcomes.find((candidate) => candidate.name === name) ?? {};
        return [label ? term(label) : name, number(value, 6), term(unit)];
      });
      return [
        term(model.title ?? model.name),
        outcomeRows.length > 0 && table([t("Outcome"), t("Value"), ""], outcomeRows, "lrl"),
        table(
          [t("Day"), ...shown],
          rows.map((index) => [String(time[index]), ...shown.map((name) => number(series[name][index], 4))]),
          "r",
        ),
        stride > 1 &&
          t("{shown} of {all} points. Use --format csv or json for every point of every series.", {
            shown: rows.length,
            all: time.length,
          }),
      ];
    },
    csv: () => {
      const columns = Object.values(series);
      return [
        ["time", ...Object.keys(series)],
        ...time.map((day, index) => [day, ...columns.map((values) => values[index])]),
      ];
    },
    warnings,
  };
}
