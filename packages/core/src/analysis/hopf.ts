import type { Complex } from "../language/linear/vector";
import { type BranchPoint, type Family, midway } from "./continuation";
import type { Stability } from "./stability";

/** A point of a branch, with the eigenvalues there. */
export interface Judged extends BranchPoint, Stability {
  /** At a Hopf point, the period in days of the cycles that are born there. */
  period?: number;
}

const HALVINGS = 40;
/** How often to halve a step that may hide a crossing and its return. */
const LOOKS = 3;

/**
 * The points between two neighbours on a branch at which a pair of complex eigenvalues crosses the imaginary axis.
 * Each crossing changes by two the number that have a positive real part.
 */
export function hopfPoints(
  family: Family,
  judge: (point: BranchPoint) => Judged,
  a: Judged,
  b: Judged,
  depth = 0,
): Judged[] {
  const crosses = unstablePairs(a) !== unstablePairs(b);
  if (!crosses && (depth >= LOOKS || !mayHide(a, b))) return [];
  const found = depth < HALVINGS && Math.abs(damping(a)) + Math.abs(damping(b)) > 1e-10 && midway(family, a, b);
  if (found) {
    const middle = judge(found);
    return [...hopfPoints(family, judge, a, middle, depth + 1), ...hopfPoints(family, judge, middle, b, depth + 1)];
  }
  // A real eigenvalue may have crossed instead, or a pair may have jumped where a rate has a corner.
  const pair = leastDamped(a);
  return crosses && pair && Math.abs(damping(a)) < 1e-6
    ? [{ ...a, isFold: false, period: (2 * Math.PI) / pair.im }]
    : [];
}

function unstablePairs({ eigenvalues }: Judged): number {
  return Math.floor(eigenvalues.filter(({ re }) => re > 0).length / 2);
}

function leastDamped({ eigenvalues }: Judged): Complex | undefined {
  const pairs = eigenvalues.filter(({ im }) => im > 0);
  return pairs.sort((p, q) => Math.abs(p.re / p.im) - Math.abs(q.re / q.im))[0];
}

/** From -1 to 1, and 0 at a Hopf point. With no complex pair, nothing oscillates and it is -1. */
function damping(point: Judged): number {
  const pair = leastDamped(point);
  return pair ? pair.re / Math.hypot(pair.re, pair.im) : -1;
}

/** Whether a pair moves about as far within the step as it is from the axis, or the parameter changes by much of itself. */
function mayHide(a: Judged, b: Judged): boolean {
  const [first, second] = [damping(a), damping(b)];
  const nearest = Math.min(Math.abs(first), Math.abs(second));
  return nearest < 4 * Math.abs(first - second) || Math.max(a.share, b.share) > 1.5 * Math.min(a.share, b.share);
}
