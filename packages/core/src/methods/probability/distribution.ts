import betainc from "@stdlib/math-base-special-betainc";
import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import gammainc from "@stdlib/math-base-special-gammainc";
import gammaincinv from "@stdlib/math-base-special-gammaincinv";
import betaincinv from "@stdlib/math-base-special-kernel-betaincinv";

/** These have no ends among their parameters, and so are cut to an input's range. */
const CUT_KINDS = ["normal", "lognormal", "beta", "gamma"] as const;
type CutKind = (typeof CUT_KINDS)[number];
export type DistributionKind = "uniform" | "loguniform" | "triangular" | CutKind;

export interface Distribution {
  kind: DistributionKind;
  /**
   * The ends, the ends round the mode, the mean and standard deviation (of the logarithm, for lognormal), a beta's two
   * shapes, or a gamma's shape and scale.
   */
  parameters: number[];
  /** The shares of probability between which it is cut, to stay in a parameter's range. */
  kept?: [number, number];
}

/** Past this shape stdlib's incomplete gamma loses digits, and a gamma's cube root is normal (Wilson and Hilferty). */
const LARGE_SHAPE = 200;

export function isCut(kind: DistributionKind): kind is CutKind {
  return (CUT_KINDS as readonly string[]).includes(kind);
}

export function normalQuantile(share: number): number {
  return -Math.SQRT2 * erfcinv(2 * share);
}

export function normalShare(score: number): number {
  return erfc(-score / Math.SQRT2) / 2;
}

export function quantileFunction({ kept, ...whole }: Distribution): (share: number) => number {
  const quantile = uncutQuantiles(whole);
  return kept ? (share) => quantile(kept[0] + share * (kept[1] - kept[0])) : quantile;
}

function uncutQuantiles({ kind, parameters: [a, b, c] }: Distribution): (share: number) => number {
  const normal = (share: number): number => a - b * Math.SQRT2 * erfcinv(2 * share);
  switch (kind) {
    case "uniform":
      return (share) => a + share * (b - a);
    case "loguniform": {
      const span = Math.log(b / a);
      return (share) => a * Math.exp(share * span);
    }
    case "normal":
      return normal;
    case "lognormal":
      return (share) => Math.exp(normal(share));
    case "triangular":
      return (share) =>
        share * (c - a) < b - a
          ? a + Math.sqrt(share * (c - a) * (b - a))
          : c - Math.sqrt((1 - share) * (c - a) * (c - b));
    case "beta":
      return (share) => betaincinv(a, b, share, 1 - share)[0];
    case "gamma":
      if (a <= LARGE_SHAPE) return (share) => b * gammaincinv(share, a);
      return (share) => a * b * (1 - 1 / (9 * a) + normalQuantile(share) / Math.sqrt(9 * a)) ** 3;
  }
}

/** The probability of a value below this one. */
export function shareBelow(kind: DistributionKind, parameters: number[], value: number): number {
  const [[a, b, c], [least, most]] = [parameters, supportOf({ kind, parameters })];
  if (value <= least || value >= most) return Number(value > least);
  switch (kind) {
    case "uniform":
      return (value - a) / (b - a);
    case "loguniform":
      return Math.log(value / a) / Math.log(b / a);
    case "triangular":
      return value < b ? (value - a) ** 2 / ((c - a) * (b - a)) : 1 - (c - value) ** 2 / ((c - a) * (c - b));
    case "normal":
      return erfc((a - value) / (b * Math.SQRT2)) / 2;
    case "lognormal":
      return shareBelow("normal", [a, b], Math.log(value));
    case "beta":
      return betainc(value, a, b);
    case "gamma":
      if (a <= LARGE_SHAPE) return gammainc(value / b, a);
      return normalShare((Math.cbrt(value / (a * b)) - 1 + 1 / (9 * a)) * Math.sqrt(9 * a));
  }
}

/** The least and the greatest value that it can take before any cut. */
export function supportOf({ kind, parameters }: Distribution): [number, number] {
  if (!isCut(kind)) return [parameters[0], parameters[parameters.length - 1]];
  return [kind === "normal" ? -Infinity : 0, kind === "beta" ? 1 : Infinity];
}

/** Up to a constant, for values within its support. */
export function logDensityFunction({ kind, parameters: [a, b, c] }: Distribution): (value: number) => number {
  switch (kind) {
    case "uniform":
      return () => 0;
    case "loguniform":
      return (value) => -Math.log(value);
    case "normal":
      return (value) => -(((value - a) / b) ** 2) / 2;
    case "lognormal":
      return (value) => -(((Math.log(value) - a) / b) ** 2) / 2 - Math.log(value);
    case "triangular":
      return (value) => (value === b ? 0 : Math.log(value < b ? (value - a) / (b - a) : (c - value) / (c - b)));
    case "beta":
      return (value) => (a - 1) * Math.log(value) + (b - 1) * Math.log1p(-value);
    case "gamma":
      return (value) => (a - 1) * Math.log(value) - value / b;
  }
}
