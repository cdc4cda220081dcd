import type { SparseMatrix } from "../language/linear/sparse";

/** Differential equations, smooth over the span that a stepper is given. */
export interface System {
  readonly size: number;
  slope(out: Float64Array, t: number, y: Float64Array): void;
  /** The exact derivatives of the slope: by the state into `matrix` (row-major), and by time into `byTime`. */
  jacobian(matrix: Float64Array, byTime: Float64Array, t: number, y: Float64Array): void;
  /** The same without its zeros, which a large system should offer. */
  sparseJacobian?: (byTime: Float64Array, t: number, y: Float64Array) => SparseMatrix;
}

export interface Tolerance {
  rtol: number;
  /** One for each component. */
  atol: Float64Array;
}

/** One method of taking a step. The driver decides how long each is and whether to keep it. */
export interface Stepper {
  /** The power of the step length by which the error estimate grows. */
  readonly errorOrder: number;
  /** Starts afresh from a state. */
  restart(t: number, y: Float64Array): void;
  /** Tries a step and returns its error as a share of the tolerance: NaN or above 1 is too much. */
  attempt(t: number, h: number): number;
  /** Moves on to the end of the step just tried, and returns the rows of its dense output. */
  accept(): Float64Array;
  /** The last step's length times an estimate of the fastest rate in the system. */
  stiffness(h: number): number;
  readonly state: Float64Array;
}

export function vectors(count: number, size: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(size));
}

/** `out = base + scale * sum(weights[j] * rows[j])`, with no base standing for zero. */
export function combine(
  out: Float64Array,
  base: Float64Array | undefined,
  scale: number,
  weights: readonly number[],
  rows: readonly Float64Array[],
): void {
  const size = out.length;
  for (let i = 0; i < size; i++) out[i] = 0;
  for (let j = 0; j < weights.length; j++) {
    const weight = weights[j];
    const row = rows[j];
    if (weight !== 0) for (let i = 0; i < size; i++) out[i] += weight * row[i];
  }
  for (let i = 0; i < size; i++) out[i] = base ? base[i] + scale * out[i] : scale * out[i];
}

/** The root mean square of an error, each component as a share of its tolerance over a step from `a` to `b`. */
export function errorNorm(error: Float64Array, a: Float64Array, b: Float64Array, { rtol, atol }: Tolerance): number {
  let total = 0;
  for (let i = 0; i < error.length; i++) {
    if (!Number.isFinite(b[i])) return Number.NaN;
    const share = error[i] / (atol[i] + rtol * Math.max(Math.abs(a[i]), Math.abs(b[i])));
    total += share * share;
  }
  return Math.sqrt(total / error.length);
}
