import { range, sumOf } from "@wabah/base";
import { francisEigenvalues } from "./hessenberg";
import { factorize } from "./lu";
import { dot } from "./vector";

const RESIDUAL = 1e-13;
const MOST_VECTORS = 400;

/**
 * The eigenvector at the greatest real eigenvalue of a non-negative matrix, with a sum of 1, or nothing if it is not
 * found. Arnoldi's method needs only products with the matrix. Unlike power iteration it is not held up by provinces
 * with nearly the same R0, or by generations that alternate between hosts and vectors.
 */
export function perronVector(size: number, times: (x: Float64Array) => Float64Array): Float64Array | undefined {
  const basis: Float64Array[] = [new Float64Array(size).fill(size ** -0.5)];
  const columns: number[][] = [];
  for (let look = 8; columns.length < MOST_VECTORS; ) {
    const next = times(basis[columns.length]);
    const whole = Math.sqrt(dot(next, next));
    const column = orthogonalised(next, basis);
    const rest = Math.sqrt(dot(next, next));
    if (!Number.isFinite(rest)) return undefined;
    columns.push([...column, rest]);
    const isClosed = rest <= RESIDUAL * whole || columns.length === size;
    if (isClosed || columns.length >= look) {
      const { value, weights } = leadingPair(columns) ?? {};
      if (
        value !== undefined &&
        weights &&
        (isClosed || rest * Math.abs(weights[weights.length - 1]) <= RESIDUAL * value)
      ) {
        const vector = new Float64Array(size);
        for (const [k, weight] of weights.entries()) for (let i = 0; i < size; i++) vector[i] += weight * basis[k][i];
        const total = sumOf(vector);
        return vector.map((entry) => entry / total);
      }
      if (isClosed) return undefined;
      look = Math.min(MOST_VECTORS, Math.ceil(1.4 * look));
    }
    basis.push(next.map((entry) => entry / rest));
  }
  return undefined;
}

/** Takes the basis out of a vector, and gives how much there was of each. The second pass takes out the rounding. */
function orthogonalised(vector: Float64Array, basis: readonly Float64Array[]): number[] {
  const parts = basis.map(() => 0);
  for (let pass = 0; pass < 2; pass++) {
    for (const [k, other] of basis.entries()) {
      const part = dot(other, vector);
      parts[k] += part;
      for (let i = 0; i < vector.length; i++) vector[i] -= part * other[i];
    }
  }
  return parts;
}

/** The rightmost eigenvalue of the projected matrix, and by inverse iteration its eigenvector, of length 1. */
function leadingPair(columns: readonly number[][]): { value: number; weights: Float64Array } | undefined {
  const shifted = (shift: number): Float64Array[] =>
    range(columns.length).map((i) =>
      Float64Array.from(columns, (column, j) => (column[i] ?? 0) - (i === j ? shift : 0)),
    );
  const leading = francisEigenvalues(shifted(0))?.reduce((a, b) => (b.re > a.re ? b : a));
  const solve = leading && Math.abs(leading.im) <= 1e-12 * leading.re && factorize(shifted(leading.re * (1 + 1e-14)));
  if (!solve) return undefined;
  let weights: Float64Array = new Float64Array(columns.length).fill(1);
  for (let round = 0; round < 3; round++) {
    const image = solve(weights);
    const length = Math.hypot(...image);
    weights = image.map((entry) => entry / length);
  }
  return { value: leading.re, weights };
}
