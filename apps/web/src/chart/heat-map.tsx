"use client";

import { drawHeatMap, HEAT_MAP_SIZE, type HeatMapSpec, RAMP } from "@wabah/reports/chart";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useLocale } from "#locale";
import { useIsInBrowser } from "../shell/bulky";
import { Frame } from "./frame";

/** A map may have 6,400 cells, and drawing them all would keep the server from everyone else for a second. */
const MOST_SERVED_CELLS = 200;

export function HeatMap(spec: HeatMapSpec): ReactNode {
  const isDrawn = useIsInBrowser() || spec.x.values.length * spec.y.values.length <= MOST_SERVED_CELLS;
  return (
    <Frame title={spec.title}>
      {isDrawn ? (
        <Drawing {...spec} />
      ) : (
        <svg className="heat-map" viewBox={`0 0 ${HEAT_MAP_SIZE.width} ${HEAT_MAP_SIZE.height}`} aria-hidden />
      )}
    </Frame>
  );
}

function Drawing(spec: HeatMapSpec): ReactNode {
  const drawing = useRef<SVGSVGElement>(null);
  const [room, setRoom] = useState(HEAT_MAP_SIZE.width);
  // It is drawn again for a narrow screen, where shrinking it would make its figures unreadable.
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setRoom(Math.min(HEAT_MAP_SIZE.width, Math.round(contentRect.width) || Infinity)),
    );
    observer.observe(drawing.current as Element);
    return () => observer.disconnect();
  }, []);
  const { viewBox, description, cells, contour, key, texts } = drawHeatMap(spec, useLocale(), room);
  return (
    <svg ref={drawing} className="heat-map" viewBox={viewBox} role="img" aria-label={description}>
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
