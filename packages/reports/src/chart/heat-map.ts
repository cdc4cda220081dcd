import type { Locale } from "@wabah/base";
import { contourOf } from "./contour";
import { extent } from "./ticks";

export interface HeatMapSpec {
  title: string;
  x: { title: string; values: number[] };
  y: { title: string; values: number[] };
  /** Rows from the lowest `y` up, with NaN for a point that has none. */
  values: number[][];
  /** Another quantity on the same grid, and the level along which to draw a line. */
  contour: { title: string; values: number[][]; level: number };
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The shapes of a heat map, in the units of its `viewBox`. */
export interface HeatMapDrawing {
  viewBox: string;
  description: string;
  cells: (Box & { fill: string; readout: string })[];
  /** A path, which is empty where the level is never passed. */
  contour: string;
  /** The bar that shows `RAMP` from the bottom up. */
  key: Box;
  texts: { text: string; transform: string; anchor: "start" | "middle" | "end" }[];
}

/** In pixels. A map that has less room than `NARROW` gives up most of its margins. */
export const HEAT_MAP_SIZE = { width: 814, height: 460 };
const NARROW = 500;
const [PER_TICK, LETTER, TITLE] = [60, 7.5, 30];

/** From light to dark, so that the order reads without colour too. */
export const RAMP = ["#f7f4d0", "#a6d8b4", "#3fa3b5", "#265b9c", "#141c4f"];

export function drawHeatMap(
  { title, x, y, values, contour }: HeatMapSpec,
  { t, number }: Locale,
  room = HEAT_MAP_SIZE.width,
): HeatMapDrawing {
  const [gap, right] = room < NARROW ? [8, 78] : [20, 110];
  const left = TITLE + LETTER * Math.max(...y.values.map((value) => number(value).length));
  const plot = { left, top: 8, width: room - left - right, height: room < NARROW ? 300 : HEAT_MAP_SIZE.height - 60 };
  const [low, high] = extent(values.flat().filter(Number.isFinite));
  const [width, height] = [plot.width / x.values.length, plot.height / y.values.length];
  const bottom = plot.top + plot.height;
  const across = (column: number): number => plot.left + (column + 0.5) * width;
  const down = (row: number): number => bottom - (row + 0.5) * height;
  const key = { x: plot.left + plot.width + gap, y: plot.top, width: 14, height: plot.height };

  const cells = y.values.flatMap((up, row) =>
    x.values.map((along, column) => {
      const facts = [
        [x.title, along],
        [y.title, up],
        [title, values[row][column]],
        [contour.title, contour.values[row][column]],
      ] as const;
      const readout = facts.map(([name, value]) => `${name}: ${number(value, 4)}`).join("\n");
      const fill = shade((values[row][column] - low) / (high - low || 1));
      return { x: across(column - 0.5), y: down(row + 0.5), width, height, fill, readout };
    }),
  );
  type Text = HeatMapDrawing["texts"][number];
  const textAt = (text: string, left: number, top: number, anchor: Text["anchor"], turn = ""): Text => ({
    text,
    transform: `translate(${left} ${top})${turn}`,
    anchor,
  });
  const ticks = (axis: number[], most = 7): [number, number][] =>
    [...axis.entries()].filter(([index]) => index % Math.ceil(axis.length / most) === 0);
  return {
    viewBox: `0 0 ${room} ${bottom + 52}`,
    description: t("{y} by {x}", { y: title, x: `${x.title}; ${y.title}` }),
    cells,
    contour: contourOf(contour.values, contour.level)
      .map((ends) => `M${ends.map(([column, row]) => `${across(column)} ${down(row)}`).join("L")}`)
      .join(""),
    key,
    texts: [
      ...ticks(x.values, Math.min(7, Math.floor(plot.width / PER_TICK) || 1)).map(([column, value]) =>
        textAt(number(value), across(column), bottom + 18, "middle"),
      ),
      ...ticks(y.values).map(([row, value]) => textAt(number(value), plot.left - 8, down(row) + 4, "end")),
      textAt(x.title, left + plot.width / 2, bottom + 42, "middle"),
      textAt(y.title, 12, plot.top + plot.height / 2, "middle", " rotate(-90)"),
      ...[0, 0.25, 0.5, 0.75, 1].map((share) =>
        textAt(number(low + share * (high - low)), key.x + 20, bottom - share * plot.height + 4, "start"),
      ),
    ],
  };
}

function shade(share: number): string {
  if (Number.isNaN(share)) return "var(--rule)";
  const position = share * (RAMP.length - 1);
  const index = Math.min(Math.floor(position), RAMP.length - 2);
  return `color-mix(in srgb, ${RAMP[index + 1]} ${Math.round(100 * (position - index))}%, ${RAMP[index]})`;
}
