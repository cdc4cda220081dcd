import { mix, range, shuffled, uniformStream } from "@wabah/base";
import { areLevel, beats, bestOf, byMerit, type Candidate, type Ledger } from "./candidate";

/** Members by their position in the group, from the first to be served. */
export type Order = readonly number[];

export function orderCount(size: number): number {
  return range(size).reduce((count, at) => count * (at + 1), 1);
}

/** Order number `index`, as a dictionary would list them. */
export function orderAt(size: number, index: number): Order {
  const left = range(size);
  return range(size).map((place) => left.splice(Math.floor(index / orderCount(size - place - 1)) % left.length, 1)[0]);
}

/** The lowest rank first. Equal ranks keep the group's own order. */
export function orderOf(ranks: readonly number[]): Order {
  return range(ranks.length).sort((a, b) => ranks[a] - ranks[b]);
}

/** Each member's rank, from 1. */
export function ranksOf(order: Order): number[] {
  return orderOf(order).map((place) => place + 1);
}

/** The starts that are not random. */
const INFORMED_STARTS = 2;

/**
 * Where search number `index` begins. The first take the best of the `known` orders, the group's own and its reverse,
 * and the members by how well each does at the front. The others are random.
 */
export function startingOrder(
  ledger: Ledger,
  size: number,
  known: readonly Order[],
  index: number,
  seed: number,
): Order {
  if (index >= INFORMED_STARTS) return [...shuffled(size, uniformStream(mix(seed) + index))];
  const usual = ledger.judge([...known, range(size), range(size).reverse()]);
  const { point } = bestOf(usual);
  const fronted = ledger.judge(range(size).map((place) => moved(point, place, 0)));
  const greedy = fronted.toSorted(byMerit).map((candidate) => candidate.point[0]);
  return [...new Set([...ledger.judge([greedy]), ...usual])].sort(byMerit)[index].point;
}

/** The orders that one kind of move makes, for the member at a place. */
type Move = (order: Order, place: number) => [order: Order, firstChanged: number][];

const MOVES: readonly Move[] = [
  (order, place) => [place - 1, place + 1].filter((to) => to in order).map((to) => [moved(order, place, to), 0]),
  (order, place) => order.map((_, to) => [moved(order, place, to), Math.min(place, to)]),
  (order, place) => range(place).map((other) => [order.with(place, order[other]).with(other, order[place]), other]),
];

/**
 * Variable neighbourhood descent (Mladenović and Hansen 1997). It lets neighbours change places, which is cheap, and only
 * when that gains nothing tries each member in every place, and then every exchange of two. No such move betters its answer.
 */
export function descend(ledger: Ledger, start: Order, noise: number): Candidate {
  let [best] = ledger.judge([start]);
  for (let kind = 0; kind < MOVES.length; ) {
    const before = best;
    // It holds only until the first gain, and the last pass has none.
    const reach = kind === 0 ? start.length : reachOf(ledger, best, noise);
    for (const member of before.point.toReversed()) {
      const orders = MOVES[kind](best.point, best.point.indexOf(member)).filter(([, first]) => first < reach);
      const found = bestOf([best, ...ledger.judge(orders.map(([order]) => order))]);
      if (beats(found, best, noise)) best = found;
    }
    kind = best === before ? kind + 1 : 0;
  }
  return best;
}

/** How many places at the front matter. The members after them tie in any order, as when no dose gets that far. */
export function reachOf(ledger: Ledger, best: Candidate, noise: number): number {
  const { point } = best;
  const areTied = (orders: Order[]): boolean => ledger.judge(orders).every((other) => areLevel(other, best, noise));
  const reversedFrom = (place: number): Order => [...point.slice(0, place), ...point.slice(place).reverse()];
  const frontedAt = (place: number): Order[] =>
    range(point.length - place).map((at) => moved(point, place + at, place));
  let reach = point.length - 1;
  while (reach > 0 && areTied([reversedFrom(reach - 1)])) reach--;
  // A reversal can tie by symmetry, so each of those members is also tried at their head.
  while (!areTied(frontedAt(reach))) reach++;
  return reach === point.length - 1 ? point.length : reach;
}

function moved(order: Order, from: number, to: number): Order {
  return order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
}
