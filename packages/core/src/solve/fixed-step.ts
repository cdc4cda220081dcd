import { combine, type System, vectors } from "./system";
import { denseRows, matchSlopes } from "./trajectory";

const METHODS = {
  euler: { nodes: [0], stages: [[]], weights: [1] },
  rk4: { nodes: [0, 0.5, 0.5, 1], stages: [[], [0.5], [0, 0.5], [0, 0, 1]], weights: [1 / 6, 1 / 3, 1 / 3, 1 / 6] },
} as const;

export type FixedMethod = keyof typeof METHODS;

/** Returns a function that moves `state` on by one step and gives the rows of that step's dense output. */
export function fixedStep(
  system: System,
  method: FixedMethod,
): (state: Float64Array, t: number, h: number) => Float64Array {
  const { nodes, stages, weights } = METHODS[method];
  const slopes = vectors(stages.length, system.size);
  const [next, lastSlope] = vectors(2, system.size);
  return (state, t, h) => {
    for (const [index, slope] of slopes.entries()) {
      combine(next, state, h, stages[index], slopes);
      system.slope(slope, t + nodes[index] * h, next);
    }
    combine(next, state, h, weights, slopes);
    const rows = denseRows(method === "euler" ? 2 : 4, state, next);
    if (method !== "euler") {
      system.slope(lastSlope, t + h, next);
      matchSlopes(rows, h, slopes[0], lastSlope);
    }
    state.set(next);
    return rows;
  };
}
