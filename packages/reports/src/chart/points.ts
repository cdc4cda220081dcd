import { range } from "@wabah/base";

export interface Point {
  x: number;
  /** `null` leaves a gap. */
  y: number | null;
  /** What the pointer calls it, in place of its x. */
  name?: string;
}

/** About one for every three pixels, with two points from each. */
const BUCKETS = 300;

/**
 * The points of a curve between two places. A long one is thinned to the lowest and highest of each stretch, so no peak
 * is lost.
 */
export function pointsOf(
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  shift = 0,
  [from, to] = [-Infinity, Infinity],
): Point[] {
  let [begin, end] = [0, xs.length];
  while (begin < end && xs[begin] + shift < from) begin++;
  while (end > begin && xs[end - 1] + shift > to) end--;
  if (begin === end) return [];
  const pointAt = (index: number): Point => ({
    x: xs[index] + shift,
    y: Number.isFinite(ys[index]) ? ys[index] : null,
  });
  if (end - begin <= 2 * BUCKETS) return range(end - begin).map((index) => pointAt(begin + index));
  const width = Math.ceil((end - begin) / BUCKETS);
  const kept = new Set([begin, end - 1]);
  for (let first = begin; first < end; first += width) {
    let [lowest, highest] = [first, first];
    for (let index = first; index < Math.min(first + width, end); index++) {
      if (!(ys[index] >= ys[lowest]) && !Number.isNaN(ys[index])) lowest = index;
      if (!(ys[index] <= ys[highest]) && !Number.isNaN(ys[index])) highest = index;
    }
    kept.add(lowest).add(highest);
  }
  return [...kept].sort((a, b) => a - b).map(pointAt);
}

/** The point nearest to `x`, if the curve reaches that far. */
export function pointAt(points: readonly Point[], x: number): Point | undefined {
  if (points.length === 0 || x < points[0].x || x > points[points.length - 1].x) return undefined;
  return points.reduce((best, point) => (Math.abs(point.x - x) < Math.abs(best.x - x) ? point : best));
}
