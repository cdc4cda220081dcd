import type { Block } from "../blocks";

export const SMALL_HEIGHT = 220;
/** Of each kind, with the doubtful estimates first. */
export const MOST_CHARTS = 8;

/** Small charts side by side, with a note under the last. */
export function gallery(charts: readonly Extract<Block, { kind: "lines" }>[], note: string): Block {
  return { kind: "row", blocks: charts.map((chart, at) => (at === charts.length - 1 ? { ...chart, note } : chart)) };
}
