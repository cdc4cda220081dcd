import { capitalised, entry, inSentence, type Locale, labelOf, NO_VALUE, signed, worded } from "@wabah/base";
import type { EachSummary, PlaceOverview, StudySummary, Trend } from "@wabah/core/workbench";
import { type Block, type Column, joined, noteOf, sectionOf, type Table, type TableCell } from "../../blocks";
import { formatDay, summaryIn } from "../../words";
import { outcomeColumn } from "../cells";
import { directionOf } from "../forecast/words";
import type { Reader, View } from "../view";
import { placeEffects } from "./effects";
import { type Ranking, rankingOf } from "./ranking";
import { riseOf } from "./risen";
import { placeTable } from "./tables";

const MOST_NAMED = 3;
const MOST_OUTCOMES = 4;

/** A run with `each`: a row for every place, which leads to its own result. Such a run has no scenarios of its own. */
export const placesView: View = {
  place: "lead",
  headline: ({ summary }, locale) => summary.each && headlineOf(rankingOf(summary), locale),
  ofLineup: ({ runs }, reader) =>
    runs.flatMap(({ findings, findings: { summary } }) =>
      summary.each
        ? [
            overviewOf(summaryIn(summary, reader.locale), summary.each, reader),
            ...placeEffects(findings, reader),
            ...failuresOf(summary.each, reader.locale),
          ]
        : [],
    ),
  tables: [placeTable],
};

function headlineOf({ ranked, rising, risen, outcome }: Ranking, { t, number }: Locale): string {
  const [first] = ranked;
  const count = ranked.length;
  if (first.trend) {
    const named = (places: readonly PlaceOverview[]): string =>
      places
        .slice(0, MOST_NAMED)
        .map(({ name }) => name)
        .join(", ");
    const all = t("{part} of 1 place probably rising|{part} of {count} places probably rising", {
      part: rising.length,
      count,
    });
    const share = first.trend.column ? `${all} (${first.trend.column})` : all;
    const ahead = rising.length > 0 ? t("{share}; fastest: {names}", { share, names: named(rising) }) : share;
    if (risen.length === 0) return ahead;
    return t("{ahead}; 1 other has risen lately: {names}|{ahead}; {count} others have risen lately: {names}", {
      ahead,
      count: risen.length,
      names: named(risen),
    });
  }
  const places = t("1 place|{count} places", { count });
  const value = outcome && entry(first.outcomes, outcome.name);
  if (!outcome || typeof value !== "number") return places;
  // Places that differ only in their scenarios are level, and the first of them is no higher than the rest.
  if (count > 1 && entry(ranked[1].outcomes, outcome.name) === value) return places;
  const facts = { places, label: inSentence(outcome), name: first.name, size: number(value) };
  return first.byChance
    ? t("{places}; highest {label}: {name}, {size} on average", facts)
    : t("{places}; highest {label}: {name}, {size}", facts);
}

