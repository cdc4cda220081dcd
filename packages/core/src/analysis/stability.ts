import { range } from "@wabah/base";
import { determinant } from "ml-matrix";
import { eigenvalues } from "../language/linear/eigen";
import { type Complex, largest, type Matrix } from "../language/linear/vector";

export type Verdict = "stable" | "unstable" | "marginal";

export interface Stability {
  /** By falling real part, without the zeros that conservation brings. */
  eigenvalues: Complex[];
  /** How many such zeros were set aside. */
  conservedZeros: number;
  stability: Verdict;
}

export interface RouthHurwitz {
  /** The coefficients of the monic polynomial with those eigenvalues as roots, from the highest power down. */
  characteristicPolynomial: number[] | null;
  /** The Hurwitz determinants. Every root has a negative real part if and only if they are all positive. */
  routhHurwitz: { determinants: number[]; satisfied: boolean } | null;
}

/** Past this degree the determinants leave the range of floating point, and nobody would read them. */
const MOST_DEGREE = 16;
/** A real part this small next to the largest eigenvalue is rounding. */
const ZERO = 1e-12;

export function stabilityOf(jacobian: Matrix, conservedZeros: number): Stability {
  if (!jacobian.every((row) => row.every(Number.isFinite)))
    return { eigenvalues: [], conservedZeros, stability: "marginal" };
  const all = eigenvalues(jacobian);
  const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);
  const aside = all.toSorted((a, b) => modulus(a) - modulus(b)).slice(0, conservedZeros);
  const kept = all.filter((eigenvalue) => !aside.includes(eigenvalue));
  const margin = ZERO * Math.max(largest(all.map(modulus)), largest(jacobian.map((row, i) => row[i])));
  const leading = kept[0]?.re ?? 0;
  return {
    eigenvalues: kept,
    conservedZeros,
    stability: leading > margin ? "unstable" : leading < -margin ? "stable" : "marginal",
  };
}

export function routhHurwitzOf({ eigenvalues: roots, stability }: Stability): RouthHurwitz {
  if (roots.length === 0 || roots.length > MOST_DEGREE) return { characteristicPolynomial: null, routhHurwitz: null };
  let coefficients = [1];
  for (const { re, im } of roots.filter((root) => root.im >= 0)) {
    const factor = im === 0 ? [1, -re] : [1, -2 * re, re * re + im * im];
    const earlier = coefficients;
    coefficients = range(earlier.length + factor.length - 1).map((k) =>
      factor.reduce((total, c, j) => total + c * (earlier[k - j] ?? 0), 0),
    );
  }
  const minor = (size: number): Matrix =>
    range(size).map((i) => range(size).map((j) => coefficients[2 * j - i + 1] ?? 0));
  const determinants = roots.map((_, index) => determinant(minor(index + 1)));
  const satisfied = stability !== "marginal" && determinants.every((value) => value > 0);
  return { characteristicPolynomial: coefficients, routhHurwitz: { determinants, satisfied } };
}
