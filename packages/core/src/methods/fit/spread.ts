import tQuantile from "@stdlib/stats-base-dists-t-quantile";
import { range, sumOf } from "@wabah/base";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { Z_95 } from "../probability/statistics";
import type { Fit, Target } from "./fit";
import { isSquares } from "./likelihood";
import { type Optimum, products, weighted } from "./minimise";
import { penaltyOf } from "./prior";

/** How uncertain an optimum is, in shares of each range. */
export interface Spread {
  covariance: number[][];
  /** The half-width of a 95% interval, in standard errors. */
  reach: number;
  /** Groups of estimates that can move together, or one alone, with no effect on the predictions. */
  flat: number[][];
  /** The factor by which counts scatter more than a Poisson allows, if they clearly do. */
  overdispersion?: number;
}

/** Derivatives by differences are good to about 1e-5, so what is smaller than these is their noise. */
const NO_EFFECT = 1e-9;
const NO_CURVATURE = 1e-9;

/** The inverse of the information at the optimum. Directions in which the fit is flat get the whole of their range. */
export function spreadOf(fit: Fit, targets: readonly Target[], { jacobian, weights, predictions }: Optimum): Spread {
  const indices = range(jacobian.length);
  const freedom = Math.max(1, targets.length - jacobian.length);
  const curvatures = penaltyOf(fit.estimates)?.curvatures;
  const product = (by: Float64Array): Matrix => new Matrix(products(jacobian, by, curvatures));
  const information = product(weights);
  const floor = NO_EFFECT * weighted(predictions, predictions, weights);
  const scales = indices.map((i) =>
    information.get(i, i) > floor || curvatures?.[i] ? information.get(i, i) ** -0.5 : 0,
  );
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    indices.map((i) => indices.map((j) => (i === j ? 1 : information.get(i, j) * scales[i] * scales[j]))),
    { assumeSymmetric: true },
  );

  const flat = indices.filter((i) => scales[i] === 0).map((i) => [i]);
  const inverse = Matrix.zeros(indices.length, indices.length);
  const open = Matrix.diag(scales.map((scale) => Number(scale === 0)));
  for (const [column, curvature] of realEigenvalues.entries()) {
    const vector = eigenvectorMatrix.getColumn(column);
    const direction = Matrix.columnVector(vector.map((entry, i) => entry * scales[i]));
    const outer = direction.mmul(direction.transpose());
    if (curvature > NO_CURVATURE) inverse.add(outer.div(curvature));
    else {
      open.add(outer.div(Math.max(...outer.diag())));
      flat.push(indices.filter((i) => Math.abs(vector[i]) > 0.01));
    }
  }

  const squares = targets.map(({ value }, i) => weights[i] * (value - predictions[i]) ** 2);
  if (isSquares(fit)) {
    // Each series has a variance of its own, so that deaths in tens are not taken to scatter like cases in thousands.
    const variances = fit.observations.map((_, series) => {
      const own = squares.filter((_square, i) => targets[i].series === series);
      return (sumOf(own) / own.length) * (targets.length / freedom);
    });
    const noise = product(weights.map((weight, i) => weight * variances[targets[i].series]));
    return {
      covariance: inverse.mmul(noise).mmul(inverse).add(open).to2DArray(),
      reach: tQuantile(0.975, freedom),
      flat,
    };
  }

  // Pearson's statistic is unreliable where less than one case is expected.
  const telling = squares.filter((_, i) => predictions[i] >= 1);
  const spare = telling.length - jacobian.length;
  const scatter = sumOf(telling) / spare;
  const overdispersion =
    fit.method === "poisson" && spare > 0 && scatter > 1 + 4 * Math.sqrt(2 / spare) ? scatter : undefined;
  const reach = fit.method === "poisson" && !overdispersion ? Z_95 : tQuantile(0.975, freedom);
  return {
    covariance: inverse
      .mul(overdispersion ?? 1)
      .add(open)
      .to2DArray(),
    reach,
    flat,
    overdispersion,
  };
}
