"use client";

import { drawHeatMap, HEAT_MAP_BOX, type HeatMapSpec, RAMP } from "@wabah/reports/chart";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { useIsInBrowser } from "../shell/bulky";
import { Scroll } from "../shell/scroll";
import { Frame } from "./frame";

/** A map may have 6,400 cells, and drawing them all would keep the server from everyone else for a second. */
const MOST_SERVED_CELLS = 200;

export function HeatMap(spec: HeatMapSpec): ReactNode {
  const isDrawn = useIsInBrowser() || spec.x.values.length * spec.y.values.length <= MOST_SERVED_CELLS;
  return (
    <Frame title={spec.title}>
      <Scroll>
        {isDrawn ? <Drawing {...spec} /> : <svg className="heat-map" viewBox={HEAT_MAP_BOX} aria-hidden />}
      </Scroll>
    </Frame>
  );
}

function Drawing(spec: HeatMapSpec): ReactNode {
  const { viewBox, description, cells, contour, key, texts } = drawHeatMap(spec, useLocale());
  return (
    <svg className="heat-map" viewBox={viewBox} role="img" aria-label={description}>
      {cells.map(({ readout, ...cell }) => (
        <rect key={`${cell.x} ${cell.y}`} className="cell" {...cell}>
          <title>{readout}</title>
        </rect>
      ))}
      {contour && <path className="halo" d={contour} />}
      {contour && <path className="contour" d={contour} />}
      <linearGradient id="ramp" x1="0" y1="1" x2="0" y2="0">
        {RAMP.map((color, index) => (
          <stop key={color} offset={index / (RAMP.length - 1)} stopColor={color} />
        ))}
      </linearGradient>
      <rect {...key} fill="url(#ramp)" />
      {texts.map(({ text, transform, anchor }) => (
        <text key={transform} transform={transform} textAnchor={anchor}>
          {text}
        </text>
      ))}
    </svg>
  );
}
