import { range } from "@wabah/base";
import type { Algebra } from "../language/expression/primitives";
import { eigenvalues, leadingVectors, spectralRadius } from "../language/linear/eigen";
import { perronVector } from "../language/linear/krylov";
import { enteredTypes, generationOf, pencilRadius } from "../language/linear/pencil";
import {
  denseOf,
  entryOf,
  mixtureOf,
  raised,
  type SparseMatrix,
  sparseDot,
  transposed,
  weightedRows,
} from "../language/linear/sparse";
import { MOST_DENSE, sparseSolver } from "../language/linear/sparse-lu";
import { largest, type Matrix, placed, type Vector } from "../language/linear/vector";
import { flowEnds, movesOut } from "../model/dynamics";
import type { Model } from "../model/model";

/**
 * The next-generation matrix of van den Driessche and Watmough (2002, Mathematical Biosciences 180).
 * Rows and columns follow the infected compartments.
 */
export interface Linearisation {
  /** New infections. */
  F: SparseMatrix;
  /** All other movement out of, less that into, each infected compartment. */
  V: SparseMatrix;
}

export function infectedPositions(model: Model): number[] {
  return range(model.compartments.length).filter((position) => model.compartments[position].infected);
}

/** The terms whose Jacobians are F and V: those of F for each infected compartment, then those of V. */
export function infectionTerms<T>(
  model: Model,
  algebra: Algebra<T>,
  arrivals: readonly T[],
  departures: readonly T[] = arrivals,
): T[] {
  const isInfected = model.compartments.map(({ infected }) => infected);
  const gained = model.compartments.map(() => algebra.constant(0));
  const moved = movesOut(model, algebra, departures, (from) => isInfected[from]);
  for (const [index, { from, to, infection, isMove }] of flowEnds(model).entries()) {
    if (from !== undefined && isInfected[from] && !isMove)
      moved[from] = algebra.apply("add", moved[from], departures[index]);
    if (to === undefined || !isInfected[to]) continue;
    if (infection) gained[to] = algebra.apply("add", gained[to], arrivals[index]);
    else moved[to] = algebra.apply("subtract", moved[to], arrivals[index]);
  }
  const infected = infectedPositions(model);
  return [gained, moved].flatMap((terms) => infected.map((position) => terms[position]));
}

/** From the rows of F followed by those of V. */
export function linearisationOf(rows: SparseMatrix): Linearisation {
  return { F: rows.slice(0, rows.length / 2), V: rows.slice(rows.length / 2) };
}

/** V, in which a dead end that infects nobody does not count as an infection that never ends. */
function transitions({ F, V }: Linearisation): SparseMatrix {
  if (V.every((row, i) => entryOf(row, i) !== 0)) return V;
  const isRead = new Uint8Array(V.length);
  for (const { at, values } of [...F, ...V]) for (const [k, j] of at.entries()) if (values[k] !== 0) isRead[j] = 1;
  return V.map((row, i) => (isRead[i] ? row : raised(row, i, 1)));
}

/** A solver for V, or nothing when some infection never ends. */
export function residenceSolver(linearisation: Linearisation): ReturnType<typeof sparseSolver> {
  return sparseSolver(transitions(linearisation));
}

/** With more kinds of new infection than this, F V⁻¹ is dearer to form than to do without. */
const MANY_TYPES = 20;

/** The spectral radius of F V⁻¹. Only the compartments that new infections enter need a row and a column. */
export function reproductionNumber(linearisation: Linearisation): number {
  const { F, V } = linearisation;
  const entered = enteredTypes(F);
  const radius = entered.length > MANY_TYPES ? pencilRadius(F, V) : undefined;
  if (radius !== undefined) return radius;
  const solve = residenceSolver(linearisation);
  return solve ? spectralRadius(generationMatrix(F, solve, entered)) : Number.NaN;
}

/** F V⁻¹ for some of the infected compartments. */
export function generationMatrix(F: SparseMatrix, solve: (b: Vector) => Vector, types: readonly number[]): Matrix {
  const entry: number[] = F.map(() => 0);
  const stays = types.map((j) => solve(entry.with(j, 1)));
  return types.map((i) => stays.map((days) => sparseDot(F[i], days)));
}

/** The right and left eigenvectors of F V⁻¹ at R0: the make-up of a generation, and what each kind of case is worth. */
export function typicalCases(
  linearisation: Linearisation,
  solve: (b: Vector) => Float64Array,
): Record<"cases" | "worth", Vector> {
  const { F } = linearisation;
  const size = F.length;
  if (size <= MOST_DENSE) {
    const { right, left } = leadingVectors(generationMatrix(F, solve, range(size)));
    return { cases: right, worth: left };
  }
  const [none, unknown] = [0, Number.NaN].map((value) => new Float64Array(size).fill(value));
  const entered = enteredTypes(F);
  const cases = perronVector(entered.length, generationOf(F, solve, entered));
  const solveBack = sparseSolver(transposed(transitions(linearisation)));
  const worth = solveBack && perronVector(size, (values) => solveBack(weightedRows(F, values)));
  return { cases: cases ? placed(none, entered, cases) : unknown, worth: worth ?? unknown };
}

/** F - V, the Jacobian of the infected compartments where no infection is present. */
export function invasionMatrix({ F, V }: Linearisation): SparseMatrix {
  return mixtureOf([F, V], [1, -1]);
}

/** Per day, while the infected are few. With enough added to its diagonal, `F - V` has it for a spectral radius. */
export function growthRateOf(linearisation: Linearisation): number {
  const invasion = invasionMatrix(linearisation);
  const shift = largest(invasion.map(entryOf));
  const radius =
    invasion.length > MOST_DENSE
      ? pencilRadius(
          invasion.map((row, i) => raised(row, i, shift)),
          invasion.map((_, i) => ({ at: [i], values: [1] })),
        )
      : undefined;
  return radius === undefined ? eigenvalues(denseOf(invasion))[0].re : radius - shift;
}
