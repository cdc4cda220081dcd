import { entry, type Locale, orNull, signed } from "@wabah/base";
import { readCurves, readTimes } from "@wabah/store";
import { type Column, type NumberCell, noteOf, sectionOf, type Table } from "../blocks";
import { hasSeveralPlaces, type OutcomeRow } from "../lineup/compare";
import type { Lineup } from "../lineup/entrants";
import { formatDifference, isNegligible } from "../words";
import { dateOf, outcomeColumn, QUANTILES, scenarioCell, storedSeries } from "./cells";
import { coverageNote, isDoses } from "./forecast/effect";
import type { ExportTable, View } from "./view";

/** A day further off than this is past the calendar's end, or is no day at all. */
const MOST_DATED_DAYS = 2_000_000;

const outcomeTable: ExportTable = {
  name: "outcomes",
  label: ({ t }) => t("outcomes"),
  byChance: "mean of runs",
  header: ["run", "scenario", "outcome", "unit", "value", "difference", "relative", ...QUANTILES],
  *rows({ entrants, outcomes }) {
    for (const [index, { run, scenario }] of entrants.entries()) {
      for (const { name, unit, values, differences } of outcomes) {
        const { absolute, relative } = differences[index] ?? {};
        const quantiles = QUANTILES.map((key) => entry(scenario.intervals ?? {}, name)?.[key]);
        yield [run, scenario.name, name, unit, values[index], absolute, relative, ...quantiles];
      }
    }
  },
};

const curveTable: ExportTable = {
  name: "curves",
  label: ({ t }) => t("curves"),
  byChance: "equations",
  header: ["run", "scenario", "series", "day", "date", "value"],
  *rows(lineup, archive) {
    for (const [group, series] of storedSeries(lineup)) {
      const [{ result, summary }] = group;
      const [times, curves] = [readTimes(archive, result), readCurves(archive, result, series)];
      const dates: ReturnType<typeof dateOf>[] = [];
      for (const { run, scenario, position } of group) {
        for (const [at, value] of curves.get(position)?.entries() ?? []) {
          dates[at] ??= dateOf(summary.start, times[at]);
          yield [run, scenario.name, series, times[at], dates[at], orNull(value)];
        }
      }
    }
  },
};

/** Each scenario's outcomes, and how they differ from the baseline's. */
export const scenarioView: View = {
  place: "body",
  ofLineup(lineup, { locale, mostRows }) {
    const { t, exact } = locale;
    const { entrants, whole } = lineup;
    if (entrants.length === 0) return [];
    if (lineup.outcomes.length === 0) {
      const advice = t("The model and the study define none. Add one such as “peak: peak(I)” under “outcomes”.");
      return [sectionOf("outcomes", t("Outcomes"), noteOf(advice))];
    }
    const isForecast = entrants.every(({ summary }) => summary.forecast);
    const isIdle = (outcome: OutcomeRow): boolean => isDoses(outcome, locale) && !outcome.values.some(Boolean);
    const outcomes = lineup.outcomes.filter((outcome) => !(isForecast && isIdle(outcome)));
    const shown = entrants.slice(0, mostRows);
    const note = noteOf(
      coverageNote(shown, locale),
      shown.some(({ summary }) => summary.stochastic) &&
        t("By chance, each is the mean of the runs, and that of a condition is its chance."),
      shown.some(({ summary }) => summary.stochastic && summary.outcomes.some(({ isComparison }) => isComparison)) &&
        t("A ratio against the baseline is worked out from the means."),
      differencesNote(lineup, locale),
      whole > shown.length &&
        t("The first {part} of {whole} scenarios are listed. An export has them all.", {
          part: exact(shown.length),
          whole: exact(whole),
        }),
    );
    const columns = outcomes.map((outcome): Column => ({ ...outcomeColumn(outcome), hint: outcome.value }));
    const rows: Table["rows"] = shown.map((entrant, index) => [
      scenarioCell(entrant),
      ...outcomes.map((outcome) => outcomeCell(lineup, outcome, index, locale)),
    ]);
    const table: Table = { kind: "table", columns: [{ title: t("Scenario") }, ...columns], rows };
    const section = sectionOf("outcomes", t("Outcomes"), note, table);
    // With nothing to compare, they are only an untested extension of the forecast.
    return [isForecast && whole === 1 ? { ...section, kind: "folded" } : section];
  },
  tables: [outcomeTable, curveTable],
};

function differencesNote({ entrants, baselines }: Lineup, { t }: Locale): string | undefined {
  const used = new Set(baselines.filter((own, index) => own !== index));
  const name = [...used].map((index) => entrants[index].label).join("”, “");
  if (used.size === 0) return undefined;
  return hasSeveralPlaces(entrants)
    ? t("Differences are within each place, from “{name}”.", { name })
    : t("Differences are from “{name}”.", { name });
}

export function outcomeCell(
  { entrants, baselines }: Lineup,
  outcome: OutcomeRow,
  index: number,
  locale: Locale,
): NumberCell {
  const { start } = entrants[index].summary;
  const value = outcome.values[index];
  const isDated = outcome.kind === "day" && start && value !== null && Math.abs(value) <= MOST_DATED_DAYS;
  const cell: NumberCell = { kind: "number", value, aside: isDated ? `· ${locale.date(start, value)}` : undefined };
  const difference = outcome.differences[index];
  if (index === baselines[index] || !difference || outcome.isComparison) return cell;

  const short = formatDifference(difference, outcome, locale);
  const hasAmount = outcome.kind !== "day" && difference.relative !== null && !isNegligible(difference);
  const amount = signed(difference.absolute, locale.number(Math.abs(difference.absolute)));
  return { ...cell, remark: hasAmount ? { text: `${amount} · ${short}`, short } : short };
}
