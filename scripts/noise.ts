import { quantileFunction } from "../packages/core/src/methods/probability/distribution";

export const normalQuantile = quantileFunction({ kind: "normal", parameters: [0, 1] });

/** The count below which a share of a negative binomial lies, or with no `size` of a Poisson. */
export function countQuantile(share: number, mean: number, size = Infinity): number {
  const isPoisson = size === Infinity;
  let log = isPoisson ? -mean : -size * Math.log1p(mean / size);
  let count = 0;
  for (let below = Math.exp(log); below < share; below += Math.exp(log)) {
    log += Math.log(isPoisson ? mean / (count + 1) : ((size + count) / (count + 1)) * (mean / (mean + size)));
    count++;
  }
  return count;
}
