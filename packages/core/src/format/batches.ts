import { entry } from "../json";
import type { Diagnosis } from "../sensitivity/statistics";
import type { Quantiles, StudyFindings, StudySummary, TargetResult } from "../study/result";
import { formatEstimate } from "./fit";
import { headlineOf } from "./headline";
import { capitalised, inSentence } from "./labels";
import { formatExact, formatNumber, formatPercent, NO_VALUE } from "./number";

export function inputLabel({ model }: StudySummary, name: string): string {
  return inSentence([...model.parameters, ...model.compartments].find((item) => item.name === name) ?? { name });
}

/** "71,400 (574 to 396,000)": the median and the 95% interval. */
export function formatQuantiles(quantiles: Quantiles | undefined): string {
  if (!quantiles || quantiles.q50 === null) return NO_VALUE;
  return `${formatNumber(quantiles.q50)} (${formatNumber(quantiles["q2.5"])} to ${formatNumber(quantiles["q97.5"])})`;
}

export function targetSentence({ name, value, adjust, baseline, within, until }: TargetResult): string {
  const opening = `${capitalised(name)} (${until})`;
  if (value === null)
    return `${opening}: not reachable in this range, ${adjust} from ${formatExact(within[0])} to ${formatExact(within[1])}.`;
  if (value === baseline) return `${opening}: already met, with ${adjust} = ${formatExact(value)}.`;
  return `${opening}: needs ${adjust} = ${formatNumber(value, 7)}, against ${formatExact(baseline)} in the baseline.`;
}

export function diagnosisSentence({ converged, used, drawn, note }: Diagnosis): string {
  const samples = `${used.toLocaleString("en-US")}${used < drawn ? ` of ${drawn.toLocaleString("en-US")}` : ""}`;
  return `${converged ? "Converged" : "Not converged"} on ${samples} samples.${note ? ` ${note}` : ""}`;
}

/** A run's answer in a sentence, from whichever stage has most to say. */
export function runHeadline({ summary, scenarios }: StudyFindings): string {
  const { sweep, sensitivity, outcomes } = summary;
  const amounts = outcomes.filter(({ kind }) => kind !== "day");
  for (const outcome of sweep ? amounts : []) {
    const values = scenarios.flatMap((scenario) => entry(scenario.outcomes, outcome.name) ?? []).sort((a, b) => a - b);
    const inputs = sweep?.axes.map(({ name }) => inputLabel(summary, name)).join(" and ");
    if (values[0] < values[values.length - 1])
      return `Over the sweep of ${inputs}, ${inSentence(outcome)} runs from ${formatNumber(values[0])} to ${formatNumber(values.at(-1))}`;
  }
  for (const outcome of amounts) {
    const indices = Object.entries(entry(sensitivity?.sobol ?? {}, outcome.name) ?? {}).sort(
      ([, a], [, b]) => (b.total ?? 0) - (a.total ?? 0),
    );
    const isSettled = entry(sensitivity?.diagnostics.sobol ?? {}, outcome.name)?.converged;
    const [name, { first }] = indices[0] ?? ["", { first: null }];
    if (!isSettled || first === null || first <= 0) continue;
    const label = inputLabel(summary, name);
    return `${label === name ? name : capitalised(label)} matters most for ${inSentence(outcome)}: alone it explains ${formatPercent(Math.min(1, first))} of the variation`;
  }
  if (!summary.fit || scenarios.length > 1) return headlineOf(outcomes, scenarios);
  const estimates = Object.entries(summary.fit.parameters).map(
    ([name, fitted]) => `${inputLabel(summary, name)} ${formatEstimate(fitted)}`,
  );
  return `Fitted ${estimates.slice(0, 3).join(", ")}`;
}
