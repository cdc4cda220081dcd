"use client";

import { bandPath, type ChartLine, linePath, type Spans, spanShapes } from "@wabah/reports/chart";
import type { ReactNode } from "react";
import { Curve, Layer, useXAxisScale, useYAxisScale, ZIndexLayer } from "recharts";

/**
 * Curves, bands and dots on the chart's own scales. They are drawn with the shapes that Recharts' `Line` and `Area` use,
 * but without putting every point through its store at each move of a slider.
 */
export function Plot({ lines, floor }: { lines: readonly ChartLine[]; floor: number }): ReactNode {
  const [across, up] = [useXAxisScale(), useYAxisScale()];
  if (!across || !up) return null;
  const x = (value: number): number => Number(across(value)?.toFixed(3));
  const y = (value: number): number => Number(up(Math.max(value, floor))?.toFixed(3));
  return (
    <ZIndexLayer zIndex={400}>
      {lines.flatMap(({ key, color, bands = [] }) =>
        bands.map((band, depth) => (
          <Curve
            key={`${key} ${depth === 0 ? "outer" : "inner"}`}
            className="recharts-area-area"
            path={bandPath(band, x, y)}
            fill={color}
            fillOpacity={0.16}
          />
        )),
      )}
      {lines.map(({ key, label, points, strands, color, dash, dots }) => (
        <Layer className="recharts-line" key={key} stroke={color} fill="none">
          {strands && (
            <Curve
              className="strands"
              path={strands.map((strand) => linePath(strand, x, y)).join("")}
              strokeWidth={0.8}
              strokeOpacity={0.5}
            />
          )}
          {dots !== "only" && (
            <Curve
              className="recharts-line-curve"
              name={label}
              path={linePath(points, x, y)}
              strokeWidth={2}
              strokeDasharray={dash}
            />
          )}
          {dots && (
            <Curve
              className="dots"
              name={label}
              path={linePath(points, x, y, true)}
              strokeWidth={5}
              strokeLinecap="round"
            />
          )}
        </Layer>
      ))}
    </ZIndexLayer>
  );
}

/** When events were in force. The domains are those of the two axes. */
export function Shading({
  spans,
  across,
  up,
}: {
  spans: readonly Spans[];
  across: readonly number[];
  up: readonly number[];
}): ReactNode {
  const [x, y] = [useXAxisScale(), useYAxisScale()];
  if (!x || !y) return null;
  const heights = up.toReversed().map((value) => Number(y(value)));
  return (
    <ZIndexLayer zIndex={50}>
      {[...spanShapes(spans, across, (value) => Number(x(value)?.toFixed(3)), heights).entries()].map(
        ([place, { path, color, opacity }]) => (
          <path key={place} className="span" d={path} fill={color} fillOpacity={opacity} />
        ),
      )}
    </ZIndexLayer>
  );
}
