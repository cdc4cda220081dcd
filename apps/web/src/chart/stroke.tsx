import type { ReactNode } from "react";

export interface Stroke {
  color: string;
  dash?: string;
}

const HUES = 8;
const DASHES = [undefined, "7 4", "2 3", "11 3 2 3", "14 6", "4 6"];

/** A scenario's colour follows its place in its own run, so it is the same on every page. Runs differ by dash. */
export function strokeOf(position: number, runIndex = 0): Stroke {
  const lap = Math.floor(Math.max(0, position - 1) / HUES);
  return {
    color: position === 0 ? "var(--baseline)" : `var(--hue-${((position - 1) % HUES) + 1})`,
    dash: DASHES[(runIndex + lap) % DASHES.length],
  };
}

export function Swatch({ color, dash }: Stroke): ReactNode {
  return (
    <svg className="swatch" width="24" height="10" aria-hidden="true">
      <line x1="0" x2="24" y1="5" y2="5" stroke={color} strokeWidth="3" strokeDasharray={dash} />
    </svg>
  );
}
