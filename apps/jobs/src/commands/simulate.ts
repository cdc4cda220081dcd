import { complaint, InputError } from "@wabah/base";
import { type Model, type Simulation, type SimulationOptions, type StochasticSimulation, simulate } from "@wabah/core";
import { CHANCE_METHODS, SOLVERS } from "@wabah/core/workbench";
import { startBlocks } from "@wabah/reports";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { loadModel } from "../files";
import { textOf } from "../terminal/blocks";
import type { View } from "../terminal/output";
import { table } from "../terminal/table";
import { decimalOption, infectedOption, pairs, repeatable, setOption, withFlags } from "./flags";

type Flags = Pick<SimulationOptions, "days" | "step" | "start" | "solver" | "rtol" | "atol"> &
  Partial<Record<"set" | "change" | "series" | "outcome" | "infected", string[]>> & {
    stochastic?: (typeof CHANCE_METHODS)[number];
    runs?: number;
    seed?: number;
  };

/** A longer table is thinned to about half this many rows. */
const MOST_ROWS = 41;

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
      context.print(
        simulationView(
          model,
          withFlags(() => simulate(model, options)),
          series,
          rest.start,
        ),
      );
    });
}

function parseChange(text: string): { day: string; set: Record<string, string> } {
  const [, day, assignment] = text.match(/^([^:=]+):(.*)$/s) ?? [];
  if (day === undefined) throw new InputError({ ...complaint("syntax/change", { text }), file: "--change" });
  return { day, set: pairs("--change", [assignment]) };
}

function simulationView(
  model: Model,
  simulation: Simulation | StochasticSimulation,
  requested: readonly string[],
  start: string | undefined,
): View {
  const { time, series, outcomes, warnings } = simulation;
  const usual = [
    ...(model.written ?? model).compartments.map(({ name }) => name),
    ...(Object.hasOwn(series, "Rt") ? ["Rt"] : []),
  ];
  const chance = "sd" in simulation ? simulation : undefined;
  const shown = [...new Set([...usual, ...requested])];
  const stride = time.length <= MOST_ROWS ? 1 : Math.ceil((time.length - 1) / Math.floor(MOST_ROWS / 2));
  const rows = [...time.keys()].filter((index) => index % stride === 0 || index === time.length - 1);
  return {
    json: () => simulation,
    table(locale) {
      const { t, term, number, exact } = locale;
      const starts = startBlocks({ ...simulation, start }, locale);
      const outcomeRows = Object.entries(outcomes).map(([name, value]) => {
        const { label, unit = "" } = model.outcomes.find((candidate) => candidate.name === name) ?? {};
        const spread = chance?.intervals[name];
        const figures = spread ? [value, spread.sd ?? null, spread["q2.5"], spread.q50, spread["q97.5"]] : [value];
        return [label ? term(label) : name, ...figures.map((figure) => number(figure, spread ? 4 : 6)), term(unit)];
      });
      const titles = chance ? [t("Mean"), t("SD"), `${number(2.5)}%`, t("Median"), `${number(97.5)}%`] : [t("Value")];
      const cellOf = (name: string, index: number): string => {
        const [value, sd = null] = [series[name][index], chance?.sd[name][index]];
        return sd === null ? number(value, 4) : `${number(value, 4)} ± ${number(sd, 3)}`;
      };
      return [
        term(model.title ?? model.name),
        outcomeRows.length > 0 && table([t("Outcome"), ...titles, ""], outcomeRows, `l${"r".repeat(titles.length)}l`),
        starts.length > 0 && textOf(starts, locale),
        chance &&
          t("The mean ± the standard deviation of {count} runs by chance.", { count: exact(chance.stochastic.runs) }),
        table(
          [t("Day"), ...shown],
          rows.map((index) => [String(time[index]), ...shown.map((name) => cellOf(name, index))]),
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
      const spreads = Object.entries(chance?.sd ?? {});
      const columns = [...Object.values(series), ...spreads.map(([, values]) => values)];
      return [
        ["time", ...Object.keys(series), ...spreads.map(([name]) => `sd(${name})`)],
        ...time.map((day, index) => [day, ...columns.map((values) => values[index])]),
      ];
    },
    warnings,
  };
}
