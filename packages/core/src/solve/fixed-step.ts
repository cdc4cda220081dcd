import { combine, type System, vectors } from "./system";
import { denseRows, interpolate, matchSlopes, type Piece } from "./trajectory";

const METHODS = {
  euler: { nodes: [0], stages: [[]], weights: [1] },
  rk4: { nodes: [0, 0.5, 0.5, 1], stages: [[], [0.5], [0, 0.5], [0, 0, 1]], weights: [1 / 6, 1 / 3, 1 / 3, 1 / 6] },
} as const;

export type FixedMethod = keyof typeof METHODS;

/** Returns a function that moves `state` on by one step, and gives that step's dense output and stages. */
export function fixedStep(
  system: System,
  method: FixedMethod,
): (state: Float64Array, t: number, h: number) => Pick<Piece, "rows" | "stages"> {
  const { nodes, stages, weights } = METHODS[method];
  const slopes = vectors(stages.length, system.size);
  const [next, lastSlope] = vectors(2, system.size);
  return (state, t, h) => {
    const visited = new Float64Array(stages.length * system.size);
    for (const [index, slope] of slopes.entries()) {
      combine(next, state, h, stages[index], slopes);
      system.slope(slope, t + nodes[index] * h, next);
      visited.set(next, index * system.size);
    }
    combine(next, state, h, weights, slopes);
    const rows = denseRows(method === "euler" ? 2 : 4, state, next);
    if (method !== "euler") {
      system.slope(lastSlope, t + h, next);
      matchSlopes(rows, h, slopes[0], lastSlope);
    }
    state.set(next);
    return { rows, stages: visited };
  };
}

/** What a fixed step moved between two times at some rate: the rise of a compartment that had that rate for its slope. */
export function movedByStep(piece: Piece, rate: (piece: Piece, t: number) => number, from: number, to: number): number {
  const { start, stepEnd = piece.end, stages = new Float64Array() } = piece;
  const h = stepEnd - start;
  // Euler's step has one stage to its two rows, where Runge and Kutta's has four of each.
  if (stages.length < piece.rows.length) return (to - from) * rate(piece, start);

  const { nodes, weights } = METHODS.rk4;
  const size = stages.length / nodes.length;
  const rates = nodes.map((node, index) =>
    rate({ ...piece, rows: stages.subarray(index * size, (index + 1) * size) }, start + node * h),
  );
  const whole = h * rates.reduce((total, value, index) => total + weights[index] * value, 0);
  if (from === start && to === stepEnd) return whole;
  const rows = denseRows(4, Float64Array.of(0), Float64Array.of(whole));
  matchSlopes(rows, h, Float64Array.of(rates[0]), Float64Array.of(rate(piece, stepEnd)));
  const [before, after] = [from, to].map((t) => interpolate(new Float64Array(1), { ...piece, rows }, t)[0]);
  return after - before;
}
