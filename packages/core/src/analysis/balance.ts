import { range } from "@wabah/base";
import { joined, productOf, type SparseMatrix, sparseOf } from "../language/linear/sparse";
import { sparseSolver } from "../language/linear/sparse-lu";
import { dot, largest, type Matrix, placed } from "../language/linear/vector";
import type { Field, Point } from "./field";

/** The equilibria at which just these compartments are occupied. */
export interface Face {
  field: Field;
  occupied: readonly number[];
  /** The conservation laws that involve them. */
  laws: Matrix;
  /** Each flow's ends by their index in `occupied`, or -1. */
  ends: readonly { from: number; to: number }[];
}

/** Equations and their Jacobian. */
export interface Linearised {
  residual: number[];
  rows: SparseMatrix;
}

export function faceOf(field: Field, occupied: readonly number[], laws: Matrix): Face {
  const indices = new Map<number | undefined, number>(occupied.map((position, index) => [position, index]));
  const ends = field.ends.map(({ from, to }) => ({ from: indices.get(from) ?? -1, to: indices.get(to) ?? -1 }));
  return { field, occupied, ends, laws: laws.filter((law) => occupied.some((i) => law[i] !== 0)) };
}

/** The point at which the occupied compartments have these logarithms. `start` has the parameters. */
export function pointOn({ occupied }: Face, start: Point, unknowns: readonly number[]): Point {
  return { ...start, state: placed(new Float64Array(start.state.length), occupied, unknowns.map(Math.exp)) };
}

/**
 * The conditions for an equilibrium, as `log(inflow / outflow) = 0` in the logarithms of the compartments.
 *
 * In this form no iterate is negative, the infection-free state lies at infinity and attracts nothing, and a
 * compartment of ten counts as much as one of ten million. Each law adds its total as an equation, and a slack unknown
 * that is zero at any solution. `start` has the parameters and the initial values that fix the totals.
 */
export function balance(face: Face, start: Point, unknowns: readonly number[], withJacobian = true): Linearised {
  const { field, occupied, laws } = face;
  const point = pointOn(face, start, unknowns);
  const { state } = point;
  const rates = field.rates(point);
  const size = occupied.length + laws.length;
  const netGrowing = onlyBorn(face, rates);

  // Each equation compares two positive sides, held as `2 * row` and the entry after it. A side is a weighted sum of
  // the flows and then of the occupied compartments.
  const eachTerm = (use: (side: number, term: number, weight: number) => void): void => {
    for (let index = 0; index < rates.length; index++) {
      // A flow with a negative rate runs the other way.
      const isReversed = rates[index] < 0;
      const { from, to } = face.ends[index];
      if (to >= 0) use(2 * to + Number(isReversed), index, isReversed ? -1 : 1);
      if (from >= 0) use(2 * from + Number(!isReversed), index, isReversed ? -1 : 1);
    }
    // A net growth such as `r * M * (1 - M / K)` has no outflow to be compared with, so M is added to both sides.
    for (const index of netGrowing) for (const side of [0, 1]) use(2 * index + side, rates.length + index, 1);
    for (const [k, law] of laws.entries()) {
      for (const [index, i] of occupied.entries())
        if (law[i] !== 0) use(2 * (occupied.length + k) + Number(law[i] < 0), rates.length + index, Math.abs(law[i]));
    }
  };

  const values: number[] = new Array(2 * size).fill(0);
  eachTerm((side, term, weight) => {
    values[side] += weight * (term < rates.length ? rates[term] : state[occupied[term - rates.length]]);
  });
  for (const [k, law] of laws.entries()) {
    const total = dot(law, start.state);
    values[2 * (occupied.length + k) + Number(total > 0)] += Math.abs(total);
  }
  const isIdle = (row: number): boolean => values[2 * row] === 0 && values[2 * row + 1] === 0;
  const slack = range(size).map((row) => laws.map((law) => (row < occupied.length ? law[occupied[row]] : 0)));
  const slackValues = unknowns.slice(occupied.length);
  const residual = slack.map(
    (weights, row) => (isIdle(row) ? 0 : Math.log(values[2 * row] / values[2 * row + 1])) + dot(weights, slackValues),
  );
  if (!withJacobian || !residual.every(Number.isFinite)) return { residual, rows: [] };

  const shares = range(size).map((): { at: number[]; values: number[] } => ({ at: [], values: [] }));
  eachTerm((side, term, weight) => {
    if (isIdle(side >> 1)) return;
    shares[side >> 1].at.push(term);
    shares[side >> 1].values.push((side & 1 ? -weight : weight) / values[side]);
  });
  const gradients = field
    .rateJacobian(point, range(rates.length), occupied)
    .concat(occupied.map((_, index) => ({ at: [index], values: [1] })));
  const rows = productOf(shares, gradients, occupied.length).map(({ at, values: slopes }, row) =>
    joined(
      { at, values: slopes.map((slope, k) => slope * state[occupied[at[k]]]) },
      occupied.length,
      sparseOf(slack[row]),
    ),
  );
  return { residual, rows };
}

/** The compartments with births and no other flow that moves anyone, by their index in `occupied`. */
function onlyBorn({ field, occupied, ends }: Face, rates: Float64Array): number[] {
  const [isBorn, isMoved] = range(2).map(() => new Uint8Array(occupied.length));
  for (let index = 0; index < rates.length; index++) {
    const { from, to } = ends[index];
    const isBirth = field.ends[index].from === undefined;
    if (!isBirth && rates[index] === 0) continue;
    if (to >= 0) (isBirth ? isBorn : isMoved)[to] = 1;
    if (from >= 0) isMoved[from] = 1;
  }
  return range(occupied.length).filter((index) => isBorn[index] && !isMoved[index]);
}

/** No unknown moves by more than this in one iteration: a factor of about seven. */
const LONGEST_MOVE = 2;
/** A search that has not improved for this many iterations is wandering. */
const PATIENCE = 12;

/** Newton's method with a limited step. It succeeds only when both the step and the residual have vanished. */
export function newton(
  system: (unknowns: readonly number[]) => Linearised,
  guess: readonly number[],
  iterations: number,
): number[] | undefined {
  let unknowns = [...guess];
  let best = { size: Infinity, iteration: 0 };
  let before: number[] | undefined;
  for (let iteration = 0; iteration < iterations && iteration - best.iteration < PATIENCE; iteration++) {
    const { residual, rows } = system(unknowns);
    // A step can leave the region in which the equations have a value, as when it takes `N - I` below zero.
    if (before && !residual.every(Number.isFinite)) {
      unknowns = before.map((value, index) => (value + unknowns[index]) / 2);
      continue;
    }
    before = unknowns;
    if (largest(residual) < 0.98 * best.size) best = { size: largest(residual), iteration };
    const step = rows.length === guess.length ? sparseSolver(rows)?.(residual) : undefined;
    if (!step?.every(Number.isFinite)) return undefined;
    const length = largest(step);
    const share = Math.min(1, LONGEST_MOVE / length);
    unknowns = unknowns.map((value, index) => value - share * step[index]);
    if (length < 1e-7 && largest(residual) < 1e-9) return unknowns;
  }
  return undefined;
}
