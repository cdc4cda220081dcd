import { type Locale, periodName, say } from "@wabah/base";
import type { FitResult } from "@wabah/core/workbench";
import type { Block } from "../../blocks";
import { type ChartLine, type ChartSpec, namedPoints, pointsOf, timeAxis } from "../../chart";

/** For each observed series, its data with the fitted curve and any held-out forecast, and its residuals. */
export function fitCharts(fit: FitResult, start: string | undefined, locale: Locale): Block[] {
  const { t, term } = locale;
  const line = (
    label: string,
    days: number[],
    values: (number | null)[],
    stroke: Pick<ChartLine, "color" | "dash" | "dots">,
  ): ChartLine => ({
    key: label,
    label,
    points: pointsOf(
      days,
      values.map((value) => value ?? Number.NaN),
    ),
    ...stroke,
  });
  const isStandardised = fit.method === "poisson" || fit.method === "negative-binomial";
  return fit.series.map(
    ({ column, model, days, since, observed, fitted, residuals, period, incomplete }, index): Block => {
      const x = timeAxis(start, period, locale);
      const spans = new Map(since?.map((before, row) => [days[row], { first: before + 1, last: days[row] }]));
      const named = (own: ChartLine): ChartLine =>
        start && period ? { ...own, points: namedPoints(own.points, start, { period, spans }, locale) } : own;
      const held = fit.holdOut?.series.find((series) => series.column === column);
      const forecasts = held
        ? [
            line(t("forecast of the held-out days"), held.days, held.forecast, { color: "var(--hue-3)" }),
            line(
              t("last value carried forward"),
              held.days,
              held.days.map(() => held.carried),
              { color: "var(--baseline)", dash: "2 3" },
            ),
          ]
        : [];
      const title =
        fit.method === "euler"
          ? t("Residuals of the steps")
          : isStandardised
            ? t("Residuals (standard deviations)")
            : t("Residuals (data less model)");
      const curve: ChartSpec = {
        x,
        y: { title: period ? `${term(column)} (${say(periodName(period), locale)})` : term(column) },
        lines: [
          line(t("data"), days, observed, { color: "var(--ink)", dots: "only" }),
          line(t("fitted {model}", { model }), days, fitted, { color: "var(--hue-1)" }),
          ...forecasts,
          ...(incomplete
            ? [
                line(t("not complete, and not fitted"), [incomplete.day], [incomplete.observed], {
                  color: "var(--hue-4)",
                  dots: "only",
                }),
              ]
            : []),
        ].map(named),
      };
      const misses: ChartSpec = {
        x,
        y: { title },
        lines: [named(line(term(column), days, residuals, { color: "var(--hue-1)", dots: "only" }))],
        marks: [{ y: 0, label: "" }],
      };
      const note =
        index === fit.series.length - 1
          ? t("A residual is what the model misses. In a good fit they scatter round zero with no pattern.")
          : undefined;
      return {
        kind: "row",
        blocks: [
          { kind: "lines", spec: curve, height: 280 },
          { kind: "lines", spec: misses, height: 280, note },
        ],
      };
    },
  );
}
