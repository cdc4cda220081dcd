import { areLevel, byMerit, type Candidate, thinned } from "./candidate";
import { distance } from "./values";

/** Plans whose losses are closer than this share do not differ to any purpose. */
export const MATERIAL = 1e-3;
const RUNNERS_UP = 3;
/** Values that are closer than this share of their ranges are one plan. */
const APART = 0.05;

/** Enough of some orders to choose runners-up from: the best that differ, and the best with each member first. */
export function shortlistOf(ranked: readonly Candidate[]): Candidate[] {
  return [...new Set([...thinned(ranked, MATERIAL / 10).slice(0, 64), ...leadersOf(ranked)])].sort(byMerit);
}

/** The best order with each member first. */
export function leadersOf(ranked: readonly Candidate[]): Candidate[] {
  const leaders = new Map<number, Candidate>();
  for (const one of ranked) if (!leaders.has(one.point[0])) leaders.set(one.point[0], one);
  return [...leaders.values()];
}

/** The next orders that do materially worse, of which the last has another member first. */
export function nextOrders(ranked: readonly Candidate[]): Candidate[] {
  const met = ranked.filter(({ isMet }) => isMet);
  const next = thinned(met, MATERIAL).slice(1, RUNNERS_UP + 1);
  const other = leadersOf(met).find((leader) => !areLevel(leader, met[0], MATERIAL));
  if (!other || next.some(({ point }) => point[0] !== met[0].point[0])) return next;
  return [...next.slice(0, RUNNERS_UP - 1), other].sort(byMerit);
}

/** The best of each other valley. One may do as well as the best, by other means. */
export function nextValues(ranked: readonly Candidate[]): Candidate[] {
  const kept: Candidate[] = [];
  for (const one of ranked) if (one.isMet && kept.every((other) => distance(one, other) > APART)) kept.push(one);
  return kept.slice(1, RUNNERS_UP + 1);
}
