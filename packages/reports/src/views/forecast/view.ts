import { ENGLISH, type Locale } from "@wabah/base";
import type { ForecastResult, StudySummary } from "@wabah/core";
import { quantileAt } from "@wabah/core/workbench";
import { type Block, type Column, headed, joined, noteOf, sectionOf } from "../../blocks";
import { type Lineup, leadersOf } from "../../lineup/entrants";
import { runTag } from "../../lineup/inputs";
import { formatDay, formatEstimate } from "../../words/figures";
import type { Reader, View } from "../view";
import { fanChart, rtChart } from "./charts";
import { effectBlocks } from "./effect";
import { trackTable } from "./record";
import { FORECAST_TABLES } from "./tables";
import { answerOf, columnLabel, periodOf, recordOf, weightsOf } from "./words";

/** The counts to expect, how far to trust that, and Rt. The first column gives the headline. */
export const forecastView: View = {
  place: "lead",
  headline: ({ summary: { forecast } }, locale) => forecast && answerOf(forecast, forecast.columns[0], locale),
  pickers({ summary }, reader) {
    const { t } = reader.locale;
    const options = [["recent", t("Recent")] as const, ["whole", t("Whole table")] as const];
    return summary.forecast
      ? [{ name: "past", label: t("Past shown"), value: isWhole(reader) ? "whole" : "recent", options }]
      : [];
  },
  ofRun(findings, reader) {
    const { summary } = findings;
    const { forecast } = summary;
    if (!forecast) return [];
    const sections = forecast.columns.map((column, index) =>
      columnSection(summary, forecast, column, index > 0, reader),
    );
    const rt = forecast.rt.length > 0 ? [rtSection(summary, forecast, reader)] : [];
    return [...effectBlocks(findings, reader.locale), ...sections, ...rt];
  },
  ofLineup: (lineup, { locale }) => sideBySide(lineup, locale),
  guides({ forecast }, { t }) {
    if (!forecast) return undefined;
    const { day } = forecast.series[forecast.columns[0]].slice(-1)[0];
    return {
      marks: [{ x: day, label: t("end of the forecast") }],
      note: t(
        "These curves run on from the end of the data, as rates per day. Past the end of the forecast they are scenarios, not forecasts: nothing tests them, and they are for comparing one course of action with another.",
      ),
    };
  },
  tables: FORECAST_TABLES,
};

const isWhole = ({ chosen }: Reader): boolean => chosen?.("past") === "whole";

function columnSection(
  { start, data }: StudySummary,
  forecast: ForecastResult,
  column: string,
  hasAnswer: boolean,
  reader: Reader,
): Block {
  const { locale } = reader;
  const { t } = locale;
  const answer = hasAnswer && `${answerOf(forecast, column, locale)}.`;
  // The headline says "next week" however old the table is.
  const end =
    !hasAnswer &&
    data &&
    t("The forecast runs on from the last row, of {day}.", { day: formatDay(start, data.last, locale) });
  return sectionOf(
    `forecast-of-${columnLabel(column, ENGLISH)}`,
    t("Forecast of {column}", { column: columnLabel(column, locale) }),
    { kind: "sentence", text: joined(answer, end, recordOf(forecast.track[column], locale)) },
    {
      kind: "lines",
      spec: fanChart(forecast, column, start, isWhole(reader), locale),
      height: 320,
      note: t(
        "The count that will be reported should fall in the darker band half the time, and in the lighter band 19 times in 20.",
      ),
    },
    { kind: "table", columns: periodColumns(locale), rows: periodRows(forecast, column, locale) },
    {
      kind: "folded",
      title: t("Track record"),
      blocks: [
        trackTable(forecast.track[column], locale),
        { kind: "note", text: weightsOf(forecast.weights[column], locale) },
      ],
    },
  );
}

function periodColumns({ t }: Locale): Column[] {
  const titles = [t("Expected"), t("50% range"), t("95% range")];
  return [{ title: t("Period") }, ...titles.map((title): Column => ({ title, holds: "numbers" }))];
}

function periodRows(forecast: ForecastResult, column: string, locale: Locale): [string, ...string[]][] {
  const { t, exact } = locale;
  return forecast.series[column].map((period) => {
    const at = (level: number): string => exact(quantileAt(period.quantiles, level));
    const between = (low: number, high: number): string => t("{low} to {high}", { low: at(low), high: at(high) });
    return [periodOf(forecast, period, locale), at(0.5), between(0.25, 0.75), between(0.025, 0.975)];
  });
}

/** The forecasts of several runs, which a comparison of their scenarios would not show. */
function sideBySide(lineup: Lineup, locale: Locale): Block[] {
  const { t } = locale;
  const rows = leadersOf(lineup).flatMap(
    ({
      run,
      entrant: {
        summary: { forecast },
      },
    }) =>
      (forecast?.columns ?? []).flatMap((column) =>
        headed(
          `${t("Run {id}", { id: runTag(run.id, run.place) })} · ${columnLabel(column, locale)}`,
          periodRows(forecast as ForecastResult, column, locale),
        ),
      ),
  );
  if (lineup.runs.length < 2 || rows.length === 0) return [];
  const columns = [{ title: t("Forecast") }, ...periodColumns(locale)];
  return [sectionOf("forecasts", t("Forecasts"), { kind: "table", columns, rows })];
}

/** In the last four weeks or longer periods. With fewer, the filter's Rt is little more than its pull toward 1. */
const LEAST_CASES = 10;

function hasFewCases({ columns: [column], history, period }: ForecastResult): boolean {
  const recent = history.counts[column].filter((count) => count !== null).slice(period?.unit === "day" ? -28 : -4);
  return recent.reduce((total, count) => total + Math.max(0, count), 0) < LEAST_CASES;
}

function rtSection({ start }: StudySummary, forecast: ForecastResult, reader: Reader): Block {
  const { locale } = reader;
  const { t } = locale;
  const { quantiles } = forecast.rt[forecast.rt.length - 1];
  const [value, lower, upper] = [0.5, 0.025, 0.975].map((level) => quantileAt(quantiles, level));
  return sectionOf(
    "rt-over-time",
    t("Rt over time"),
    {
      kind: "sentence",
      text: hasFewCases(forecast)
        ? t("There are too few recent cases to tell Rt. Where cases are few, the chart shows what the model assumes.")
        : t("Rt is {estimate} at the end of the data.", {
            estimate: formatEstimate({ value, lower, upper }, 3, locale),
          }),
    },
    { kind: "lines", spec: rtChart(forecast, start, isWhole(reader), locale), height: 240 },
    noteOf(
      t("Rt is the number of people whom one case would infect on that day. Above 1, infections grow."),
      t("How far it lies from 1 depends on the latent and infectious periods that the model assumes."),
      t(
        "The figure is for the last row's whole period. The curves and outcomes are made to follow the forecast of the counts, so their Rt can start from another value.",
      ),
    ),
  );
}
