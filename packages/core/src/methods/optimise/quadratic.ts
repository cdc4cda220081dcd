import { range } from "@wabah/base";
import { factorize } from "../../language/linear/lu";
import { dot } from "../../language/linear/vector";

/** The least of `slope`·x + x·`curvature`·x / 2 between bounds that have 0 between them. The curvature is positive definite. */
export interface Quadratic {
  curvature: readonly (readonly number[])[];
  slope: readonly number[];
  lows: readonly number[];
  highs: readonly number[];
}

/** The primal active-set method (Nocedal and Wright 2006, section 16.5). */
export function leastOf({ curvature, slope, lows, highs }: Quadratic): number[] {
  const x = slope.map(() => 0);
  const held = new Set<number>();
  const slopeAt = (i: number): number => slope[i] + dot(curvature[i], x);
  for (let turn = 0; turn < 10 * x.length; turn++) {
    const free = range(x.length).filter((i) => !held.has(i));
    const step = factorize(free.map((i) => free.map((j) => curvature[i][j])))?.(free.map((i) => -slopeAt(i)));
    if (!step) break;
    const ends = free.map((i, at) => (step[at] > 0 ? highs[i] : lows[i]));
    const rooms = free.map((i, at) => (step[at] === 0 ? Infinity : (ends[at] - x[i]) / step[at]));
    const share = Math.min(1, ...rooms);
    for (const [at, i] of free.entries()) x[i] = rooms[at] === share ? ends[at] : x[i] + share * step[at];
    if (share < 1) {
      held.add(free[rooms.indexOf(share)]);
      continue;
    }
    const inward = (i: number): number => (x[i] === lows[i] ? -slopeAt(i) : slopeAt(i));
    const [pulled] = [...held].filter((i) => inward(i) > 0).sort((a, b) => inward(b) - inward(a));
    if (pulled === undefined) break;
    held.delete(pulled);
  }
  return x;
}
