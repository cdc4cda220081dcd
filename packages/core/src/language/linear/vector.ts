export type Vector = ArrayLike<number>;
/** Rows. */
export type Matrix = number[][];

export interface Complex {
  re: number;
  im: number;
}

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function largest(values: Vector): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}

export function pick(values: Vector, positions: readonly number[]): number[] {
  return positions.map((position) => values[position]);
}

/** A copy of `base` with `values` written at `positions`. */
export function placed(base: Vector, positions: readonly number[], values: Vector): Float64Array {
  const result = new Float64Array(base);
  for (let index = 0; index < positions.length; index++) result[positions[index]] = values[index];
  return result;
}

export function unit(size: number, position: number): Float64Array {
  const vector = new Float64Array(size);
  vector[position] = 1;
  return vector;
}

export function transpose<T>(rows: readonly ArrayLike<T>[]): T[][] {
  return Array.from({ length: rows[0]?.length ?? 0 }, (_, column) => rows.map((row) => row[column]));
}
