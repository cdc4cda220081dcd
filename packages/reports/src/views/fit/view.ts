import type { Locale } from "@wabah/base";
import type { FitResult, HeldOutSeries, StudySummary } from "@wabah/core/workbench";
import { type Block, noteOf, sectionOf, type Table } from "../../blocks";
import { formatEstimate, inputInSentence, inputTitle, methodName } from "../../words";
import { dateOf } from "../cells";
import type { ExportTable, View } from "../view";
import { fitCharts } from "./charts";

const estimateTable: ExportTable = {
  name: "estimates",
  label: ({ t }) => t("estimates"),
  header: ["run", "parameter", "value", "lower", "upper", "standardError"],
  *rows({ runs }) {
    for (const { id, findings } of runs) {
      for (const [name, { value, lower, upper, standardError }] of Object.entries(
        findings.summary.fit?.parameters ?? {},
      ))
        yield [id, name, value, lower, upper, standardError];
    }
  },
};

const residualTable: ExportTable = {
  name: "residuals",
  label: ({ t }) => t("residuals"),
  header: ["run", "column", "model", "day", "date", "observed", "fitted", "residual"],
  *rows({ runs }) {
    for (const { id, findings } of runs) {
      const { fit, start } = findings.summary;
      for (const { column, model, days, observed, fitted, residuals } of fit?.series ?? []) {
        for (const [row, day] of days.entries())
          yield [id, column, model, day, dateOf(start, day), observed[row], fitted[row], residuals[row]];
      }
    }
  },
};

export const fitView: View = {
  place: "appendix",
  headline({ summary, scenarios }, locale) {
    if (!summary.fit || scenarios.length > 1) return undefined;
    const estimates = Object.entries(summary.fit.parameters).map(
      ([name, fitted]) => `${inputInSentence(summary, name)} ${formatEstimate(fitted, 3, locale)}`,
    );
    return locale.t("Fitted {estimates}", { estimates: estimates.slice(0, 3).join(", ") });
  },
  ofRun({ summary }, { locale }) {
    const { t } = locale;
    const { fit } = summary;
    if (!fit) return [];
    const section = sectionOf(
      "fit-to-the-data",
      t("Fit to the data"),
      noteOf(
        fitSentence(fit, locale),
        Object.values(fit.parameters).some(({ prior }) => prior) && t("The best fit also weighs the priors."),
        t("Among fits to the same data, a lower AIC is better."),
      ),
      ...(fit.holdOut?.series ?? []).map((held): Block => ({ kind: "sentence", text: holdOutSentence(held, locale) })),
      ...fitCharts(fit, summary.start, locale),
      estimatesOf(summary, fit, locale),
    );
    // A posterior has shown the data against the curve already.
    return [fit.posterior && !fit.holdOut ? { ...section, manner: "folded" } : section];
  },
  // The curve of a count is a rate per day, so each count is shown per day, in the middle of its span.
  observed: ({ fit }, series) =>
    (fit?.series ?? [])
      .filter((fitted) => fitted.series === series)
      .map(({ days, since, observed, period }) => ({
        period,
        spans: period && since?.map((before, row) => ({ first: before + 1, last: days[row] })),
        days: days.map((day, row) => (day + (since?.[row] ?? day)) / 2),
        values: observed.map((value, row) => (since ? value / (days[row] - since[row]) : value)),
      })),
  tables: [estimateTable, residualTable],
};

function estimatesOf(
  summary: StudySummary,
  { parameters, posterior, profile }: FitResult,
  { t, exact }: Locale,
): Table {
  // Either has truer intervals than those from the curvature.
  const isBare = posterior ?? profile;
  return {
    kind: "table",
    columns: [
      { title: t("Estimate"), holds: "prose" },
      { title: isBare ? t("Best fit") : t("Value (95% interval)"), holds: "numbers" },
      { title: t("Range searched"), holds: "numbers", isAside: true },
    ],
    rows: Object.entries(parameters).map(([name, { value, lower, upper, range }]) => [
      { kind: "text", text: { text: inputTitle(summary, name), short: name } },
      { kind: "number", value, interval: isBare ? undefined : [lower, upper], isFine: true },
      t("{low} to {high}", { low: exact(range[0]), high: exact(range[1]) }),
    ]),
  };
}

function fitSentence({ method, objective, aic, observations, starts }: FitResult, locale: Locale): string {
  const { t, number } = locale;
  const measure = method === "least-squares" || method === "euler" ? t("sum of squares") : t("negative log-likelihood");
  return t(
    "Fitted by {method} to {count} values: {measure} {objective}, AIC {aic}. {agreeing} of {tried} starts reached this fit.",
    {
      ...starts,
      method: methodName(method, locale),
      measure,
      count: observations,
      objective: number(objective, 6),
      aic: number(aic, 6),
    },
  );
}

function holdOutSentence({ column, days, error, carriedError }: HeldOutSeries, { t, term, number }: Locale): string {
  const facts = { column: term(column), count: days.length, error: number(error), carried: number(carriedError) };
  const verdict =
    error !== null && error <= carriedError
      ? t("That is better than carrying the last value forward, which misses by {carried}.", facts)
      : t("That is worse than carrying the last value forward, which misses by {carried}.", facts);
  return `${t("Fitted without the last {count} values of “{column}”, the model misses them by {error} on average.", facts)} ${verdict}`;
}
