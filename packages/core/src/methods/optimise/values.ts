import { range } from "@wabah/base";
import { sobolSequence } from "../probability/sobol-sequence";
import { areLevel, bestOf, byMerit, type Candidate, type Ledger } from "./candidate";
import { crawl } from "./simplex";
import { followSlopes } from "./slopes";

/** With more inputs than this a simplex gains next to nothing, and the corners are too many to try. */
const FEW_INPUTS = 6;

export function probeCount(size: number): number {
  return Math.min(512, 64 * 2 ** size);
}

/** Points all over the unit cube, with its corners, where the condition may hold alone. */
export function probesOf(size: number, seed: number): number[][] {
  const design = sobolSequence(size, seed);
  const spread = range(probeCount(size)).map((index) => {
    const point = new Float64Array(size);
    design(index, point);
    return [...point];
  });
  const corners =
    size <= FEW_INPUTS
      ? range(2 ** size).map((bits) => range(size).map((i) => (bits >> i) & 1))
      : [0, 1].map((share) => range(size).map(() => share));
  return [...corners, ...spread];
}

/**
 * The probes from which to search, in turn. One that is far from any better one is likely to lie in a valley of its own
 * (Preuss 2010, nearest-better clustering). Good ones go ahead of poor ones that are as lonely.
 */
export function startingPoints(probes: readonly Candidate[]): Candidate[] {
  const ranked = probes.toSorted(byMerit);
  const promise = ranked.map((probe, place) => {
    const nearest = Math.min(...ranked.slice(0, place).map((better) => distance(probe, better)));
    return probe.loss === Infinity ? 0 : nearest * (1 - place / ranked.length);
  });
  return range(ranked.length)
    .sort((a, b) => promise[b] - promise[a] || a - b)
    .map((place) => ranked[place]);
}

/** Searches one valley. The ledger is its own, and then has the answer at its head. */
export function refine(ledger: Ledger, start: readonly number[], noise: number): void {
  const [first] = ledger.judge([start]);
  if (first.loss === Infinity) return;
  followSlopes(ledger, first);
  if (start.length <= FEW_INPUTS) crawl(ledger, bestOf(ledger.ranked()), noise);
}

/** The best, and then ever worse ones. Those at a boundary lie ever further inside it. */
export function fallbacksOf(ranked: readonly Candidate[]): Candidate[] {
  const met = ranked.filter(({ isMet }) => isMet);
  const worse = range(9).flatMap((power) => met.find((one) => !areLevel(one, met[0], 10 ** (power - 9))) ?? []);
  return [...new Set([...met.slice(0, 1), ...worse, ...met.slice(1, 8)])];
}

export function distance(a: Pick<Candidate, "point">, b: Pick<Candidate, "point">): number {
  return Math.hypot(...a.point.map((share, i) => share - b.point[i]));
}
