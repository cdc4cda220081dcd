import { LinearSolver } from "../language/linear/lu";
import type { Equations } from "./equations";

/** A threshold, with any others that are the same one written differently: `H < beds` and `H / beds >= 1`. */
export interface Surface {
  threshold: number;
  twins: { threshold: number; isOpposed: boolean }[];
}

/** What the compiled functions read besides the point. */
export interface Surroundings {
  equations: Equations;
  parameters: Float64Array;
  switches: Float64Array;
}

/** Solves for the weights that keep the state on some surfaces at once. */
export interface Holder {
  /** Moves the point's weights there, and says whether it found them. They may lie outside 0 to 1. */
  balance(point: Float64Array, t: number): boolean;
  /** For a balanced point, a function that adds to a direction the change in the weights that goes with it. */
  linearise(point: Float64Array, t: number): (direction: Float64Array) => void;
}

/** Drifts are linear in each weight, or nearly, so a difference this wide is their derivative. */
const NUDGE = 2 ** -10;
const SETTLED = 1e-9;
const MOST_ITERATIONS = 12;

export function membersOf(surface: Surface): number[] {
  return [surface, ...surface.twins].map(({ threshold }) => threshold);
}

/** Adds to the weight of a surface, in a point or in a direction. */
function shiftWeight({ weightAt }: Equations, vector: Float64Array, surface: Surface, amount: number): void {
  vector[weightAt(surface.threshold)] += amount;
  for (const { threshold, isOpposed } of surface.twins) vector[weightAt(threshold)] += isOpposed ? -amount : amount;
}

export function setWeight({ weightAt }: Equations, point: Float64Array, surface: Surface, weight: number): void {
  point[weightAt(surface.threshold)] = weight;
  for (const { threshold, isOpposed } of surface.twins) point[weightAt(threshold)] = isOpposed ? 1 - weight : weight;
}

export function holderOf(
  { equations, parameters, switches }: Surroundings,
  held: readonly Surface[],
  isPulled: boolean,
): Holder {
  const count = held.length;
  const solver = new LinearSolver(count);
  const [drifts, nudged] = [0, 1].map(() => new Float64Array(equations.thresholds.length));
  const correction = new Float64Array(count);
  const drift = equations.drifts(isPulled);

  const factor = (point: Float64Array, t: number): boolean => {
    for (const [j, surface] of held.entries()) {
      const weight = point[equations.weightAt(surface.threshold)];
      setWeight(equations, point, surface, weight + NUDGE);
      drift(nudged, t, point, parameters, switches);
      setWeight(equations, point, surface, weight);
      for (const [i, { threshold }] of held.entries())
        solver.matrix[i * count + j] = (nudged[threshold] - drifts[threshold]) / NUDGE;
    }
    return solver.factor();
  };

  /** Shifts the weights in `vector` so as to cancel the drifts, and gives the largest shift. */
  const cancel = (vector: Float64Array): number => {
    for (let i = 0; i < count; i++) correction[i] = -drifts[held[i].threshold];
    solver.solve(correction);
    let largest = 0;
    for (let i = 0; i < count; i++) {
      shiftWeight(equations, vector, held[i], correction[i]);
      largest = Math.max(largest, Math.abs(correction[i]));
    }
    return largest;
  };

  return {
    // Newton's method. The second iteration mostly confirms the first, and so keeps its matrix.
    balance(point, t) {
      for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        drift(drifts, t, point, parameters, switches);
        if (iteration !== 1 && !factor(point, t)) return false;
        if (cancel(point) < SETTLED && iteration > 0) return true;
      }
      return false;
    },
    linearise(point, t) {
      drift(drifts, t, point, parameters, switches);
      if (!factor(point, t)) return () => {};
      return (direction) => {
        equations.driftTangent(isPulled)(drifts, t, point, parameters, switches, undefined, direction);
        cancel(direction);
      };
    },
  };
}
