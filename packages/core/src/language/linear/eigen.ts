import { range, sumOf } from "@wabah/base";
import { EigenvalueDecomposition } from "ml-matrix";
import { irreducibleBlocks } from "./blocks";
import { francisEigenvalues } from "./hessenberg";
import { LinearSolver } from "./lu";
import { sparseOf } from "./sparse";
import { type Complex, dot, largest, type Matrix, pick, transpose } from "./vector";

/** Past this size the library's method is slow enough to notice. */
const MOST_FOR_LIBRARY = 32;

/** By falling real part. The matrix must be finite. */
export function eigenvalues(matrix: Matrix): Complex[] {
  const found =
    matrix.length <= MOST_FOR_LIBRARY
      ? byLibrary(matrix)
      : irreducibleBlocks(matrix.map((row) => sparseOf(row).at)).flatMap((block) => {
          const own = block.map((i) => pick(matrix[i], block));
          return francisEigenvalues(balanced(own).map((row) => Float64Array.from(row))) ?? byLibrary(own);
        });
  return found.map(({ re, im }) => ({ re: re + 0, im: im + 0 })).sort((a, b) => b.re - a.re || a.im - b.im);
}

function byLibrary(matrix: Matrix): Complex[] {
  if (matrix.length === 0) return [];
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(balanced(matrix));
  return realEigenvalues.map((re, index) => ({ re, im: imaginaryEigenvalues[index] }));
}

/** The right and left eigenvectors of the eigenvalue with the greatest real part, each with a positive sum. */
export function leadingVectors(matrix: Matrix): { right: number[]; left: number[] } {
  const leading = (rows: Matrix): number[] => {
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(rows);
    const vector = eigenvectorMatrix.getColumn(realEigenvalues.indexOf(Math.max(...realEigenvalues)));
    const total = sumOf(vector);
    return vector.map((entry) => entry / total);
  };
  return { right: leading(matrix), left: leading(transpose(matrix)) };
}

/** NaN for a matrix that is not finite. It is quick for the non-negative matrices that give reproduction numbers. */
export function spectralRadius(matrix: Matrix): number {
  if (!matrix.every((row) => row.every(Number.isFinite))) return Number.NaN;
  if (matrix.length <= 1) return Math.abs(matrix[0]?.[0] ?? 0);
  return perronRoot(matrix) ?? largest(eigenvalues(matrix).map(({ re, im }) => Math.hypot(re, im)));
}

/**
 * Noda's (1971) inverse iteration, trusted only once the Collatz-Wielandt bounds on both sides of the root have met.
 * Unlike plain powers, it is as quick for regions that barely mix, whose roots lie close together.
 */
function perronRoot(matrix: Matrix): number | undefined {
  if (matrix.some((row) => row.some((entry) => entry < 0))) return undefined;
  const size = matrix.length;
  const solver = new LinearSolver(size);
  const vector = new Float64Array(size).fill(1);
  for (let iteration = 0, lastGap = Infinity; iteration < 40; iteration++) {
    let [low, high] = [Infinity, -Infinity];
    for (let i = 0; i < size; i++) {
      const growth = dot(matrix[i], vector) / vector[i];
      low = Math.min(low, growth);
      high = Math.max(high, growth);
    }
    if (high - low <= 1e-14 * high) return (low + high) / 2;
    // The bounds stay apart where some types never infect the others.
    if (!(high - low < 0.99 * lastGap)) return undefined;
    lastGap = high - low;
    // Just above the root, so that the solution stays positive.
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++) solver.matrix[i * size + j] = (i === j ? 1 + 1e-10 : 0) - matrix[i][j] / high;
    if (!solver.factor() || !solver.solve(vector).every((entry) => entry > 0)) return undefined;
  }
  return undefined;
}

/** A similar matrix whose rows and columns are of like size, so that small eigenvalues survive mixed units. */
function balanced(matrix: Matrix): Matrix {
  const result = matrix.map((row) => [...row]);
  const indices = range(matrix.length);
  for (let sweep = 0, changed = true; changed && sweep < 20; sweep++) {
    changed = false;
    for (const i of indices) {
      let [row, column] = [0, 0];
      for (const j of indices) {
        if (j === i) continue;
        row += Math.abs(result[i][j]);
        column += Math.abs(result[j][i]);
      }
      const factor = row > 0 && column > 0 ? 2 ** Math.trunc(Math.log2(row / column) / 2) : 1;
      if (factor === 1) continue;
      changed = true;
      for (const j of indices) {
        result[i][j] /= factor;
        result[j][i] *= factor;
      }
    }
  }
  return result;
}
