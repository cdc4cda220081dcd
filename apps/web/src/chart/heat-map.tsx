import { extent } from "@wabah/reports/chart";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Scroll } from "../shell/blocks";
import { contourOf } from "./contour";
import { Frame } from "./frame";

interface HeatMapProps {
  title: string;
  x: { title: string; values: number[] };
  y: { title: string; values: number[] };
  /** Rows from the lowest `y` up, with NaN for a point that has none. */
  values: number[][];
  r0: number[][];
}

const PLOT = { left: 84, top: 8, width: 620, height: 400 };
/** From light to dark, so that the order reads without colour too. */
const RAMP = ["#f7f4d0", "#a6d8b4", "#3fa3b5", "#265b9c", "#141c4f"];

export function HeatMap({ title, x, y, values, r0 }: HeatMapProps): ReactNode {
  const { t, number } = useLocale();
  const [low, high] = extent(values.flat().filter(Number.isFinite));
  const [cellWidth, cellHeight] = [PLOT.width / x.values.length, PLOT.height / y.values.length];
  const across = (column: number): number => PLOT.left + (column + 0.5) * cellWidth;
  const down = (row: number): number => PLOT.top + PLOT.height - (row + 0.5) * cellHeight;
  const ticks = (axis: number[]): [number, number][] =>
    [...axis.entries()].filter(([index]) => index % Math.ceil(axis.length / 7) === 0);
  const contour = contourOf(r0, 1)
    .map((ends) => `M${ends.map(([column, row]) => `${across(column)} ${down(row)}`).join("L")}`)
    .join("");
  const [least, most] = extent(r0.flat().filter(Number.isFinite));
  const bottom = PLOT.top + PLOT.height;
  const key = PLOT.left + PLOT.width + 20;

  return (
    <>
      <Frame title={title}>
        <Scroll>
          <svg
            className="heat-map"
            viewBox={`0 0 ${key + 90} ${bottom + 52}`}
            role="img"
            aria-label={t("{y} by {x}", { y: title, x: `${x.title}; ${y.title}` })}
          >
            {y.values.flatMap((up, row) =>
              x.values.map((along, column) => (
                <rect
                  key={`${up} ${along}`}
                  className="cell"
                  x={across(column - 0.5)}
                  y={down(row + 0.5)}
                  width={cellWidth}
                  height={cellHeight}
                  fill={shade((values[row][column] - low) / (high - low || 1))}
                >
                  <title>{`${x.title}: ${number(along, 4)}\n${y.title}: ${number(up, 4)}\n${title}: ${number(values[row][column], 4)}\nR0: ${number(r0[row][column], 4)}`}</title>
                </rect>
              )),
            )}
            {contour && <path className="halo" d={contour} />}
            {contour && <path className="contour" d={contour} />}
            {ticks(x.values).map(([column, value]) => (
              <text key={column} x={across(column)} y={bottom + 18} textAnchor="middle">
                {number(value)}
              </text>
            ))}
            {ticks(y.values).map(([row, value]) => (
              <text key={row} x={PLOT.left - 8} y={down(row) + 4} textAnchor="end">
                {number(value)}
              </text>
            ))}
            <text x={PLOT.left + PLOT.width / 2} y={bottom + 42} textAnchor="middle">
              {x.title}
            </text>
            <text transform={`translate(14 ${PLOT.top + PLOT.height / 2}) rotate(-90)`} textAnchor="middle">
              {y.title}
            </text>
            <linearGradient id="ramp" x1="0" y1="1" x2="0" y2="0">
              {RAMP.map((color, index) => (
                <stop key={color} offset={index / (RAMP.length - 1)} stopColor={color} />
              ))}
            </linearGradient>
            <rect x={key} y={PLOT.top} width="14" height={PLOT.height} fill="url(#ramp)" />
            {[0, 0.25, 0.5, 0.75, 1].map((share) => (
              <text key={share} x={key + 20} y={bottom - share * PLOT.height + 4}>
                {number(low + share * (high - low))}
              </text>
            ))}
          </svg>
        </Scroll>
      </Frame>
      {r0.flat().some(Number.isFinite) && (
        <p className="note">
          {contour ? t("The orange line is where R0 = 1.") : t("There is no R0 = 1 contour here.")}{" "}
          {t("R0 runs from {low} to {high}.", { low: number(least), high: number(most) })}
        </p>
      )}
    </>
  );
}

function shade(share: number): string {
  if (Number.isNaN(share)) return "var(--rule)";
  const position = share * (RAMP.length - 1);
  const index = Math.min(Math.floor(position), RAMP.length - 2);
  return `color-mix(in srgb, ${RAMP[index + 1]} ${Math.round(100 * (position - index))}%, ${RAMP[index]})`;
}
