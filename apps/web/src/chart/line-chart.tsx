"use client";

import { formatDate, formatNumber } from "@wabah/core/format";
import type { ReactNode } from "react";
import {
  Area,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import { type Point, pointAt } from "./points";
import { type Stroke, Swatch } from "./stroke";
import { dateAxis, extent, linearAxis, logAxis } from "./ticks";

export interface ChartLine extends Stroke {
  key: string;
  label: string;
  points: Point[];
  /** Shaded ranges, the widest first. */
  bands?: { x: number; y: [number, number] | null }[][];
}

export interface LineChartProps {
  lines: ChartLine[];
  x: { title: string; start?: string; log?: boolean };
  y: { title: string; log?: boolean };
  /** Dotted guides, such as Rt = 1. */
  marks?: { x?: number; y?: number; label: string }[];
  height?: number;
}

export function LineChart({ lines, x, y, marks = [], height = 400 }: LineChartProps): ReactNode {
  const drawn = lines.map((line) => ({ ...line, points: y.log ? line.points.map(positive) : line.points }));
  const all = drawn.flatMap(({ points }) => points);
  const span = extent(all.map((point) => point.x));
  const dates = x.start === undefined ? undefined : dateAxis(x.start, span);
  const across = dates ?? (x.log ? logAxis : linearAxis)(span, false);
  const edges = lines
    .flatMap(({ bands }) => bands?.[0].flatMap((point) => point.y ?? []) ?? [])
    .filter((edge) => !y.log || edge > 0);
  const heights = [...all.map((point) => point.y), ...edges, ...marks.map((mark) => mark.y ?? null)];
  const up = y.log ? logAxis(extent(heights), true) : linearAxis(extent([0, ...heights]), true);
  const legend = [...new Map(lines.map((line) => [line.label, line])).values()];

  return (
    <figure className="chart">
      <figcaption>{y.title}</figcaption>
      <ResponsiveContainer height={height}>
        <ComposedChart margin={{ top: 12, right: 24, bottom: 4, left: 0 }} title={`${y.title} by ${x.title}`}>
          <CartesianGrid vertical={false} stroke="var(--rule)" />
          <XAxis
            dataKey="x"
            type="number"
            scale={x.log ? "log" : "linear"}
            domain={across.domain}
            ticks={across.ticks}
            tickFormatter={dates?.label ?? tickLabel}
            allowDuplicatedCategory={false}
            height={48}
            stroke="var(--muted)"
            label={{ value: x.title, position: "insideBottom", fill: "var(--muted)" }}
          />
          <YAxis
            type="number"
            scale={y.log ? "log" : "linear"}
            domain={up.domain}
            ticks={up.ticks}
            tickFormatter={tickLabel}
            allowDataOverflow
            width={68}
            padding={{ bottom: 4 }}
            axisLine={false}
            tickLine={false}
            stroke="var(--muted)"
          />
          <Tooltip
            isAnimationActive={false}
            filterNull={false}
            cursor={{ stroke: "var(--muted)" }}
            content={({ active, label }) => active && <Readout lines={lines} at={Number(label)} axis={x} />}
          />
          {marks.map(({ label, ...place }) => (
            <ReferenceLine
              key={label}
              {...place}
              stroke="var(--muted)"
              strokeDasharray="2 4"
              label={{ value: label, position: "insideBottomRight", fill: "var(--muted)" }}
            />
          ))}
          {lines.flatMap(({ key, color, bands = [] }) =>
            bands.map((band, depth) => (
              <Area
                key={`${key} ${depth === 0 ? "outer" : "inner"}`}
                data={band.map((point) => ({
                  x: point.x,
                  y: point.y?.map((edge) => Math.max(edge, up.domain[0])) ?? null,
                }))}
                dataKey="y"
                fill={color}
                fillOpacity={0.16}
                stroke="none"
                activeDot={false}
                isAnimationActive={false}
              />
            )),
          )}
          {drawn.map(({ key, label, points, color, dash }) => (
            <Line
              key={key}
              name={label}
              data={points}
              dataKey="y"
              stroke={color}
              strokeDasharray={dash}
              strokeWidth={2}
              dot={false}
              activeDot={false}
              isAnimationActive={false}
            />
          ))}
        </ComposedChart>
      </ResponsiveContainer>
      <ul className="legend">
        {legend.map(({ label, color, dash }) => (
          <li key={label}>
            <Swatch color={color} dash={dash} />
            {label}
          </li>
        ))}
      </ul>
    </figure>
  );
}

function Readout({ lines, at, axis }: { lines: ChartLine[]; at: number; axis: LineChartProps["x"] }): ReactNode {
  const rows = lines.flatMap((line) => {
    const value = pointAt(line.points, at)?.y ?? null;
    return value === null ? [] : [{ ...line, value }];
  });
  return (
    <div className="readout" role="status">
      <strong>
        {axis.start ? `${formatDate(axis.start, at)}, day ${tickLabel(at)}` : `${axis.title} ${tickLabel(at)}`}
      </strong>
      {rows
        .sort((a, b) => b.value - a.value)
        .map(({ key, label, color, dash, value }) => (
          <div key={key}>
            <Swatch color={color} dash={dash} />
            <span>{label}</span>
            <b>{formatNumber(value, 4)}</b>
          </div>
        ))}
    </div>
  );
}

function tickLabel(value: number): string {
  return formatNumber(value, 5);
}

function positive(point: Point): Point {
  return point.y !== null && point.y > 0 ? point : { x: point.x, y: null };
}
