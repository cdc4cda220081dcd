import type { Locale } from "@wabah/base";
import type { ForecastResult } from "@wabah/core";
import { quantileAt } from "@wabah/core/workbench";
import { pointsOf } from "../../chart/points";
import type { Band, ChartLine, ChartSpec } from "../../chart/spec";
import { timeAxis } from "../../chart/time";
import { columnLabel } from "./words";

/** The rows of the past that a fan chart shows. */
const RECENT = { daily: 56, other: 26 };

/** The median, with the ranges that hold 95% and 50%. */
function fanOf(key: string, label: string, rows: readonly { day: number; quantiles: readonly number[] }[]): ChartLine {
  const between = (low: number, high: number): Band =>
    rows.map(({ day, quantiles }) => ({ x: day, y: [quantileAt(quantiles, low), quantileAt(quantiles, high)] }));
  const points = rows.map(({ day, quantiles }) => ({ x: day, y: quantileAt(quantiles, 0.5) }));
  return { key, label, color: "var(--hue-1)", points, bands: [between(0.025, 0.975), between(0.25, 0.75)] };
}

/** The recent counts, or with `isWhole` all of them, and the forecast that opens out from the last. */
export function fanChart(
  forecast: ForecastResult,
  column: string,
  start: string | undefined,
  isWhole: boolean,
  locale: Locale,
): ChartSpec {
  const { t } = locale;
  const { history, series, levels, period, incomplete } = forecast;
  const shown = isWhole
    ? Infinity
    : Math.max(period?.unit === "day" ? RECENT.daily : RECENT.other, 3 * series[column].length);
  const [days, counts] = [history.days.slice(-shown), history.counts[column].slice(-shown)];
  const [day, count] = [days[days.length - 1], counts[counts.length - 1]];
  const root = count !== null && count >= 0 ? [{ day, quantiles: levels.map(() => count) }] : [];
  const reported = pointsOf(
    days,
    counts.map((value) => value ?? Number.NaN),
  );
  const soFar = incomplete?.counts[column] ?? null;
  const label = t("not complete");
  const open: ChartLine[] =
    incomplete && soFar !== null
      ? [{ key: "incomplete", label, color: "var(--muted)", dots: "only", points: [{ x: incomplete.day, y: soFar }] }]
      : [];
  return {
    x: timeAxis(start, period, locale),
    y: { title: columnLabel(column, locale) },
    lines: [
      fanOf("forecast", t("forecast"), [...root, ...series[column]]),
      {
        key: "reported",
        label: t("reported"),
        color: "var(--ink)",
        dots: isWhole ? undefined : "too",
        points: reported,
      },
      ...open,
    ],
    marks: open.map(({ points: [{ x }] }) => ({ x, label })),
  };
}

export function rtChart(
  { rt, period }: ForecastResult,
  start: string | undefined,
  isWhole: boolean,
  locale: Locale,
): ChartSpec {
  const shown = isWhole ? rt : rt.slice(-2 * (period?.unit === "day" ? RECENT.daily : RECENT.other));
  return {
    x: timeAxis(start, period, locale),
    y: { title: "Rt" },
    lines: [fanOf("rt", "Rt", shown)],
    marks: [{ y: 1, label: "Rt = 1" }],
  };
}
