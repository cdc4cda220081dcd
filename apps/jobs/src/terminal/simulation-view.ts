import type { Model, Simulation, StochasticSimulation } from "@wabah/core";
import { startBlocks } from "@wabah/reports";
import { textOf } from "./blocks";
import type { View } from "./output";
import { table } from "./table";

/** A longer table is thinned to about half this many rows. */
const MOST_ROWS = 41;

export function simulationView(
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
