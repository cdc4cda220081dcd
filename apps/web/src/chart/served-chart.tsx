import type { ReactNode } from "react";
import type { LineChartProps } from "./line-chart";
import { PackedChart } from "./packed-chart";
import { packed } from "./packing";

/** A `LineChart` whose points come from the server. */
export function ServedChart({ lines, ...chart }: LineChartProps): ReactNode {
  return <PackedChart {...chart} lines={lines.map(packed)} />;
}
