import { PERIOD_DAYS, range, sumOf } from "@wabah/base";
import { normalQuantile } from "../probability/distribution";
import type { Belief } from "./filter/belief";
import type { Drift, Habit } from "./filter/drift";
import { futureOf } from "./filter/future";
import { edgeOf, type Grid } from "./grid";
import { logged } from "./pool/history";
import { JUDGED_LEADS } from "./pool/pool";
import { errorScore } from "./pool/spread";
import type { Underlying } from "./series";

/** Where the filter ended and what the pool expects, from which scenarios run on. */
export interface Outset {
  habit: Habit;
  belief: Belief;
  /** By observed column. */
  blocks: Underlying[][];
  /** By observed column, the expected rise of the count plus one, as a share, over the span that `rising` judges. */
  growth: number[];
}

/** So many pieces are a block long, and each later one is longer than the one before by this share. */
const PIECES = { even: 26, growth: 0.25 };

/** The days between which the future drift is constant. They cover the blocks of the pool, and reach `days`. */
export function piecesOf(grid: Grid, days: number): number[] {
  const rowsToBlock = grid.days === 1 ? PERIOD_DAYS.week : 1;
  const edges = [edgeOf(grid, grid.rows)];
  for (let blocks = 0; edges.length <= JUDGED_LEADS || edges[edges.length - 1] < days; ) {
    blocks += Math.ceil((1 + PIECES.growth) ** Math.max(0, edges.length - PIECES.even));
    edges.push(edgeOf(grid, grid.rows + blocks * rowsToBlock));
  }
  return edges;
}

/** The logged counts, by block and then by column, at one rank among the pool's forecasts. */
export function aimsAt(blocks: Outset["blocks"], rank: number): number[][] {
  const score = errorScore(normalQuantile(rank));
  return range(JUDGED_LEADS).map((lead) =>
    blocks.map((own) => Math.max(0.02, own[lead].centre + score * own[lead].spread)),
  );
}

/** For each column, by how much the baseline scenario's first blocks are above its forecast, in mean logged counts. */
export function baselineMisses(
  { drift, grid }: { drift: Drift; grid: Grid },
  { habit, belief, blocks }: Outset,
): number[] {
  const aims = aimsAt(blocks, 0.5);
  const { counts } = futureOf(drift, habit, belief, piecesOf(grid, 0), aims, () => 0);
  return blocks.map((_, at) => sumOf(aims.map((aim, lead) => logged(counts[lead][at]) - aim[at])) / aims.length);
}
