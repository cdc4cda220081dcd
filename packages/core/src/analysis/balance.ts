import { factorize } from "../linear/lu";
import { dot, largest, type Matrix, placed, unit } from "../linear/vector";
import type { Field, Point } from "./field";

/** The equilibria at which just these compartments are occupied. */
export interface Face {
  field: Field;
  occupied: readonly number[];
  /** The conservation laws that involve them. */
  laws: Matrix;
}

/** Equations and their Jacobian. */
export interface Linearised {
  residual: number[];
  rows: Matrix;
}

export function faceOf(field: Field, occupied: readonly number[], laws: Matrix): Face {
  return { field, occupied, laws: laws.filter((law) => occupied.some((i) => law[i] !== 0)) };
}

/** The point at which the occupied compartments have these logarithms. `start` has the parameters. */
export function pointOn({ occupied }: Face, start: Point, unknowns: readonly number[]): Point {
  return { ...start, state: placed(new Float64Array(start.state.length), occupied, unknowns.map(Math.exp)) };
}

/**
 * The conditions for an equilibrium, as `log(inflow / outflow) = 0` in the logarithms of the compartments.
 *
 * In this form no iterate is negative, the infection-free state lies at infinity and attracts nothing, and a compartment
 * of ten counts as much as one of ten million. Each law adds its total as an equation, and a slack unknown that is zero
 * at any solution. `start` has the parameters and the initial values that fix the totals.
 */
export function balance(face: Face, start: Point, unknowns: readonly number[], withJacobian = true): Linearised {
  const { field, occupied, laws } = face;
  const point = pointOn(face, start, unknowns);
  const { state } = point;
  const rates = field.rates(point);
  const totals = laws.map((law) => dot(law, start.state));

  // Each equation compares two positive sides. A flow with a negative rate counts on the other one.
  const sides = (flows: Float64Array, amounts: Float64Array, withTotals: boolean): [number[], number[]] => {
    const [gains, losses] = [new Float64Array(state.length), new Float64Array(state.length)];
    for (const [index, { from, to }] of field.ends.entries()) {
      const [source, sink, sign] = rates[index] < 0 ? [to, from, -1] : [from, to, 1];
      if (sink !== undefined) gains[sink] += sign * flows[index];
      if (source !== undefined) losses[source] += sign * flows[index];
    }
    const lawSide = (sign: number): number[] =>
      laws.map((law, k) =>
        law.reduce(
          (side, weight, i) => side + Math.max(0, sign * weight) * amounts[i],
          withTotals ? Math.max(0, -sign * totals[k]) : 0,
        ),
      );
    return [
      [...occupied.map((i) => gains[i]), ...lawSide(1)],
      [...occupied.map((i) => losses[i]), ...lawSide(-1)],
    ];
  };

  const [up, down] = sides(rates, state, true);
  const isIdle = (row: number): boolean => up[row] === 0 && down[row] === 0;
  const slack = (row: number): number[] => laws.map((law) => (row < occupied.length ? law[occupied[row]] : 0));
  const residual = up.map(
    (_, row) => (isIdle(row) ? 0 : Math.log(up[row] / down[row])) + dot(slack(row), unknowns.slice(occupied.length)),
  );
  if (!withJacobian || !residual.every(Number.isFinite)) return { residual, rows: [] };

  const columns = occupied.map((j) => {
    const direction = unit(state.length, j).fill(state[j], j, j + 1);
    return sides(field.rateTangent(point, direction), direction, false);
  });
  const rows = up.map((_, row) => [
    ...columns.map(([dUp, dDown]) => (isIdle(row) ? 0 : dUp[row] / up[row] - dDown[row] / down[row])),
    ...slack(row),
  ]);
  return { residual, rows };
}

/** No unknown moves by more than this in one iteration: a factor of about seven. */
const LONGEST_MOVE = 2;

/** Newton's method with a limited step. It succeeds only when both the step and the residual have vanished. */
export function newton(
  system: (unknowns: readonly number[]) => Linearised,
  guess: readonly number[],
  iterations: number,
): number[] | undefined {
  let unknowns = [...guess];
  for (let iteration = 0; iteration < iterations; iteration++) {
    const { residual, rows } = system(unknowns);
    const step = rows.length === guess.length ? factorize(rows)?.(residual) : undefined;
    if (!step?.every(Number.isFinite)) return undefined;
    const length = largest(step);
    const share = Math.min(1, LONGEST_MOVE / length);
    unknowns = unknowns.map((value, index) => value - share * step[index]);
    if (length < 1e-7 && largest(residual) < 1e-9) return unknowns;
  }
  return undefined;
}
