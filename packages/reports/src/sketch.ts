import { range, sumOf } from "@wabah/base";
import type { Sketch } from "./blocks";
import { bandPath, linePath } from "./chart/paths";

export const SKETCH_SIZE = { width: 140, height: 32 };

const MARGIN = 2;
const BARS = "▁▂▃▄▅▆▇█";

/** Each sketch has its own scale, from zero. A wide range is cut off at the top, where it would flatten the counts. */
function topOf({ values, ahead }: Sketch): number {
  return Math.max(...values.map((value) => value ?? 0), ...ahead.map(([, middle]) => middle), 0) || 1;
}

/** The attributes of its SVG paths, which are named alike in markup and in React. */
export function sketchPaths(sketch: Sketch): { d: string; fill: string; stroke: string; opacity: number }[] {
  const { values, ahead } = sketch;
  const { width, height } = SKETCH_SIZE;
  const [top, last] = [topOf(sketch) * (ahead.length > 0 ? 1.25 : 1), values.length - 1];
  const x = (at: number): number => Math.round((width * at) / Math.max(1, last + ahead.length));
  const y = (value: number): number =>
    Math.round(height - MARGIN - (height - 2 * MARGIN) * Math.min(1, Math.max(0, value / top)));
  const points = values.map((value, at) => ({ x: at, y: value }));
  const past = { d: linePath(points, x, y), fill: "none", stroke: "var(--ink)", opacity: 1 };
  if (ahead.length === 0) return [past];

  const root = values[last] ?? ahead[0][1];
  const fan = [[root, root, root], ...ahead];
  const band = fan.map(([low, , high], lead) => ({ x: last + lead, y: [low, high] as [number, number] }));
  const middle = fan.map(([, value], lead) => ({ x: last + lead, y: value }));
  return [
    { d: bandPath(band, x, y), fill: "var(--hue-1)", stroke: "none", opacity: 0.2 },
    past,
    { d: linePath(middle, x, y), fill: "none", stroke: "var(--hue-1)", opacity: 1 },
  ];
}

/** For a terminal, which has room for a bar for every two values. The forecast follows a space. */
export function sketchText({ values, ahead }: Sketch): string {
  const [past, future] = [values, ahead.map(([, middle]) => middle)].map(meansOfPairs);
  const top = Math.max(...[...past, ...future].map((mean) => mean || 0)) || 1;
  const bars = (means: readonly number[]): string =>
    means
      .map((mean) => (Number.isNaN(mean) ? "·" : BARS[Math.round(((BARS.length - 1) * Math.max(0, mean)) / top)]))
      .join("");
  return `${bars(past)} ${bars(future)}`.trimEnd();
}

function meansOfPairs(values: Sketch["values"]): number[] {
  return range(Math.ceil(values.length / 2)).map((pair) => {
    const present = values.slice(2 * pair, 2 * pair + 2).filter((value) => value !== null);
    return sumOf(present) / present.length;
  });
}
