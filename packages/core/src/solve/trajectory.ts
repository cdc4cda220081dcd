import type { System } from "./system";

/**
 * The solution over one step, as a polynomial in the share `x` of the step:
 * `r0 + x (r1 + (1 - x) (r2 + x (r3 + (1 - x) (...))))`. Every method's dense output takes this form.
 */
export interface Piece {
  readonly start: number;
  readonly end: number;
  /** The rows `r`, one after another. */
  readonly rows: Float64Array;
  /** The values of the time conditions, which hold throughout the step. */
  readonly switches: Float64Array;
  /** Without one, each condition on the state is simply true or false. */
  readonly regime?: Regime;
  /** Where the step ended, if the piece was cut short of that. The share `x` is of the whole step. */
  readonly stepEnd?: number;
  /** For a fixed step, the states at which its method took the slopes, one after another. */
  readonly stages?: Float64Array;
}

/** How the conditions on the state are decided. */
export interface Regime {
  /** While a rule holds the state on its threshold, the share by which equal things may seem to differ. Else 0. */
  readonly tie: number;
  /** Completes a point that has its compartments with the tie and the weights. */
  weigh(point: Float64Array, t: number): void;
}

/** The solution from the first day to the last, in order of time. */
export type Trajectory = readonly Piece[];

/** Room for `count` rows, of which the first two are filled: the straight line from `from` to `to`. */
export function denseRows(count: number, from: Float64Array, to: Float64Array): Float64Array {
  const rows = new Float64Array(count * from.length);
  rows.set(from);
  for (let i = 0; i < from.length; i++) rows[from.length + i] = to[i] - from[i];
  return rows;
}

/** Fills rows 2 and 3, which bend the line to meet the slopes at its two ends. */
export function matchSlopes(rows: Float64Array, h: number, first: Float64Array, last: Float64Array): void {
  const n = first.length;
  for (let i = 0; i < n; i++) {
    rows[2 * n + i] = h * first[i] - rows[n + i];
    rows[3 * n + i] = 2 * rows[n + i] - h * (first[i] + last[i]);
  }
}

export function interpolate(out: Float64Array, { start, end, rows, stepEnd = end }: Piece, t: number): Float64Array {
  const n = out.length;
  const x = (t - start) / (stepEnd - start);
  const last = (rows.length / n - 1) | 0;
  for (let i = 0; i < n; i++) {
    let value = 0;
    for (let row = last; row > 0; row--) value = (value + rows[row * n + i]) * (row & 1 ? x : 1 - x);
    out[i] = rows[i] + value;
  }
  return out;
}

/** As `interpolate`, for the compartments at some positions alone. */
export function interpolateSome(
  out: Float64Array,
  { start, end, rows, stepEnd = end }: Piece,
  t: number,
  positions: Int32Array,
): void {
  const n = out.length;
  const x = (t - start) / (stepEnd - start);
  const last = rows.length / n - 1;
  for (const i of positions) {
    let value = 0;
    for (let row = last; row > 0; row--) value = (value + rows[row * n + i]) * (row & 1 ? x : 1 - x);
    out[i] = rows[i] + value;
  }
}

/**
 * How far a step's dense output is from satisfying the equations at the share `x` of the step: the true slope there
 * less its own. A method's error estimate speaks only of the end of the step, and outcomes are read from all of it.
 * `work` is two vectors to write on.
 */
export function defect(
  out: Float64Array,
  system: System,
  rows: Float64Array,
  t: number,
  h: number,
  x: number,
  work: readonly Float64Array[],
): Float64Array {
  const n = system.size;
  const [point, own] = work;
  const last = (rows.length / n - 1) | 0;
  for (let i = 0; i < n; i++) {
    let value = 0;
    let slope = 0;
    for (let row = last; row > 0; row--) {
      const inner = value + rows[row * n + i];
      const factor = row & 1 ? x : 1 - x;
      slope = slope * factor + (row & 1 ? inner : -inner);
      value = inner * factor;
    }
    point[i] = rows[i] + value;
    own[i] = slope / h;
  }
  system.slope(out, t + x * h, point);
  for (let i = 0; i < n; i++) out[i] -= own[i];
  return out;
}

/** The piece in which a time falls. A time on a boundary belongs to the later piece. */
export function pieceAt(trajectory: Trajectory, t: number): Piece {
  let [low, high] = [0, trajectory.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (trajectory[middle].start <= t) low = middle;
    else high = middle - 1;
  }
  return trajectory[low];
}
