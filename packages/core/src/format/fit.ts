import type { FitResult, FittedParameter, HeldOutSeries } from "../fit/result";
import type { StudySummary } from "../study/result";
import { formatDate } from "./labels";
import { formatNumber } from "./number";

/** "1.67 (1.61 to 1.73)". */
export function formatEstimate({ value, lower, upper }: FittedParameter, digits = 3): string {
  return `${formatNumber(value, digits)} (${formatNumber(lower, digits)} to ${formatNumber(upper, digits)})`;
}

/** "cases version 3, to 21 Apr 2020 (5f0c11aa)". */
export function formatData({ data, start }: StudySummary): string {
  if (!data) return "";
  const origins = data.origins.map(({ name, version }) => (version ? `${name} version ${version}` : name));
  return `${[...new Set(origins)].join(", ")}, to ${start ? formatDate(start, data.last) : `day ${data.last}`} (${data.digest})`;
}

export function fitSentence({ method, objective, aic, observations, starts }: FitResult): string {
  const measure = method === "least-squares" || method === "euler" ? "sum of squares" : "negative log-likelihood";
  return `Fitted by ${method} to ${observations} values: ${measure} ${formatNumber(objective, 6)}, AIC ${formatNumber(aic, 6)}. ${starts.agreeing} of ${starts.tried} starts reached this fit.`;
}

export function holdOutSentence({ column, days, error, carriedError }: HeldOutSeries): string {
  const verdict = error !== null && error <= carriedError ? "better" : "worse";
  return `Fitted without the last ${days.length} values of "${column}", the model misses them by ${formatNumber(error)} on average. That is ${verdict} than carrying the last value forward, which misses by ${formatNumber(carriedError)}.`;
}
