import type { Stroke } from "@wabah/reports/chart";
import type { ReactNode } from "react";

export function Swatch({ color, dash, dots }: Stroke): ReactNode {
  return (
    <svg className="swatch" width="24" height="10" aria-hidden="true">
      {dots === "only" ? (
        <circle cx="12" cy="5" r="3.5" fill={color} />
      ) : (
        <line x1="0" x2="24" y1="5" y2="5" stroke={color} strokeWidth="3" strokeDasharray={dash} />
      )}
    </svg>
  );
}
