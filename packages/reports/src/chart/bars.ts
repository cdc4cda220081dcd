import { type Axis, extent, linearAxis } from "./ticks";

export interface BarSeries {
  label: string;
  color: string;
  /** One for each category. */
  values: (number | null)[];
  intervals?: (readonly [number, number] | null)[];
}

/** Horizontal bars from zero, with a whisker for each interval. */
export interface BarSpec {
  title: string;
  axisTitle: string;
  categories: string[];
  series: BarSeries[];
}

export function barAxis(series: readonly BarSeries[]): Axis {
  const ends = series.flatMap(({ values, intervals = [] }) => [...values, ...intervals.flatMap((own) => own ?? [])]);
  return linearAxis(extent([0, ...ends]), true);
}

/** In pixels. */
const [THINNEST, MOST_INK] = [4, 400];

/** How much of a row each bar takes. Many bars get less than the `usual`, so that the chart stays within a screen. */
export function barThickness({ categories, series }: Pick<BarSpec, "categories" | "series">, usual: number): number {
  return Math.max(THINNEST, Math.min(usual, Math.floor(MOST_INK / (categories.length * series.length))));
}
