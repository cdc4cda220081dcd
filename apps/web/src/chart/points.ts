export interface Point {
  x: number;
  /** `null` leaves a gap. */
  y: number | null;
}

const BUCKETS = 600;

/** The points of a curve. A long one is thinned to the lowest and highest of each stretch, so no peak is lost. */
export function pointsOf(xs: ArrayLike<number>, ys: ArrayLike<number>, shift = 0): Point[] {
  const width = xs.length <= 2 * BUCKETS ? 1 : Math.ceil(xs.length / BUCKETS);
  const kept = new Set([0, xs.length - 1]);
  for (let first = 0; first < xs.length; first += width) {
    let [lowest, highest] = [first, first];
    for (let index = first; index < Math.min(first + width, xs.length); index++) {
      if (!(ys[index] >= ys[lowest]) && !Number.isNaN(ys[index])) lowest = index;
      if (!(ys[index] <= ys[highest]) && !Number.isNaN(ys[index])) highest = index;
    }
    kept.add(lowest).add(highest);
  }
  return [...kept]
    .sort((a, b) => a - b)
    .map((index) => ({ x: xs[index] + shift, y: Number.isFinite(ys[index]) ? ys[index] : null }));
}

/** The point nearest to `x`, if the curve reaches that far. */
export function pointAt(points: readonly Point[], x: number): Point | undefined {
  if (points.length === 0 || x < points[0].x || x > points[points.length - 1].x) return undefined;
  return points.reduce((best, point) => (Math.abs(point.x - x) < Math.abs(best.x - x) ? point : best));
}
