import { range } from "@wabah/base";
import { spectralRadius } from "../../language/linear/eigen";
import { exponentialTimes, identity, type Scaled } from "../../language/linear/exponential";
import { mixtureOf, submatrix } from "../../language/linear/sparse";
import type { Linearisation } from "../next-generation";
import { type Calendar, stepsOf } from "./calendar";

/** How the infected multiply over one period, with each new infection counted as `1 / divisor` of one. */
export type Growth = (divisor: number) => number;

/** The two Gauss points of a step, and the weights of the commutator-free Magnus method of order 4. */
export const GAUSS_POINTS = [0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6];
const [HEAVY, LIGHT] = [0.25 + Math.sqrt(3) / 6, 0.25 - Math.sqrt(3) / 6];

/**
 * The logarithm of the greatest Floquet multiplier of `x' = (F(t) / divisor - V(t)) x`, over the infected compartments
 * at `kept`. The steps are those of Blanes and Moan (2006, Applied Numerical Mathematics 56), which are exact while the
 * rates are constant and stable however fast they are.
 */
export function growthOver(
  calendar: Calendar,
  density: number,
  kept: readonly number[],
  lineariseOn: (day: number) => Linearisation,
): Growth {
  const size = kept.length;
  const stages = stepsOf(calendar, density).flatMap(({ start, length }) => {
    const [early, late] = GAUSS_POINTS.map((share) => lineariseOn(start + share * length));
    const parts = [early.F, late.F, early.V, late.V].map((matrix) => submatrix(matrix, kept));
    // Every mixture of the same parts has its entries in the same places.
    const mixed = (...weights: number[]): number[] =>
      mixtureOf(parts, weights).flatMap(({ values }) => values.map((value) => length * value));
    const places = mixtureOf(parts, [1, 1, 1, 1]);
    const [rows, columns] = [places.flatMap(({ at }, row) => at.map(() => row)), places.flatMap(({ at }) => at)];
    return [
      { rows, columns, F: mixed(HEAVY, LIGHT, 0, 0), V: mixed(0, 0, HEAVY, LIGHT) },
      { rows, columns, F: mixed(LIGHT, HEAVY, 0, 0), V: mixed(0, 0, LIGHT, HEAVY) },
    ];
  });

  let leading: Float64Array = new Float64Array(size).fill(1);
  return (divisor) => {
    const advanced = (vectors: Float64Array): Scaled => {
      let now = { vectors, growth: 0 };
      for (const { rows, columns, F, V } of stages) {
        const values = new Float64Array(F.length);
        for (let k = 0; k < F.length; k++) values[k] = F[k] / divisor - V[k];
        now = exponentialTimes({ size, rows, columns, values }, now);
      }
      return now;
    };
    // Over a year, one make-up of the infected usually crowds out all others, and the whole matrix is not needed.
    for (let round = 0; round < Math.max(2, size / 2); round++) {
      const { vectors, growth } = advanced(leading);
      if (!Number.isFinite(growth)) return Number.NaN;
      const isSteady = vectors.every((value, i) => Math.abs(value - leading[i]) <= 1e-11 * value + 1e-150);
      leading = vectors.map((value) => Math.max(value, 1e-200));
      if (isSteady) return growth;
    }
    const { vectors, growth } = advanced(identity(size));
    return growth + Math.log(spectralRadius(range(size).map((j) => [...vectors.subarray(j * size, (j + 1) * size)])));
  };
}

/** The divisor at which the infected just replace themselves, by the secant method on its logarithm. */
export function neutralDivisor(growth: Growth, guess: number): number {
  let [low, high] = [-Infinity, Infinity];
  let last: { x: number; excess: number } | undefined;
  for (let x = Math.log(guess), count = 0; count < 100; count++) {
    const excess = growth(Math.exp(x));
    if (Number.isNaN(excess)) break;
    if (excess > 0) low = x;
    else high = x;
    const secant = last ? (excess * (last.x - x)) / (excess - last.excess) : 1e-3 * Math.sign(excess);
    if (Math.abs(secant) < 1e-10 || excess === 0) return Math.exp(x + (secant || 0));
    if (high - low < 1e-10) return Math.exp(x);
    last = { x, excess };
    const next = x + Math.sign(excess) * (secant * excess > 0 ? Math.min(1, Math.abs(secant)) : 1);
    x = next > low && next < high ? next : (low + high) / 2;
  }
  return Number.NaN;
}
