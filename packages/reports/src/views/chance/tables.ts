import { orNull, toDigits } from "@wabah/base";
import { readBands } from "@wabah/store";
import { dateOf, QUANTILES, storedSeries } from "../cells";
import type { ExportTable } from "../view";
import { isUndercounted } from "./words";

const outbreakTable: ExportTable = {
  name: "outbreaks",
  label: ({ t }) => t("outbreaks"),
  header: ["run", "scenario", "runs", "above", "chance", "lower", "upper", "mean", "sd", ...QUANTILES, "undercounted"],
  rows: ({ entrants }) =>
    entrants.flatMap(({ run, scenario: { name, outbreak }, summary, position }) => {
      if (!outbreak) return [];
      const { stochastic } = summary;
      const { chance, lower, upper, size } = outbreak;
      const sizes = [size.mean, size.sd, ...QUANTILES.map((key) => size[key])];
      return [
        [
          run,
          name,
          stochastic?.runs,
          stochastic?.outbreak?.above,
          chance,
          lower,
          upper,
          ...sizes,
          isUndercounted(summary, position),
        ],
      ];
    }),
};

const histogramTable: ExportTable = {
  name: "histograms",
  label: ({ t }) => t("histograms"),
  header: ["run", "scenario", "outcome", "from", "to", "share"],
  *rows({ entrants }) {
    for (const { run, scenario } of entrants) {
      const { cases, outcomes = {} } = scenario.histograms ?? {};
      for (const [name, { from, width, shares }] of Object.entries({
        ...(cases && { "new cases": cases }),
        ...outcomes,
      })) {
        const edge = (bin: number): number => toDigits(from + bin * width, 12);
        for (const [bin, share] of shares.entries()) yield [run, scenario.name, name, edge(bin), edge(bin + 1), share];
      }
    }
  },
};

const pathTable: ExportTable = {
  name: "paths",
  label: ({ t }) => t("single runs"),
  header: ["run", "scenario", "series", "path", "day", "date", "value"],
  *rows(lineup, archive) {
    if (!lineup.entrants.some(({ summary }) => summary.stochastic)) return;
    for (const [group, series] of storedSeries(lineup)) {
      for (const { scenario: position, time, runs = [] } of readBands(archive, group[0].result, series)) {
        const entrant = group.find((one) => one.position === position);
        if (!entrant) continue;
        const { run, scenario, summary } = entrant;
        for (const [path, values] of runs.entries()) {
          for (const [at, day] of time.entries())
            yield [run, scenario.name, series, path + 1, day, dateOf(summary.start, day), orNull(values[at])];
        }
      }
    }
  },
};

export const CHANCE_TABLES = [outbreakTable, histogramTable, pathTable];
