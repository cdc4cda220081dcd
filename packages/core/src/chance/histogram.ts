import { toDigits } from "@wabah/base";

/** The share of the runs in each of some bins, which reach from `from + n width` up to the next. */
export interface Histogram {
  from: number;
  width: number;
  shares: number[];
}

const MOST_BINS = 50;

/** One for each set of values, which rise, on the same round bins. Those of whole numbers are whole. */
export function histogramsOf(sets: readonly Float64Array[]): (Histogram | undefined)[] {
  const ends = sets.flatMap((values) => (values.length > 0 ? [values[0], values[values.length - 1]] : []));
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const isWhole = sets.every((values) => values.every(Number.isInteger));
  const width = roundUp(Math.max((most - least) / MOST_BINS, isWhole ? 1 : 1e-6 * Math.abs(most)) || 1);
  const first = Math.floor(least / width);
  return sets.map((values) => {
    if (values.length === 0) return undefined;
    const counts = new Array<number>(Math.floor(most / width) - first + 1).fill(0);
    for (const value of values) counts[Math.floor(value / width) - first]++;
    const from = toDigits(first * width, 12);
    return { from, width, shares: counts.map((count) => toDigits(count / values.length, 6)) };
  });
}

/** To 1, 2 or 5 times a power of ten. */
export function roundUp(value: number): number {
  const [digits, power] = value.toExponential().split("e");
  return Number(`${[1, 2, 5, 10].find((digit) => digit >= Number(digits))}e${power}`);
}
