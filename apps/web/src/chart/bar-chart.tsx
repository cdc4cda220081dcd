"use client";

import { type BarSpec, barAxis, barThickness } from "@wabah/reports/chart";
import { type ReactNode, useState } from "react";
import {
  Bar,
  CartesianGrid,
  BarChart as Chart,
  ErrorBar,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import { useLocale } from "#locale";
import { Frame } from "./frame";

/** In pixels. */
const [LETTER, LINE, MARGIN] = [8, 14, 24];
/** Labels wrap past this share of the width, so that a phone shows every bar to its end. */
const LABEL_SHARE = 0.4;

export function BarChart({ title, axisTitle, categories, series }: BarSpec): ReactNode {
  const { number } = useLocale();
  const rows = categories.map((category, index) => ({ category, index }));
  const { domain, ticks } = barAxis(series);
  const [width, setWidth] = useState(1000);
  const longest = MARGIN + LETTER * Math.max(...categories.map(({ length }) => length));
  const labelWidth = Math.min(longest, LABEL_SHARE * width);
  const thickness = barThickness({ categories, series }, LINE);
  const rowHeight = LINE + Math.max(thickness * series.length, LINE * Math.ceil(longest / labelWidth));
  // A title that is wider than the bars is centred on the whole chart.
  const shift = LETTER * axisTitle.length > width - labelWidth ? (MARGIN - labelWidth) / 2 : 0;
  return (
    <Frame title={title} legend={series.length > 1 ? series : []}>
      <ResponsiveContainer height={72 + categories.length * rowHeight} onResize={(now) => setWidth(now || width)}>
        <Chart
          data={rows}
          layout="vertical"
          margin={{ top: 8, right: MARGIN, bottom: 4, left: 0 }}
          maxBarSize={2 * LINE}
          barGap={thickness < LINE / 2 ? 0 : 1}
          title={title}
        >
          <CartesianGrid horizontal={false} stroke="var(--rule)" />
          <XAxis
            type="number"
            domain={domain}
            ticks={ticks}
            tickFormatter={(value) => number(value, 4)}
            minTickGap={LINE}
            height={48}
            stroke="var(--muted)"
            label={{ value: axisTitle, position: "insideBottom", dx: shift, fill: "var(--muted)" }}
          />
          <YAxis
            type="category"
            dataKey="category"
            width={labelWidth}
            interval={0}
            axisLine={false}
            tickLine={false}
            stroke="var(--ink)"
          />
          <Tooltip
            isAnimationActive={false}
            cursor={{ fill: "var(--raised)" }}
            formatter={(value) => number(Number(value), 4)}
            contentStyle={{ background: "var(--page)" }}
          />
          <ReferenceLine x={0} stroke="var(--muted)" />
          {series.map(({ label, color, values, intervals }) => (
            <Bar key={label} name={label} dataKey={({ index }) => values[index]} fill={color} isAnimationActive={false}>
              {intervals && (
                <ErrorBar
                  dataKey={({ index }) => whisker(values[index], intervals[index])}
                  stroke="var(--ink)"
                  width={3}
                  direction="x"
                />
              )}
            </Bar>
          ))}
        </Chart>
      </ResponsiveContainer>
    </Frame>
  );
}

function whisker(value: number | null, ends: readonly [number, number] | null): [number, number] {
  return value === null || !ends ? [0, 0] : [value - ends[0], ends[1] - value];
}
