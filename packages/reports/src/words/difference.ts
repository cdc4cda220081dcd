import { type Locale, NO_VALUE, signed } from "@wabah/base";
import type { OutcomeDescription } from "@wabah/core/workbench";
import { countShown } from "./figures";

export interface Difference {
  absolute: number;
  /** As a share of the baseline, or `null` when that is zero. */
  relative: number | null;
}

/** Smaller differences than this share are within the solver's own error. */
const NOISE = 1e-7;

export function differenceOf(value: number | null | undefined, baseline: number | null | undefined): Difference | null {
  if (typeof value !== "number" || typeof baseline !== "number") return null;
  return { absolute: value - baseline, relative: baseline === 0 ? null : (value - baseline) / Math.abs(baseline) };
}

export function isNegligible({ absolute, relative }: Difference): boolean {
  return absolute === 0 || (relative !== null && Math.abs(relative) < NOISE);
}

/** A difference in an outcome of some size, or 0 where it is only the solver's, as with a trigger that never starts. */
export function withoutNoise(gap: number, size: number): number {
  return Math.abs(gap) < NOISE * Math.abs(size) ? 0 : gap;
}

/** "−62%", or "+29.9 days" for a day, of which a percentage would mean nothing. */
export function formatDifference(
  difference: Difference | null,
  { kind }: Pick<OutcomeDescription, "kind">,
  { t, number, percent }: Locale,
): string {
  if (!difference) return NO_VALUE;
  if (isNegligible(difference)) return t("same");
  const { absolute, relative } = difference;
  if (kind !== "day" && relative !== null) return signed(absolute, percent(relative));
  const size = number(Math.abs(absolute));
  return signed(absolute, kind === "day" ? t("1 day|{size} days", { size, count: countShown(absolute) }) : size);
}
