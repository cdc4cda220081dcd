"use client";

import { bandPath, type ChartLine, linePath } from "@wabah/reports/chart";
import type { ReactNode } from "react";
import { useXAxisScale, useYAxisScale, ZIndexLayer } from "recharts";

/**
 * Curves, bands and dots on the chart's own scales. Recharts' lines put every point through its store at each change,
 * which is too slow for a slider or for twenty long curves.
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
          <path
            key={`${key} ${depth === 0 ? "outer" : "inner"}`}
            className="band"
            d={bandPath(band, x, y)}
            fill={color}
            fillOpacity={0.16}
          />
        )),
      )}
      {lines.map(({ key, label, points, color, dash, dots }) => (
        <g key={key} stroke={color} fill="none">
          {dots !== "only" && (
            <path className="curve" name={label} d={linePath(points, x, y)} strokeWidth={2} strokeDasharray={dash} />
          )}
          {dots && (
            <path
              className="dots"
              name={label}
              d={linePath(points, x, y, true)}
              strokeWidth={5}
              strokeLinecap="round"
            />
          )}
        </g>
      ))}
    </ZIndexLayer>
  );
}
