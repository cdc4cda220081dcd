"use client";

import { legendOf } from "@wabah/reports/chart";
import { type ReactNode, useMemo } from "react";
import { useIsInBrowser } from "../shell/bulky";
import { Frame } from "./frame";
import { LineChart, type LineChartProps, USUAL_HEIGHT } from "./line-chart";
import { type PackedLine, unpacked } from "./packing";

/** Only the browser knows how wide to draw, so the server leaves the lines packed and keeps their room. */
export function PackedChart({ lines, ...chart }: Omit<LineChartProps, "lines"> & { lines: PackedLine[] }): ReactNode {
  const isInBrowser = useIsInBrowser();
  const drawn = useMemo(() => (isInBrowser ? lines.map(unpacked) : undefined), [isInBrowser, lines]);
  if (drawn) return <LineChart {...chart} lines={drawn} />;
  return (
    <Frame title={chart.y.title} legend={legendOf(lines)}>
      <div style={{ height: chart.height ?? USUAL_HEIGHT }} />
    </Frame>
  );
}
