import type { Locale } from "@wabah/base";
import type { StudySummary } from "@wabah/core/workbench";
import { methodName } from "../words";

type Setting = [name: string, label: string, value: number | string | undefined];

/** What a study asked of its fit, its draws and its searches, as far as its result tells. */
export function methodSettings(summary: StudySummary, scenarios: number, locale: Locale): Setting[] {
  const { t, exact } = locale;
  const { fit, forecast, stochastic, sensitivity, samples, targets, optima } = summary;
  const listed = (items: readonly string[] = []): string | undefined => items.join("; ") || undefined;
  const ranges = (within: Record<string, readonly number[]>): string[] =>
    Object.entries(within).map(([name, ends]) => `${name} [${ends.join(", ")}]`);
  const estimates = Object.entries(fit?.parameters ?? {}).flatMap(([name, { range }]) => ranges({ [name]: range }));
  const sizes = Object.keys(sensitivity?.diagnostics ?? {}).map(
    (method) => `${methodName(method, locale)} ${exact(samples[method]?.solves ?? 0)}`,
  );
  // Every scenario is solved for every draw.
  const draws = stochastic ? stochastic.draws : (samples.uncertainty?.solves ?? 0) / scenarios;
  return [
    [
      "observe",
      t("Fitted to"),
      listed(fit?.series.map(({ model, column }) => `${model}: ${column}`) ?? forecast?.columns),
    ],
    ["ranges", t("Ranges of the estimates"), listed(estimates)],
    ["starts", t("Starts of the fit"), fit?.starts.tried],
    ["holdOut", t("Days held out"), fit?.holdOut?.days],
    ["horizon", t("Periods forecast"), forecast?.series[forecast.columns[0]]?.length],
    ["uncertainty", t("Draws of the uncertainty"), draws || undefined],
    ["sensitivity", t("Solves for sensitivity"), listed(sizes)],
    ["explained", t("Scenario of the sensitivity analysis"), sensitivity?.scenario],
    [
      "targets",
      t("Targets searched for"),
      listed(targets?.map(({ adjust, within, until }) => `${ranges({ [adjust]: within })}: ${until}`)),
    ],
    [
      "optimise",
      t("Plans searched for"),
      listed(
        optima?.map(({ aim, objective, ranking, within = {}, keeping }) =>
          [`${aim === "minimise" ? "min" : "max"} ${objective}`, ranking, ...ranges(within), keeping]
            .filter(Boolean)
            .join(", "),
        ),
      ),
    ],
  ];
}
