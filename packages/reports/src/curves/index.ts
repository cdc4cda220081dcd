import { daysBetween, groupBy, isDate, type Locale, titleOf } from "@wabah/base";
import type { SeriesDescription } from "@wabah/core/workbench";
import type { Archive } from "@wabah/store";
import type { Picker } from "../blocks";
import { type ChartLine, type ChartSpec, distinctSpans, MOST_LINES, spansOfEvents } from "../chart";
import type { Entrant } from "../lineup/entrants";
import { originOf } from "../lineup/inputs";
import { VIEWS } from "../views";
import { dataLines, memberLines, scenarioLines, type Window } from "./lines";
import { chosenSeries } from "./series";

export interface CurveOptions {
  series?: string;
  /** For a series that has groups: one of them to split it by, or some members. */
  split?: string;
  /** The key of the scenario that is split. */
  scenario?: string;
  log?: boolean;
  /** Lines the runs up on day 0, and not by date. */
  byDay?: boolean;
  /** Dates or day numbers between which to zoom. */
  from?: string;
  to?: string;
}

export interface Curves {
  chart: ChartSpec;
  series: SeriesDescription;
  available: SeriesDescription[];
  /** The choices of `split` and `scenario`, where there are any. */
  pickers: Picker[];
  /** Whether the runs all have starts, and these differ. */
  canAlign: boolean;
  notes: string[];
}

/** One series of some scenarios, with any data that it was fitted to. Nothing if none of them has curves. */
export function curvesOf(
  archive: Archive,
  entrants: readonly Entrant[],
  options: CurveOptions,
  locale: Locale,
): Curves | undefined {
  const { t } = locale;
  const charted = entrants.filter(({ summary, position }) => summary.charted.includes(position)).slice(0, MOST_LINES);
  if (charted.length === 0) return undefined;
  const byName = groupBy(
    [...groupBy(charted, originOf).values()].flatMap(([{ summary }]) => summary.series),
    ({ name }) => name,
  );
  const all = [...byName.values()].map(([first]) => first);
  const chosen = chosenSeries(all, [options.series, charted[0].summary.focus], options.split, locale);
  const isSplit = chosen.group !== undefined;
  // Members take the place of scenarios as the lines.
  const shown = isSplit ? [charted.find(({ key }) => key === options.scenario) ?? charted[0]] : charted;
  const byRun = [...groupBy(shown, originOf).values()];
  const summaries = byRun.map(([{ summary }]) => summary);
  const series = isSplit ? chosen.whole : chosen.drawn[0];
  const titles = [...new Set((byName.get(series.name) ?? [series]).map(titleOf))];

  const starts = summaries.map((summary) => summary.start);
  const start = starts.includes(undefined) || options.byDay ? undefined : starts.toSorted()[0];
  const window = windowOf(options, start);
  const shiftOf = ({ summary }: Entrant): number => (start && summary.start ? daysBetween(start, summary.start) : 0);

  const lines = isSplit
    ? memberLines(archive, shown[0], chosen.drawn, shiftOf(shown[0]), window)
    : byRun.flatMap((group) => scenarioLines(archive, group, series.name, shiftOf(group[0]), window));
  const data = (isSplit ? [] : byRun).flatMap(([entrant], index) => {
    const dots = dataLines(entrant, series.name, shiftOf(entrant), window, locale);
    const label = byRun.length > 1 ? t("{name} (run {id})", { name: t("data"), id: originOf(entrant) }) : t("data");
    return dots.map((line) => ({ ...line, label, color: index === 0 ? "var(--ink)" : "var(--muted)" }));
  });
  const ends = byRun.flatMap(([entrant]) =>
    entrant.summary.data ? [entrant.summary.data.last + shiftOf(entrant)] : [],
  );
  const end = Math.max(...ends);
  const spans = distinctSpans(
    shown.map((entrant) => ({
      color: isSplit ? "var(--muted)" : entrant.stroke.color,
      spans: spansOfEvents(entrant.scenario.events ?? [], entrant.summary.days, shiftOf(entrant)),
    })),
  );
  const guides = VIEWS.flatMap((view) => view.guides?.(summaries[0], locale) ?? []);

  const notes = [
    ...guides.map(({ note }) => note),
    spans.length > 0 &&
      t("The strips along the top show when rounds and triggers acted, in each scenario's colour, or grey for all."),
    spans.length > 0 &&
      shown.some(({ summary, scenario }) => summary.stochastic && scenario.changes.some(({ when }) => when)) &&
      t("The strips are those of the equations. Each run by chance has its own."),
    series.kind === "rt" &&
      t("Rt is the number of people whom one case would infect on that day. Above 1, infections grow."),
    isSplit && charted.length > 1 && t("The lines are those of “{name}”.", { name: shown[0].label }),
    lines.length === MOST_LINES &&
      chosen.drawn.length > MOST_LINES &&
      t("The {part} of {whole} members that rise highest are drawn.", { part: MOST_LINES, whole: chosen.drawn.length }),
    !isSplit &&
      entrants.length > shown.length &&
      t("{part} of the {whole} scenarios are drawn.", { part: shown.length, whole: entrants.length }),
    ...bandNotes(
      lines,
      summaries.some(({ stochastic }) => stochastic),
      data.length > 0,
      locale,
    ),
    lines.length < shown.length &&
      t("{count} of the scenarios have no series named {name}.", {
        count: shown.length - lines.length,
        name: series.name,
      }),
    titles.length > 1 &&
      t("The models differ in what they call {name}: {titles}.", { name: series.name, titles: titles.join("; ") }),
    new Set(starts).size > 1 &&
      starts.includes(undefined) &&
      t("Not every run has a start date, so the curves are aligned on day 0."),
  ];
  return {
    chart: {
      lines: [...data, ...lines],
      x: { title: start ? t("Date") : t("Day"), start },
      y: { title: titles.length > 1 ? series.name : titles[0], log: options.log },
      spans: spans.length > 0 ? spans : undefined,
      marks: [
        ...guides.flatMap(({ marks }) => marks.map((mark) => ({ ...mark, x: mark.x + shiftOf(byRun[0][0]) }))),
        ...(series.kind === "rt" ? [{ y: 1, label: "Rt = 1" }] : []),
        ...(ends.length > 0 && end > (summaries[0].from ?? 0) && end < summaries[0].days
          ? [{ x: end, label: t("end of the data") }]
          : []),
      ],
    },
    series: chosen.whole,
    available: chosen.available,
    pickers: [
      ...(chosen.picker ? [chosen.picker] : []),
      ...(isSplit && charted.length > 1 ? [scenarioPicker(charted, shown[0], locale)] : []),
    ],
    canAlign: new Set(starts).size > 1 && !starts.includes(undefined),
    notes: notes.flatMap((note) => note || []),
  };
}

