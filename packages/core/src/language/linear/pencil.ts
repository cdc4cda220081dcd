import { boundsOf } from "@wabah/base";
import { irreducibleBlocks } from "./blocks";
import { perronVector } from "./krylov";
import { everyEntry, mixtureOf, type SparseMatrix, submatrix, timesVector } from "./sparse";
import { MOST_DENSE, sparseSolver } from "./sparse-lu";
import { largest, placed, type Vector } from "./vector";

const CERTAINTY = 1e-10;
/** With more entries than this for each row, F and V together fill in when they are factored, and V alone does not. */
const CROWDED = 8;

/**
 * The spectral radius of `F V⁻¹`, for a non-negative F and an M-matrix V. It never forms that product, so large models
 * stay cheap. Sets of types that do not infect one another both ways are taken apart, since a repeated eigenvalue
 * would cost most of its digits. It returns nothing unless it can prove its answer.
 */
export function pencilRadius(F: SparseMatrix, V: SparseMatrix): number | undefined {
  if (!everyEntry(F, (entry) => entry >= 0) || !everyEntry(V, (entry, i, j) => i === j || entry <= 0)) return undefined;
  if (F.length <= MOST_DENSE) return byInverseIteration(F, V);
  const links = F.map((_, i) => [F[i], V[i]].flatMap(({ at, values }) => at.filter((_, k) => values[k] !== 0)));
  let radius = 0;
  for (const block of irreducibleBlocks(links)) {
    const [ownF, ownV] = [F, V].map((rows) => submatrix(rows, block));
    if (everyEntry(ownF, (entry) => entry === 0)) continue;
    const isCrowded = block.reduce((count, i) => count + links[i].length, 0) > CROWDED * block.length;
    const own = (isCrowded ? byProducts(ownF, ownV) : undefined) ?? byInverseIteration(ownF, ownV);
    if (own === undefined) return undefined;
    radius = Math.max(radius, own);
  }
  return radius;
}

/** One generation: the new infections that come of some. Both are listed for the types at `entered` alone. */
export function generationOf(
  F: SparseMatrix,
  solve: (b: Vector) => Float64Array,
  entered: readonly number[],
): (cases: Vector) => Float64Array {
  const [none, rows] = [new Float64Array(F.length), entered.map((i) => F[i])];
  return (cases) => timesVector(rows, solve(placed(none, entered, cases)));
}

export function enteredTypes(F: SparseMatrix): number[] {
  const types: number[] = [];
  for (let i = 0; i < F.length; i++) if (F[i].values.some((entry) => entry !== 0)) types.push(i);
  return types;
}

/**
 * For any positive make-up, the radius lies between the least and the greatest growth of a type (Collatz and Wielandt).
 * Rare types are known to fewer digits, so each round measures every type against its share in the last.
 */
function byProducts(F: SparseMatrix, V: SparseMatrix): number | undefined {
  const solve = sparseSolver(V);
  if (!solve?.(F.map(() => 1)).every((days) => days > 0)) return undefined;
  const entered = enteredTypes(F);
  const next = generationOf(F, solve, entered);
  let shares: Float64Array = new Float64Array(entered.length).fill(1);
  for (let round = 0; round < 6; round++) {
    const scaled = (x: Float64Array): Float64Array => x.map((entry, i) => entry * shares[i]);
    const found = perronVector(entered.length, (x) => next(scaled(x)).map((entry, i) => entry / shares[i]));
    if (!found) return undefined;
    shares = next(scaled(found.map((entry) => Math.max(entry, 1e-15))));
    const growths = next(shares).map((entry, i) => entry / shares[i]);
    const [low, high] = [boundsOf(growths)[0], largest(growths)];
    if (high - low <= CERTAINTY * high) return growths[shares.indexOf(largest(shares))];
  }
  return undefined;
}

/** Noda's (1971) iteration. */
function byInverseIteration(F: SparseMatrix, V: SparseMatrix): number | undefined {
  /**
   * Solves `(shift V - weight F) x = b`. For a positive `b`, `x` is positive if and only if the shift exceeds the
   * radius.
   */
  const positiveSolution = (shift: number, weight: number, b: Vector): Float64Array | undefined => {
    const x = sparseSolver(mixtureOf([V, F], [shift, -weight]))?.(b);
    return x?.every((entry) => entry > 0) ? x : undefined;
  };

  const ones = new Float64Array(F.length).fill(1);
  let x = positiveSolution(1, 0, ones);
  if (!x) return undefined;
  // `image` is V x, which stays positive, and `upper` is the Collatz-Wielandt bound that goes with it.
  let image: Float64Array = ones;
  let upper = (1 + CERTAINTY) * largest(timesVector(F, x));
  for (let iteration = 0; iteration < 60; iteration++) {
    x = positiveSolution(upper, 1, image);
    if (!x) break;
    const next = timesVector(F, x).map((entry, i) => (image[i] + entry) / upper);
    const fall = image.reduce((least, entry, i) => Math.min(least, entry / next[i]), Infinity);
    const scale = largest(next);
    image = next.map((entry) => Math.max(entry / scale, 1e-250));
    upper -= fall;
    if (fall < 1e-14 * upper) break;
  }
  const isAbove = (shift: number): boolean => positiveSolution(shift, 1, ones) !== undefined;
  return isAbove(upper * (1 + CERTAINTY)) && !isAbove(upper * (1 - CERTAINTY)) ? upper : undefined;
}
