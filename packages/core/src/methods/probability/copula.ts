import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { dot } from "../../language/linear/vector";
import { normalQuantile, normalShare } from "./distribution";
import type { Design } from "./sobol-sequence";

/** Spearman's rank correlation between two inputs, by their positions. Pairs that have none are independent. */
export interface RankCorrelation {
  positions: readonly [number, number];
  rank: number;
}

const ROUNDING = 1e-10;
/** Keeps a share off 0 and 1, where a distribution with no ends is infinite. */
const EDGE = 2 ** -53;

/** The inputs that have a correlation, and the matrix for normal scores that gives their ranks those correlations. */
function normalCorrelations(pairs: readonly RankCorrelation[]): { tied: number[]; matrix: EigenvalueDecomposition } {
  const tied = [...new Set(pairs.flatMap(({ positions }) => positions))].sort((a, b) => a - b);
  const matrix = Matrix.eye(tied.length);
  for (const { positions, rank } of pairs) {
    const [i, j] = positions.map((position) => tied.indexOf(position));
    // Normals with a correlation of r have a rank correlation of (6 / π) asin(r / 2).
    const pearson = 2 * Math.sin((Math.PI * rank) / 6);
    matrix.set(i, j, pearson).set(j, i, pearson);
  }
  return { tied, matrix: new EigenvalueDecomposition(matrix, { assumeSymmetric: true }) };
}

/** The positions of some inputs whose correlations cannot all hold at once. None, if they can. */
export function contradictionIn(pairs: readonly RankCorrelation[]): number[] {
  if (pairs.length === 0) return [];
  const { tied, matrix } = normalCorrelations(pairs);
  const column = matrix.realEigenvalues.findIndex((variance) => variance < -ROUNDING);
  return column < 0 ? [] : tied.filter((_, row) => Math.abs(matrix.eigenvectorMatrix.get(row, column)) > 1e-6);
}

/** A Gaussian copula. Each coordinate stays uniform, and those with no correlation stay as they are. */
export function correlated(design: Design, pairs: readonly RankCorrelation[]): Design {
  if (pairs.length === 0) return design;
  const { tied, matrix } = normalCorrelations(pairs);
  // Unlike Cholesky's, the symmetric root exists for a correlation of 1 too.
  const deviations = Matrix.diag(
    matrix.realEigenvalues.map((variance) => (variance > ROUNDING ? Math.sqrt(variance) : 0)),
  );
  const root = matrix.eigenvectorMatrix.mmul(deviations).mmul(matrix.eigenvectorMatrix.transpose()).to2DArray();
  return (index, out) => {
    design(index, out);
    const scores = tied.map((position) => normalQuantile(out[position]));
    for (const [row, position] of tied.entries())
      out[position] = Math.min(1 - EDGE, Math.max(EDGE, normalShare(dot(root[row], scores))));
  };
}
