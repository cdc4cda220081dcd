import { normalQuantile } from "../probability/distribution";
import type { Place, Straightening } from "./straighten";

/** A density on the unit cube. */
export interface Density {
  /** Up to a constant, and minus infinity where a point is impossible. */
  logAt(points: readonly (readonly number[])[]): number[];
  /** How many points cost little more than one. */
  together: number;
}

export interface Walker {
  place: Place;
  logDensity: number;
}

/** A Metropolis-Hastings move. */
export interface Move {
  /** Nothing for a place outside the cube. */
  propose(from: Place): Place | undefined;
  /** Added to a place's log density, it makes the proposal symmetric. */
  offset(place: Place): number;
}

/** A fresh draw that falls outside the cube costs no solve, and is drawn again this many times. */
const MOST_REDRAWS = 20;
/** Over the root of the dimension, the best step of a random walk on a normal density. */
const BEST_STEP = 2.38;
/** Steps are spread from that down to this share of it. */
const SHORTEST_STEP = 0.05;

/**
 * From the boldest to the most careful. The first takes no notice of where it comes from. The last does without the map,
 * and steps by the difference between two of the points that it was fitted to, as in differential evolution.
 */
export function movesFor(map: Straightening, points: readonly (readonly number[])[], random: () => number): Move[] {
  const { margins, fromFlat, fromPoint } = map;
  const any = (count: number): number => Math.floor(random() * count);
  const stride = (axes: number): number => (BEST_STEP * SHORTEST_STEP ** random()) / Math.sqrt(axes);
  const walking = (span: () => [from: number, to: number]): Move => ({
    propose({ flat }) {
      const [from, to] = span();
      const step = stride(to - from);
      return fromFlat(flat.map((was, at) => (at >= from && at < to ? was + step * normalQuantile(random()) : was)));
    },
    offset: ({ logVolume }) => logVolume,
  });
  const redrawn = ({ logVolume, logChance }: Place): number => logVolume - logChance;
  const redrawing = (share: number): Move => ({
    propose({ flat }) {
      const surely = any(flat.length);
      return fromFlat(
        flat.map((was, at) => (at === surely || random() < share ? margins[at].quantile(random()) : was)),
      );
    },
    offset: redrawn,
  });
  return [
    {
      propose() {
        let place: Place | undefined;
        for (let tries = 0; !place && tries < MOST_REDRAWS; tries++)
          place = fromFlat(margins.map(({ quantile }) => quantile(random())));
        return place;
      },
      offset: redrawn,
    },
    redrawing(1 / 3),
    redrawing(0),
    walking(() => [0, margins.length]),
    // The first coordinates run along the ridges. A step in them alone keeps to a ridge that the map has only nearly right.
    walking(() => [0, 1 + Math.floor(margins.length * random() ** 2)]),
    walking((axis = any(margins.length)) => [axis, axis + 1]),
    {
      propose({ point }) {
        const [from, to, step] = [
          points[any(points.length)],
          points[any(points.length)],
          stride(point.length) * random() ** 2,
        ];
        const moved = point.map((was, axis) => was + step * (to[axis] - from[axis]));
        return moved.every((share) => share > 0 && share < 1) ? fromPoint(moved) : undefined;
      },
      offset: () => 0,
    },
  ];
}

/** All in one batch. */
export function evaluated(density: Density, places: readonly (Place | undefined)[]): (Walker | undefined)[] {
  const logs = density.logAt(places.filter((place) => place !== undefined).map(({ point }) => point));
  let at = 0;
  return places.map((place) => place && { place, logDensity: logs[at++] });
}

/** Where a walker is after a move that proposed `to`. */
export function afterMove({ offset }: Move, from: Walker, to: Walker | undefined, random: () => number): Walker {
  if (!to) return from;
  return Math.log(random()) < to.logDensity + offset(to.place) - from.logDensity - offset(from.place) ? to : from;
}

/** A position among shares that add up to 1. */
export function chosen(shares: readonly number[], random: () => number): number {
  let [at, left] = [0, random()];
  for (; at < shares.length - 1 && left >= shares[at]; at++) left -= shares[at];
  return at;
}
