import type { Locale } from "@wabah/base";
import type { Archive } from "@wabah/store";
import { type Block, type Chart, joined } from "./blocks";
import { MOST_LINES } from "./chart";
import { type Curves, curvesOf } from "./curves";
import type { Lineup } from "./lineup/entrants";
import { blocksOf } from "./result";

export type LinesChart = Extract<Chart, { kind: "lines" }>;

/** The one chart that stands for a result: the first with lines that its page shows. */
export function openingChart(archive: Archive, lineup: Lineup, locale: Locale): LinesChart | undefined {
  if (lineup.runs.some(({ findings }) => findings.summary.each)) return undefined;
  const { lead } = blocksOf(lineup, { locale, mostRows: MOST_LINES, mostGroups: MOST_LINES });
  const own = unfolded(lead).find((block) => block.kind === "lines");
  return own ?? chartOf(curvesOf(archive, lineup.entrants, {}, locale));
}

export function chartOf(curves: Curves | undefined): LinesChart | undefined {
  return curves && { kind: "lines", spec: curves.chart, height: 320, note: joined(...curves.notes) };
}

/** What a reader sees without unfolding anything, in order. */
export function unfolded(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => (block.kind === "section" || block.kind === "row" ? unfolded(block.blocks) : block));
}
