import { range } from "@wabah/base";
import { deviation, mean, quantiles } from "../probability/statistics";
import { afterMove, chosen, type Density, evaluated, movesFor } from "./moves";
import { straighten } from "./straighten";

export type Points = (readonly number[])[];

/** Walkers that explore a density together, each by moves that are fitted to them all. */
export interface Crowd {
  points: Points;
  /** The log density at each, before any heating. */
  logs: number[];
  /** They follow the density to the power of 1 over this. */
  heat: number;
  /** Where they have lately been. */
  seen: Points;
  /** How often to make each kind of move, and the order of the last map's coordinates. */
  shares?: number[];
  order?: readonly number[];
  rounds: number;
}

/** Of the moves, this share is dealt out evenly, and the rest by how far each kind has carried the walkers. */
const EVENLY = 0.3;
const NO_DISTANCE = 1e-12;

export function crowdSize(dimensions: number): { walkers: number; sweeps: number } {
  return { walkers: 200 + 16 * dimensions, sweeps: 6 + dimensions };
}

/** A log density this far below the usual one is not seen once in a thousand draws of a normal density. */
export function hopeless(dimensions: number): number {
  return 8 + dimensions;
}

export function columnOf(points: Points, axis: number): Float64Array {
  return Float64Array.from(points, (point) => point[axis]);
}

/** One round: the map is fitted to the crowd, and then every walker makes some moves. */
export function stirred(density: Density, given: Crowd, random: () => number): Crowd {
  const { points, logs, heat, rounds, ...crowd } = withoutStragglers(given, random);
  const size = points[0].length;
  const map = straighten(crowd.seen, points.length, crowd.order, rounds % size);
  const moves = movesFor(map, crowd.seen, random);
  const odds = crowd.shares ?? moves.map(() => 1 / moves.length);
  const heated = { ...density, logAt: (some: Points) => density.logAt(some).map((log) => log / heat) };
  const units = range(size).map((axis) => deviation(columnOf(points, axis)) + NO_DISTANCE);
  const tallies = moves.map(() => ({ tries: 1, distance: NO_DISTANCE }));
  const { sweeps } = crowdSize(size);
  const seen: Points = [];

  let walkers = points.map((point, at) => ({ place: map.fromPoint(point), logDensity: logs[at] / heat }));
  for (let left = sweeps - 1; left >= 0; left--) {
    const kinds = walkers.map(() => chosen(odds, random));
    const proposed = evaluated(
      heated,
      walkers.map(({ place }, at) => moves[kinds[at]].propose(place)),
    );
    walkers = walkers.map((walker, at) => {
      const next = afterMove(moves[kinds[at]], walker, proposed[at], random);
      const tally = tallies[kinds[at]];
      tally.tries++;
      for (let axis = 0; axis < size; axis++)
        tally.distance += ((next.place.point[axis] - walker.place.point[axis]) / units[axis]) ** 2;
      return next;
    });
    if (left === 0 || left === sweeps >> 1) seen.push(...walkers.map(({ place }) => place.point));
  }
  const paces = tallies.map(({ tries, distance }) => distance / tries);
  return {
    points: walkers.map(({ place }) => place.point),
    logs: walkers.map(({ logDensity }) => logDensity * heat),
    heat,
    seen,
    shares: paces.map((pace) => (EVENLY + ((1 - EVENLY) * pace) / mean(paces)) / paces.length),
    order: map.order,
    rounds: rounds + 1,
  };
}

/** Lowers the heat as far as leaves half of the walkers of use, and draws the crowd afresh by their weights. */
export function cooled(crowd: Crowd, random: () => number): Crowd {
  const { logs } = crowd;
  const highest = Math.max(...logs);
  const weightsAt = (heat: number): number[] =>
    logs.map((log) => Math.exp((log - highest) * (1 / heat - 1 / crowd.heat)));
  const isGentle = (weights: readonly number[]): boolean =>
    mean(weights) ** 2 >= 0.5 * mean(weights.map((weight) => weight ** 2));
  let [low, heat] = [1, isGentle(weightsAt(1)) ? 1 : crowd.heat];
  while (heat > 1.01 * low) {
    const middle = Math.sqrt(low * heat);
    if (isGentle(weightsAt(middle))) heat = middle;
    else low = middle;
  }
  // So that it is never left where it was.
  heat = Math.max(1, Math.min(heat, crowd.heat / 1.1));
  const weights = weightsAt(heat);
  const [usual, picks] = [mean(weights), [] as number[]];
  for (let [at, reached] = [0, random()]; at < logs.length; at++) {
    reached += weights[at] / usual;
    while (picks.length < Math.min(logs.length, Math.floor(reached))) picks.push(at);
  }
  return { ...picked(crowd, picks), heat };
}

/** A walker that is stuck far below the rest would spoil the map, and goes to where another is. */
function withoutStragglers(crowd: Crowd, random: () => number): Crowd {
  const { logs, points, heat } = crowd;
  const [usual] = quantiles(Float64Array.from(logs), [0.5]);
  const isSound = (at: number): boolean => !(logs[at] < usual - heat * hopeless(points[0].length));
  const sound = range(logs.length).filter(isSound);
  return picked(
    crowd,
    logs.map((_, at) => (isSound(at) ? at : sound[Math.floor(random() * sound.length)])),
  );
}

function picked(crowd: Crowd, picks: readonly number[]): Crowd {
  return { ...crowd, points: picks.map((at) => crowd.points[at]), logs: picks.map((at) => crowd.logs[at]) };
}