/** An end that cannot be read is left open, and so are both if they are the wrong way round. */
function windowOf(options: CurveOptions, start = ""): Window {
  const dayOf = (text = ""): number => (isDate(text) ? daysBetween(start, text) : Number.parseFloat(text));
  const [from, to] = [dayOf(options.from), dayOf(options.to)];
  if (from >= to) return [-Infinity, Infinity];
  return [Number.isNaN(from) ? -Infinity : from, Number.isNaN(to) ? Infinity : to];
}

function bandNotes(
  lines: readonly ChartLine[],
  isByChance: boolean,
  hasData: boolean,
  { t }: Locale,
): (string | false)[] {
  const isOfDraws = lines.some(({ bands, strands }) => bands && !strands);
  return [
    lines.some(({ strands }) => strands) &&
      t(
        "A thick curve is the median of the runs on each day, and the bands hold 50% and 95% of them. Thin curves are single runs.",
      ),
    isByChance &&
      lines.some(({ bands }) => !bands) &&
      t("A curve with no band is that of the equations, without chance."),
    isOfDraws && t("A shaded curve is the median of the draws on each day, with bands that hold 50% and 95% of them."),
    hasData && isOfDraws && t("The bands are for the expected value. Single counts scatter more widely."),
  ];
}

function scenarioPicker(entrants: readonly Entrant[], chosen: Entrant, { t }: Locale): Picker {
  const options = entrants.map(({ key, label }) => [key, label] as const);
  return { name: "scenario", label: t("Scenario"), value: chosen.key, options };
}
