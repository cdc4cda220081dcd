import { denseOf } from "../language/linear/sparse";
import { largest, pick, placed } from "../language/linear/vector";
import { Breakdown, integrate } from "../solve/integrate";
import type { System } from "../solve/system";
import { interpolate } from "../solve/trajectory";
import type { Field, Point } from "./field";
import { isLarge } from "./size";

export interface Settling {
  /** The compartments that move. The others keep their values. */
  positions: readonly number[];
  days: number;
  /** Groups whose total is kept as it is, so that only their make-up settles. By index into `positions`. */
  held?: readonly (readonly number[])[];
  /** Whether the way there has to be right too, because it decides where they stop. */
  isExact?: boolean;
}

const ROUGHLY = { solver: "stiff", rtol: 1e-4, mostSteps: 1500 } as const;
const EXACTLY = { solver: "auto", rtol: 1e-12, mostSteps: 10_000, jumps: true } as const;

/** Follows the equations for a long time, as a rule only roughly: for a guess from which Newton's method can start. */
export function settle(
  field: Field,
  from: Point,
  { positions, days, held = [], isExact }: Settling,
): Point | undefined {
  const size = positions.length;
  // Holding a total ties each of its compartments to all the others, and a full matrix of that size takes seconds a step.
  if (isLarge(field.model) && held.length > 0) return undefined;
  const at = (values: Float64Array): Point => ({ ...from, state: placed(from.state, positions, values) });
  const totalOf = (group: readonly number[], value: (i: number) => number): number =>
    group.reduce((sum, i) => sum + value(i), 0);
  const initial = Float64Array.from(pick(from.state, positions));

  const system: System = {
    size,
    slope(out, _, y) {
      out.set(pick(field.slope(at(y)), positions));
      for (const group of held) {
        const growth = totalOf(group, (i) => out[i]) / totalOf(group, (i) => y[i]);
        for (const i of group) out[i] -= growth * y[i];
      }
    },
    jacobian(matrix, byTime, _, y) {
      const rows = denseOf(field.jacobian(at(y), positions));
      const slope = pick(field.slope(at(y)), positions);
      for (const group of held) {
        const total = totalOf(group, (i) => y[i]);
        const growth = totalOf(group, (i) => slope[i]) / total;
        for (let j = 0; j < size; j++) {
          const change = (totalOf(group, (i) => rows[i][j]) - (group.includes(j) ? growth : 0)) / total;
          for (const i of group) rows[i][j] -= change * y[i] + (i === j ? growth : 0);
        }
      }
      for (const [i, row] of rows.entries()) matrix.set(row, i * size);
      byTime.fill(0);
    },
    sparseJacobian: held.length > 0 ? undefined : (_, __, y) => field.jacobian(at(y), positions),
  };

  const atol = new Float64Array(size).fill(1e-14 * (largest(initial) || 1));
  const segment = { start: 0, end: days, switches: new Float64Array() };
  try {
    const { trajectory } = integrate(
      { system, initial, days, segmentFrom: () => segment },
      { ...(isExact ? EXACTLY : ROUGHLY), atol, ...(isLarge(field.model) && { mostSteps: 300 }) },
    );
    return at(interpolate(new Float64Array(size), trajectory[trajectory.length - 1], days));
  } catch (error) {
    if (error instanceof Breakdown) return undefined;
    throw error;
  }
}
