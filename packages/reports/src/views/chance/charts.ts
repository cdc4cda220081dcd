import { entry, type Locale, labelOf, titleOf } from "@wabah/base";
import type { Histogram } from "@wabah/core/workbench";
import type { Block, Picker } from "../../blocks";
import { type ChartLine, type Point, strokeOf } from "../../chart";
import type { Entrant } from "../../lineup/entrants";
import { inputTitle } from "../../words";
import type { Reader } from "../view";
import { isUndercounted } from "./words";

/** No outcome can have this name. */
const CASES = "new cases";
const MOST_HISTOGRAMS = 6;

/** How the runs are spread, for the new infections or for the outcome that the reader chose. */
export function histogramBlocks(entrants: readonly Entrant[], { locale, chosen }: Reader): Block[] {
  const { t } = locale;
  const drawn = entrants.filter(({ scenario }) => scenario.histograms).slice(0, MOST_HISTOGRAMS);
  if (drawn.length === 0) return [];
  const [{ summary, scenario }] = drawn;
  const subjects = [
    ...(scenario.histograms?.cases ? [{ name: CASES, label: t("New infections") }] : []),
    ...summary.outcomes.filter(({ name }) => entry(scenario.histograms?.outcomes ?? {}, name)),
  ];
  const subject = subjects.find(({ name }) => name === chosen?.("histogram")) ?? subjects.at(0);
  if (!subject) return [];
  const lines = drawn.flatMap(({ key, label, stroke, scenario: { histograms } }): ChartLine[] => {
    const own = subject.name === CASES ? histograms?.cases : entry(histograms?.outcomes ?? {}, subject.name);
    return own ? [{ key, label, ...stroke, ...outlineOf(own, locale) }] : [];
  });
  const above = subject.name === CASES ? summary.stochastic?.outbreak?.above : undefined;
  const isWithin =
    above !== undefined && lines.some(({ points }) => points[0].x < above && above < (points.at(-1)?.x ?? 0));
  const picker: Picker = {
    name: "histogram",
    label: t("Histogram of"),
    value: subject.name,
    options: subjects.map((option) => [option.name, labelOf(option)]),
  };
  const chart: Block = {
    kind: "lines",
    height: 280,
    spec: {
      lines,
      x: { title: titleOf(subject) },
      y: { title: t("Share of the runs (%)") },
      marks: isWithin ? [{ x: above + 1, label: t("outbreak") }] : [],
    },
    note: t("Each bar is the share of the runs that ended there. With two humps, few runs are near the mean."),
  };
  return subjects.length > 1 ? [{ kind: "pickers", pickers: [picker] }, chart] : [chart];
}

/** The bars as a line that steps along their tops, shaded down to zero. */
function outlineOf({ from, width, shares }: Histogram, { t, number }: Locale): Pick<ChartLine, "points" | "bands"> {
  const tops = shares.flatMap((share, bin): Point[] => {
    const [low, high] = [from + bin * width, from + (bin + 1) * width];
    const name = t("{low} to under {high}", { low: number(low, 6), high: number(high, 6) });
    // A hair apart from its neighbour's, so that the pointer reads the bar that it is over.
    return [low + width / 1000, high - width / 1000].map((x) => ({ x, y: 100 * share, name }));
  });
  const [first, last] = [from, from + shares.length * width].map((x) => ({ x, y: 0 }));
  return { points: [first, ...tops, last], bands: [tops.map(({ x, y }) => ({ x, y: [0, y ?? 0] }))] };
}

/** The chance of an outbreak along a sweep of one input, with a line for each scenario and dots where it is undercounted. */
export function sweepChart(scenarios: readonly Entrant["scenario"][], { summary }: Entrant, locale: Locale): Block[] {
  const { sweep } = summary;
  if (sweep?.axes.length !== 1 || !summary.stochastic?.outbreak) return [];
  const [{ name, values, scale }] = sweep.axes;
  const lines = sweep.scenarios.slice(0, MOST_HISTOGRAMS).flatMap((scenario, place): ChartLine[] => {
    const first = place * values.length;
    const along = values
      .map((x, at) => ({ x, ...scenarios[first + at].outbreak, isLow: isUndercounted(summary, first + at) }))
      .sort((a, b) => a.x - b.x);
    const pointOf = ({ x, chance }: (typeof along)[number]): Point => ({
      x,
      y: chance === undefined ? null : 100 * chance,
    });
    const line: ChartLine = {
      key: scenario,
      label: locale.term(scenario),
      ...strokeOf(place),
      points: along.map(pointOf),
      bands: [
        along.map(({ x, lower, upper = 0 }) => ({ x, y: lower === undefined ? null : [100 * lower, 100 * upper] })),
      ],
    };
    const points = along.filter(({ isLow }) => isLow).map(pointOf);
    if (points.length === 0) return [line];
    const label = locale.t("{chance}, may be undercounted", { chance: line.label });
    return [line, { key: `${scenario}, undercounted`, label, ...strokeOf(place), dots: "only", points }];
  });
  const x = { title: inputTitle(summary, name), log: scale === "log" };
  return [{ kind: "lines", height: 280, spec: { lines, x, y: { title: locale.t("Chance of an outbreak (%)") } } }];
}
