import { mix, uniformAt } from "@wabah/base";
import { EigenvalueDecomposition } from "ml-matrix";
import { dot } from "../../language/linear/vector";
import { normalQuantile } from "../probability/distribution";
import { Z_95 } from "../probability/statistics";
import type { Fitted } from "./conclude";
import type { Estimate } from "./fit";
import { valueAt } from "./scale";

const MOST_TRIES = 200;

/**
 * Turns a point of the unit cube into estimates that are about as likely as the data makes them: normal round the
 * optimum, with its correlations, and within the ranges. A point that falls outside is drawn again from `key`.
 */
export function estimateDrawer(
  estimates: readonly Estimate[],
  { shares, spread }: Pick<Fitted, "shares" | "spread">,
): (point: ArrayLike<number>, key: number) => number[] {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(spread.covariance, {
    assumeSymmetric: true,
  });
  // The widest direction comes first, where a Sobol sequence is most even. None needs to be wider than the ranges.
  const deviations = realEigenvalues.map((variance) =>
    Math.min(1, (Math.sqrt(Math.max(0, variance)) * spread.reach) / Z_95),
  );
  const rows = eigenvectorMatrix
    .to2DArray()
    .map((row) => row.map((entry, column) => entry * deviations[column]).reverse());

  return (point, key) => {
    let uniforms = Array.from(point);
    for (let tries = 1; ; tries++) {
      const normals = uniforms.map(normalQuantile);
      const drawn = rows.map((row, i) => shares[i] + dot(row, normals));
      if (tries === MOST_TRIES || drawn.every((share) => share >= 0 && share <= 1)) {
        return drawn.map((share, i) => valueAt(estimates[i], share));
      }
      uniforms = uniforms.map((_, i) => uniformAt(mix(key) ^ tries, i));
    }
  };
}
