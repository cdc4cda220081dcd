import { byName, orNull } from "@wabah/base";
import { quantiles } from "./statistics";

export const SHARES = [0.025, 0.25, 0.5, 0.75, 0.975];
const KEYS = ["q2.5", "q25", "q50", "q75", "q97.5"] as const;

export type Quantiles = Record<(typeof KEYS)[number], number | null>;

/** How an outcome is spread over draws or runs. A run that an earlier release stored has no `mean` or `sd`. */
export interface Summary extends Quantiles {
  mean?: number | null;
  sd?: number | null;
}

/** Of the values that are not NaN. `squares` is the sum of their squared distances from the mean. */
export interface Moments {
  count: number;
  mean: number;
  squares: number;
}

export function momentsOf(values: Float64Array): Moments {
  // Measured from one of the values, so that a constant has itself as its mean, to the last bit.
  const origin = values.find((value) => !Number.isNaN(value)) ?? 0;
  let [count, total, squares] = [0, 0, 0];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    count++;
    total += value - origin;
  }
  const mean = origin + total / Math.max(1, count);
  for (const value of values) if (!Number.isNaN(value)) squares += (value - mean) * (value - mean);
  return { count, mean, squares };
}

/** Those of two sets together. Chan, Golub and LeVeque (1979). */
export function joinedMoments(a: Moments, b: Moments): Moments {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const [count, gap] = [a.count + b.count, b.mean - a.mean];
  return {
    count,
    mean: a.mean + (gap * b.count) / count,
    squares: a.squares + b.squares + (gap * gap * a.count * b.count) / count,
  };
}

/** `values` may be a sample of those that the moments are of. It sorts them in place. */
export function summaryOf(values: Float64Array, { count, mean, squares } = momentsOf(values)): Summary {
  return {
    ...(byName(KEYS, quantiles(values, SHARES).map(orNull)) as Quantiles),
    mean: count > 0 ? orNull(mean) : null,
    sd: count > 1 ? orNull(Math.sqrt(squares / (count - 1))) : null,
  };
}
