import { mix } from "@wabah/base";
import { joinedMoments, type Moments, momentsOf, type Summary, summaryOf } from "../methods/probability/summary";

/**
 * What is kept of a quantity over some runs: the moments of them all, and every so many of its values in order of size.
 * Digests with one stride are joined by putting their values together, and a quantile's rank is then off by far less
 * than chance itself moves it.
 */
export interface Digest {
  moments: Moments;
  values: Float64Array;
}

/** Up to this many runs every value is kept, and quantiles are exact. */
export const MOST_KEPT = 2 ** 17;

/** Every `stride`-th of some values in order of size, with NaN last. `part` varies the one that it begins with. */
export function thinned<Values extends Float32Array | Float64Array>(
  values: Values,
  stride: number,
  part: number,
): Values {
  if (stride === 1) return values;
  const phase = mix(part) % stride;
  const sorted = values.toSorted();
  const count = Math.max(0, Math.ceil((values.length - phase) / stride));
  for (let index = 0; index < count; index++) sorted[index] = sorted[phase + index * stride];
  return sorted.slice(0, count) as Values;
}

export function digestOf(values: Float64Array, stride: number, part: number): Digest {
  const known = values.filter((value) => !Number.isNaN(value));
  return { moments: momentsOf(known), values: thinned(known, stride, part) };
}

/** Its values rise. */
export function joinedDigests(digests: readonly Digest[]): Digest {
  const values = new Float64Array(digests.reduce((count, digest) => count + digest.values.length, 0));
  let at = 0;
  for (const digest of digests) {
    values.set(digest.values, at);
    at += digest.values.length;
  }
  return { moments: digests.map(({ moments }) => moments).reduce(joinedMoments), values: values.sort() };
}

export function digestSummary({ moments, values }: Digest): Summary {
  return summaryOf(values, moments);
}
