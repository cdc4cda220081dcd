import { type Locale, toDigits } from "@wabah/base";
import type { Quantiles, StudySummary } from "@wabah/core/workbench";
import { methodName } from "./methods";

export type Estimate = Record<"value" | "lower" | "upper", number | null>;

/** "1.67 (1.61 to 1.73)". */
export function formatEstimate({ value, lower, upper }: Estimate, digits: number, { t, number }: Locale): string {
  return `${number(value, digits)} (${t("{low} to {high}", { low: number(lower, digits), high: number(upper, digits) })})`;
}

/** The same for a median and its 95% interval. */
export function formatMedian(quantiles: Pick<Quantiles, "q2.5" | "q50" | "q97.5">, locale: Locale): string {
  const [low, high] = [quantiles["q2.5"], quantiles["q97.5"]].map((end) => locale.number(end, 3));
  if (low === high) return low;
  return formatEstimate({ value: quantiles.q50, lower: quantiles["q2.5"], upper: quantiles["q97.5"] }, 3, locale);
}

/** The size of a number as it is printed, by which a noun is singular or plural: 1.002 days read "1 day". */
export function countShown(value: number): number {
  return toDigits(Math.abs(value), 3);
}

export function formatDay(start: string | undefined, day: number, { t, date, exact }: Locale): string {
  return start ? date(start, day) : t("day {day}", { day: exact(day) });
}

/** "cases version 3, Mataram, to 21 Apr 2020 (5f0c11aa)". */
export function formatData({ data, start }: StudySummary, locale: Locale): string {
  if (!data) return "";
  const origins = data.origins.map(({ name, version }) =>
    version ? locale.t("{name} version {version}", { name, version }) : name,
  );
  const names = [...new Set(origins), ...(data.where ?? [])].join(", ");
  return `${locale.t("{names}, to {day}", { names, day: formatDay(start, data.last, locale) })} (${data.digest})`;
}

export function formatChance({ stochastic }: StudySummary, locale: Locale): string | undefined {
  const { t, exact } = locale;
  if (!stochastic) return undefined;
  const { runs, method, seed } = stochastic;
  return t("{runs} runs, method {method}, seed {seed}", {
    runs: exact(runs),
    method: methodName(method, locale),
    seed,
  });
}

export function formatInput(value: number | string | null, { t, exact }: Locale): string {
  return typeof value === "number" ? exact(value) : (value ?? t("none"));
}
