import { range } from "@wabah/base";
import { mean } from "../probability/statistics";
import { columnOf } from "./crowd";
import { effectiveSizes } from "./diagnostics";
import { afterMove, chosen, type Density, evaluated, type Walker } from "./moves";
import { type Start, type Tuning, warmUp } from "./warm-up";

/** Fewer draws than this cannot show whether they hang together. */
const SHORTEST = 500;
const FIRST_THINNING = 4;
/** Fresh draws do not depend on the chain, so many are solved ahead. */
const FRESH_AHEAD = 32;

/** The share of its draws that a chain should be worth. It asks for less once they have become dear. */
function wantedShare(thinning: number): number {
  return thinning < 16 ? 0.7 : thinning < 64 ? 0.45 : 0.25;
}

/**
 * A Markov chain's draws, after a warm-up of its own. The chain runs on to twice its length, keeping every other draw,
 * until they are nearly independent or there are `mostThinning` moves to each.
 */
export function sampleChain(
  density: Density,
  start: Start,
  { draws: wanted, mostThinning }: { draws: number; mostThinning: number },
  random: () => number,
): (readonly number[])[] {
  const advance = stepper(density, warmUp(density, start, random), random);
  const length = Math.max(wanted, SHORTEST);
  let draws = range(length).map(() => advance(FIRST_THINNING));
  for (let thinning = FIRST_THINNING; thinning < mostThinning; thinning *= 2) {
    const worth = start.point.map((_, axis) => {
      const { bulk, tail } = effectiveSizes([columnOf(draws, axis)]);
      return Math.min(bulk, tail) / length;
    });
    // The least of many such figures is low by chance.
    if (Math.min(mean(worth), 1.5 * Math.min(...worth)) >= wantedShare(thinning)) break;
    draws = [...draws, ...range(length).map(() => advance(thinning))].filter((_, at) => at % 2 === 1);
  }
  return range(wanted).map((at) => draws[Math.floor((at * length) / wanted)]);
}

/**
 * Returns a function that makes some moves, and gives the point that they reach. To fill the kernel's lanes, the next few
 * proposals are solved as if each before it will be refused. Those that are left when the chain moves are dropped unseen.
 */
function stepper(density: Density, tuning: Tuning, random: () => number): (count: number) => readonly number[] {
  const { moves, shares } = tuning;
  const nearShares = shares.slice(1).map((share) => share / (1 - shares[0]));
  let { walker } = tuning;
  let [fresh, near]: (Walker | undefined)[][] = [[], []];
  let kinds: number[] = [];
  const proposing = (wanted: readonly number[]): (Walker | undefined)[] =>
    evaluated(
      density,
      wanted.map((kind) => moves[kind].propose(walker.place)),
    );

  const step = (): Walker => {
    if (random() < shares[0]) {
      if (fresh.length === 0) fresh = proposing(range(FRESH_AHEAD).fill(0));
      return afterMove(moves[0], walker, fresh.pop(), random);
    }
    if (near.length === 0) {
      kinds = range(density.together).map(() => 1 + chosen(nearShares, random));
      near = proposing(kinds);
    }
    return afterMove(moves[kinds.pop() as number], walker, near.pop(), random);
  };
  return (count) => {
    for (let made = 0; made < count; made++) {
      const next = step();
      if (next !== walker) near = [];
      walker = next;
    }
    return walker.place.point;
  };
}
