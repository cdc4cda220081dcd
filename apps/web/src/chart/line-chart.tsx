"use client";

import { addDays, toDigits } from "@wabah/base";
import { type ChartSpec, frameOf, legendOf } from "@wabah/reports/chart";
import { type ReactNode, useMemo } from "react";
import { CartesianGrid, ComposedChart, ReferenceLine, ResponsiveContainer, XAxis, YAxis } from "recharts";
import { useLocale } from "#locale";
import { Frame } from "./frame";
import { Plot, Shading } from "./plot";
import { Pointer } from "./pointer";

export interface LineChartProps extends ChartSpec {
  height?: number;
  /** A drag across the chart fills in the fields `from` and `to` of the form that it is in. */
  zooms?: boolean;
}

export const USUAL_HEIGHT = 400;
const LINE_HEIGHT = 16;
const MARGIN = { top: 12, right: 24, bottom: 4, left: 0 };
/** The last period's name is centred on the right edge. */
const PERIOD_MARGIN = { ...MARGIN, right: 40 };

export function LineChart({ lines, x, y, marks, spans, height = USUAL_HEIGHT, zooms }: LineChartProps): ReactNode {
  const locale = useLocale();
  const {
    lines: drawn,
    across,
    up,
  } = useMemo(() => frameOf({ lines, x, y, marks }, locale), [lines, x, y, marks, locale]);
  const ends = useMemo(() => across.domain.map((end, index) => ({ x: end, y: up.domain[index] })), [across, up]);
  const zoom = (form: HTMLFormElement | null, span: number[]): void => {
    for (const [index, name] of ["from", "to"].entries()) {
      const field = form?.elements.namedItem(name);
      if (field instanceof HTMLInputElement)
        field.value = x.start ? addDays(x.start, span[index] + index) : `${toDigits(span[index], 4)}`;
    }
    form?.requestSubmit();
  };

  // A mark's label goes where there is more room, and below that of the mark before.
  const sideOf = (mark: number): "insideTopLeft" | "insideTopRight" =>
    mark - across.domain[0] < across.domain[1] - mark ? "insideTopLeft" : "insideTopRight";

  return (
    <Frame title={y.title} legend={legendOf(lines)}>
      <ResponsiveContainer height={height}>
        <ComposedChart data={ends} margin={x.period ? PERIOD_MARGIN : MARGIN} accessibilityLayer={false}>
          <CartesianGrid vertical={false} stroke="var(--rule)" />
          <XAxis
            dataKey="x"
            type="number"
            scale={x.log ? "log" : "linear"}
            domain={across.domain}
            ticks={across.ticks}
            tickFormatter={across.label}
            allowDataOverflow
            height={48}
            stroke="var(--muted)"
            label={{ value: x.title, position: "insideBottom", fill: "var(--muted)" }}
          />
          <YAxis
            dataKey="y"
            type="number"
            scale={y.log ? "log" : "linear"}
            domain={up.domain}
            ticks={up.ticks}
            tickFormatter={up.label}
            allowDataOverflow
            width={68}
            padding={{ bottom: 4 }}
            axisLine={false}
            tickLine={false}
            stroke="var(--muted)"
          />
          {marks?.map(({ label, ...place }, index) => (
            <ReferenceLine
              key={label}
              {...place}
              stroke="var(--muted)"
              strokeDasharray="2 4"
              label={{
                value: label,
                position: place.x === undefined ? "insideTopRight" : sideOf(place.x),
                dy: place.x === undefined ? 0 : LINE_HEIGHT * index,
                fill: "var(--muted)",
              }}
            />
          ))}
          {spans && <Shading spans={spans} across={across.domain} up={up.domain} />}
          <Plot lines={drawn} floor={up.domain[0]} />
          <Pointer lines={lines} x={x} title={y.title} domain={across.domain} onDrag={zooms ? zoom : undefined} />
        </ComposedChart>
      </ResponsiveContainer>
    </Frame>
  );
}
