export type Interval = [low: number, high: number];

/** The normal quantile that leaves 2.5% above it. */
export const Z_95 = 1.959963984540054;

/** The quantiles of the values that are not NaN, by linear interpolation. It sorts the array in place. */
export function quantiles(values: Float64Array | Float32Array, shares: readonly number[]): number[] {
  values.sort();
  const count = values.findLastIndex((value) => !Number.isNaN(value)) + 1;
  return shares.map((share) => {
    const position = share * (count - 1);
    const below = Math.floor(position);
    return count === 0
      ? Number.NaN
      : values[below] + (position - below) * (values[Math.min(below + 1, count - 1)] - values[below]);
  });
}

export function mean(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total / values.length;
}

export function deviation(values: Float64Array): number {
  const centre = mean(values);
  return Math.sqrt(values.reduce((total, value) => total + (value - centre) ** 2, 0) / (values.length - 1));
}