function overviewOf(summary: StudySummary, { column }: EachSummary, { locale, mostRows, chosen }: Reader): Block {
  const { t } = locale;
  const { ranked, ends } = rankingOf(summary);
  const [{ trend }] = ranked;
  const outcomes = summary.outcomes.slice(0, MOST_OUTCOMES);
  const focus = summary.series.find(({ name }) => name === summary.focus) ?? { name: summary.focus };
  const columns: Column[] = trend
    ? trendColumns(trend, locale)
    : [{ title: t("{label} over time", { label: labelOf(focus) }) }, ...outcomes.map(outcomeColumn)];
  const tableOf = (places: readonly PlaceOverview[]): Table => ({
    kind: "table",
    columns: [{ title: column }, ...columns],
    rows: places.map((place) => [
      placeCell(place, ends, locale),
      { kind: "sketch", values: place.sketch, ahead: place.trend?.ahead ?? [] },
      ...(place.trend
        ? trendCells(place.trend, locale)
        : outcomes.map(({ name }): TableCell => ({ kind: "number", value: entry(place.outcomes, name) ?? null }))),
    ]),
  });
  const rest = ranked.slice(mostRows);
  return sectionOf(
    "places",
    t("Places"),
    trend && {
      kind: "sentence",
      text: ranked.every((place) => place.ends === ends)
        ? t("The data goes up to {day}, and the forecasts are for the periods after it.", { day: dayOf(ends, locale) })
        : t("The data goes up to {day} at the latest. Each forecast is for the periods after its own place's data.", {
            day: dayOf(ends, locale),
          }),
    },
    noteOf(
      trend
        ? t("The fastest rising come first. Each chart has the latest counts, and then the forecast.")
        : t("These are for the first scenario."),
      trend?.column !== undefined &&
        t("These are of “{column}” alone. Each place's own result has the other columns.", { column: trend.column }),
      ranked[0].byChance && t("Each outcome is the mean of the runs by chance. The charts are those of the equations."),
      t("Each chart has a scale of its own."),
      trend && t("An error below 1 means that past forecasts did better than repeating the last count."),
      chosen && t("Open a place for its whole result."),
    ),
    tableOf(ranked.slice(0, mostRows)),
    rest.length > 0 && {
      kind: "folded",
      title: t("1 more place|{count} more places", { count: rest.length }),
      blocks: [tableOf(rest)],
    },
  );
}

function dayOf(ends: PlaceOverview["ends"], locale: Locale): string {
  return typeof ends === "string" ? locale.date(ends) : formatDay(undefined, ends, locale);
}

function placeCell(place: PlaceOverview, latest: PlaceOverview["ends"], locale: Locale): TableCell {
  const [{ name, ends, warnings }, rise, { t, exact }] = [place, riseOf(place), locale];
  const remark = joined(
    ends < latest && t("Data to {day}.", { day: dayOf(ends, locale) }),
    rise &&
      t("{lately} in the last {rows} periods, up from {before}.", {
        rows: rise.rows,
        lately: exact(rise.lately),
        before: exact(rise.before),
      }),
    warnings > 0 && t("1 warning.|{count} warnings.", { count: warnings }),
  );
  return { kind: "place", text: name, remark };
}

function trendColumns({ period }: Trend, { t }: Locale): Column[] {
  const isShort = period?.unit === "day" || period?.unit === "week";
  return [
    { title: t("Counts") },
    { title: t("Trend") },
    {
      title: isShort ? t("Change in two weeks") : t("Change in two periods"),
      holds: "numbers",
      hint: t("The expected change from the smoothed counts. It is damped where there are only a few cases."),
    },
    { title: t("Next period"), holds: "numbers" },
    { title: t("95% range"), holds: "numbers" },
    {
      title: t("Error against the last count"),
      holds: "numbers",
      hint: t(
        "The weighted interval score of the logged counts, over that of carrying the last count on. Below 1 is better.",
      ),
    },
  ];
}

function trendCells({ rising, growth, skill, ahead: [[low, middle, high]] }: Trend, locale: Locale): TableCell[] {
  const { t, exact, number, percent } = locale;
  const change = growth === null ? null : Math.round(100 * growth) / 100;
  return [
    directionOf(rising, locale),
    change === null ? NO_VALUE : change === 0 ? percent(0) : signed(change, percent(Math.abs(change))),
    exact(middle),
    t("{low} to {high}", { low: exact(low), high: exact(high) }),
    number(skill, 2),
  ];
}

function failuresOf({ column, places }: EachSummary, locale: Locale): Block[] {
  const { t } = locale;
  const rows = places.flatMap(({ name, error }): Table["rows"] =>
    error ? [[name, capitalised(worded(error, locale).message)]] : [],
  );
  const columns: Column[] = [{ title: column }, { title: t("Cause"), holds: "notes" }];
  return rows.length > 0
    ? [sectionOf("places-with-no-result", t("Places with no result"), { kind: "table", columns, rows })]
    : [];
}
