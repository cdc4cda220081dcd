import type { Point } from "./points";
import type { Band } from "./spec";

type Scale = (value: number) => number;

/** An SVG path through the points, which breaks at each gap. As dots, each point is a line of no length. */
export function linePath(points: readonly Point[], x: Scale, y: Scale, asDots = false): string {
  let path = "";
  for (const [at, point] of points.entries()) {
    if (point.y === null) continue;
    const begins = asDots || (points[at - 1]?.y ?? null) === null;
    path += `${begins ? "M" : "L"}${x(point.x)},${y(point.y)}${asDots ? "h0" : ""}`;
  }
  return path;
}

export function bandPath(band: Band, x: Scale, y: Scale): string {
  const edge = (side: number): Point[] => band.flatMap((point) => (point.y ? [{ x: point.x, y: point.y[side] }] : []));
  return linePath([...edge(0), ...edge(1).reverse()], x, y);
}
