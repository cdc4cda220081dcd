import { range } from "@wabah/base";

/** For pairs of a draw's position and a value, whether the value meets a condition in that draw. */
export type Judge = (trials: readonly (readonly [draw: number, value: number])[]) => boolean[];

/** The search to one side of a draw's origin. */
interface Side {
  draw: number;
  sign: number;
  /** The farthest value known to fall short, and the nearest known to meet the condition, or NaN. */
  short: number;
  met: number;
}

/** Shares of the range to either side of an origin: growing ones, and then even ones. */
const RUNGS = [...range(6).map((rung) => 4 ** (rung - 8)), ...range(16).map((rung) => (rung + 1) / 16)];
const HALVINGS = 14;

/** For each draw. */
export const USUAL_TRIALS = RUNGS.length + HALVINGS;

/**
 * For each draw, the value nearest to its origin that meets the condition, or NaN if none in the range does.
 *
 * `nearestTurn` does this for one case, to the last bit and a solve at a time. Here a few digits are enough for
 * quantiles, and all the draws go in step so that they share a batch.
 */
export function nearestMet(judge: Judge, starts: readonly number[], [low, high]: readonly [number, number]): number[] {
  const inRange = (value: number): number => Math.min(high, Math.max(low, value));
  const origins = starts.map(inRange);
  const sides = origins.flatMap((short, draw) => [-1, 1].map((sign): Side => ({ draw, sign, short, met: Number.NaN })));
  const attempt = (some: readonly Side[], valueFor: (side: Side) => number): void => {
    const values = some.map(valueFor);
    const verdicts = judge(some.map(({ draw }, at) => [draw, values[at]]));
    for (const [at, side] of some.entries()) side[verdicts[at] ? "met" : "short"] = values[at];
  };
  const metIn = (draw: number): number[] =>
    [sides[2 * draw].met, sides[2 * draw + 1].met].filter((met) => !Number.isNaN(met));

  for (const rung of [0, ...RUNGS]) {
    const open = sides.filter(
      ({ draw, sign, short }) => metIn(draw).length === 0 && (rung === 0 || short !== (sign > 0 ? high : low)),
    );
    attempt(open, ({ draw, sign }) => inRange(origins[draw] + sign * rung * (high - low)));
  }
  const bracketed = sides.filter(({ short, met }) => Math.abs(met - short) > 0);
  for (const _ of range(HALVINGS)) attempt(bracketed, ({ short, met }) => (short + met) / 2);
  return origins.map(
    (origin, draw) => metIn(draw).sort((a, b) => Math.abs(a - origin) - Math.abs(b - origin))[0] ?? Number.NaN,
  );
}
