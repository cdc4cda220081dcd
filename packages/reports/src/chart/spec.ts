import type { Locale, Period } from "@wabah/base";
import type { Point } from "./points";
import type { Spans } from "./spans";
import { type Axis, dateAxis, extent, linearAxis, logAxis, periodAxis } from "./ticks";

export interface Stroke {
  color: string;
  dash?: string;
  /** Its points are drawn as dots, alone or on the line. */
  dots?: "only" | "too";
}

export type Band = { x: number; y: [number, number] | null }[];

export interface ChartLine extends Stroke {
  key: string;
  label: string;
  points: Point[];
  /** Shaded ranges, the widest first. */
  bands?: Band[];
  /** Single runs, drawn thinly behind it. */
  strands?: Point[][];
}

export interface ChartSpec {
  lines: ChartLine[];
  /** With a `start`, x counts days from that date. With a `period` too, each point lies on its period's last day. */
  x: { title: string; start?: string; period?: Period; log?: boolean };
  /** A tight axis need not reach down to 0. */
  y: { title: string; log?: boolean; isTight?: boolean };
  /** Dotted guides, such as Rt = 1. */
  marks?: { x?: number; y?: number; label: string }[];
  /** Shaded behind the lines. */
  spans?: Spans[];
}

/** More lines than this cannot be told apart. */
export const MOST_LINES = 24;

const HUES = 8;
const DASHES = [undefined, "7 4", "2 3", "11 3 2 3", "14 6", "4 6"];

/** A scenario's colour follows its place in its own run, so it is the same on every page. Runs differ by dash. */
export function strokeOf(position: number, runIndex = 0): Stroke {
  const lap = Math.floor(Math.max(0, position - 1) / HUES);
  return {
    color: position === 0 ? "var(--baseline)" : `var(--hue-${((position - 1) % HUES) + 1})`,
    dash: DASHES[(runIndex + lap) % DASHES.length],
  };
}

export interface Frame {
  /** Without what a log scale cannot show. */
  lines: ChartLine[];
  across: Axis & { label(value: number): string };
  up: Axis & { label(value: number): string };
}

export function frameOf({ lines: all, x, y, marks = [] }: ChartSpec, locale: Locale): Frame {
  const label = (value: number): string => locale.number(value, 5);
  const shown = (point: Point): Point => (!y.log || (point.y ?? 0) > 0 ? point : { ...point, y: null });
  const lines =
    x.log || y.log
      ? all.map((line) => ({
          ...line,
          points: line.points.filter((point) => !x.log || point.x > 0).map(shown),
          strands: line.strands?.map((strand) => strand.map(shown)),
        }))
      : all;
  const points = lines.flatMap((line) => line.points);
  const span = extent(points.map((point) => point.x));
  const edges = lines
    .flatMap(({ bands }) => bands?.[0].flatMap((point) => point.y ?? []) ?? [])
    .filter((edge) => !y.log || edge > 0);
  const heights = [
    ...points.map((point) => point.y),
    ...edges,
    ...lines.flatMap(({ strands = [] }) => strands.flat().map((point) => point.y)),
    ...marks.map((mark) => mark.y ?? null),
  ];
  return {
    lines,
    across:
      x.start === undefined
        ? { ...(x.log ? logAxis : linearAxis)(span, false), label }
        : ((x.period && periodAxis(x.start, x.period, span, locale)) ?? dateAxis(x.start, span, locale)),
    up: {
      ...(y.log ? logAxis(extent(heights), true) : linearAxis(extent(y.isTight ? heights : [0, ...heights]), true)),
      label,
    },
  };
}

export function legendOf<Line extends Pick<ChartLine, "label">>(lines: readonly Line[]): Line[] {
  return [...new Map(lines.map((line) => [line.label, line])).values()];
}
