import { toDigits } from "./arithmetic";

const SCALES = [
  [1e12, " T"],
  [1e9, " B"],
  [1e6, " M"],
  [1, ""],
] as const;

/** What stands in a table for a value that does not exist. */
export const NO_VALUE = "–";

/** A number as people read it: 18.6 M, 156,000, 0.35, 1.4e-6. */
export function formatNumber(value: number | null | undefined, digits = 3): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return NO_VALUE;
  const rounded = toDigits(value, digits);
  const size = Math.abs(rounded);
  if (size === 0 || isResidue(value)) return "0";
  if (size < 1e-4 || size >= 1e15) return rounded.toExponential().replace("e+", "e");
  const [scale, suffix] = SCALES.find(([least]) => size >= least) ?? [1, ""];
  return grouped(rounded / scale, digits) + suffix;
}

/** What rounding leaves of two equal numbers' difference, as in 0.1 + 0.2 - 0.3, is tiny and has only a few bits. */
function isResidue(value: number): boolean {
  const size = Math.abs(value);
  return size < 1e-9 && Number.isInteger(size * 2 ** (8 - Math.floor(Math.log2(size))));
}

/** An input as it was given, less the noise of floating-point arithmetic. */
export function formatExact(value: number): string {
  const size = Math.abs(value);
  if (size > 0 && size < 1e-4) return toDigits(value, 12).toExponential();
  return grouped(value, 12);
}

/** By their digits. Making one takes as long as formatting a hundred numbers. */
const formats: Intl.NumberFormat[] = [];

function grouped(value: number, digits: number): string {
  formats[digits] ??= new Intl.NumberFormat("en-US", { maximumSignificantDigits: digits });
  return formats[digits].format(value);
}

/** A share without its sign. It never rounds to 0% or 100% unless it is exactly that. */
export function formatPercent(share: number): string {
  const percent = Math.abs(share) * 100;
  if (percent > 99 && percent < 100) return `${Math.floor(percent * 10) / 10}%`;
  if (percent > 0 && percent < 0.01) return "<0.01%";
  return `${formatNumber(percent, percent < 100 ? 2 : 3)}%`;
}

export function signed(value: number, magnitude: string): string {
  return (value < 0 ? "−" : "+") + magnitude;
}
