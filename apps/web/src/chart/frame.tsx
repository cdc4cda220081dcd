"use client";

import type { Stroke } from "@wabah/reports/chart";
import { type ReactNode, useRef } from "react";
import { useLocale } from "#locale";
import { saveFigure } from "./save-figure";
import { Swatch } from "./swatch";

/** A figure with its title and legend, which can be saved as a picture. */
export function Frame({
  title,
  legend = [],
  children,
}: {
  title: string;
  legend?: (Stroke & { label: string })[];
  children: ReactNode;
}): ReactNode {
  const { t } = useLocale();
  const figure = useRef<HTMLElement>(null);
  return (
    <figure className="chart" ref={figure}>
      <figcaption>
        <span>{title}</span>
        {(["SVG", "PNG"] as const).map((format) => (
          <button
            key={format}
            type="button"
            className="quiet"
            aria-label={t("Download “{title}” as {format}", { title, format })}
            onClick={() => figure.current && saveFigure(figure.current, title, format)}
          >
            {format}
          </button>
        ))}
      </figcaption>
      {children}
      {legend.length > 0 && (
        <ul className="legend">
          {legend.map(({ label, color, dash, dots }) => (
            <li key={label}>
              <Swatch color={color} dash={dash} dots={dots} />
              {label}
            </li>
          ))}
        </ul>
      )}
    </figure>
  );
}
