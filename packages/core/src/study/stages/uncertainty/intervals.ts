import { byName, spansOf } from "@wabah/base";
import type { Batch } from "../../../batch/batch";
import { outcomeColumn } from "../../../batch/outcomes";
import { type Summary, summaryOf } from "../../../methods/probability/summary";
import { namesOf } from "../../../model/model";
import { solvesPerChunk, type Work } from "../../spine/work";
import { variantCount } from "../scenarios/variants";
import type { VariedStudy } from "../vary/inputs";
import { drawTrial, solveDraws, solvedDraws, type UncertainStudy } from "./draws";

export interface Spread {
  /** With uncertainty or chance: of each outcome, and of its difference from the baseline's in the same draw. */
  intervals?: Record<string, Summary>;
  differences?: Record<string, Summary>;
}

/** The outcomes of every draw for every variant. Draw `n` is the same for all of them. */
export const drawWork: Work<UncertainStudy, Batch> = {
  name: "uncertainty",
  solves: (study) => variantCount(study) * solvedDraws(study),
  spans(study) {
    const size = solvesPerChunk(study);
    return Array.from({ length: variantCount(study) }, (_, index) =>
      spansOf(solvedDraws(study), size, index * study.uncertainty),
    ).flat();
  },
  compute(workshop, [from, to]) {
    const first = from % workshop.study.uncertainty;
    return solveDraws(workshop, (from - first) / workshop.study.uncertainty, first, first + to - from);
  },
  trial: drawTrial,
};

/** For each variant, the spread of its outcomes, and of their differences from the baseline's draw by draw. */
export function intervalsOf(study: VariedStudy, batches: readonly Batch[]): Spread[] {
  const names = namesOf(study.protocol.outcomes);
  const each = batches.length / variantCount(study);
  const columnsOf = (index: number): Float64Array[] =>
    names.map((_, outcome) => outcomeColumn(batches.slice(index * each, (index + 1) * each), names.length, outcome));
  const summarise = (columns: readonly Float64Array[]): Record<string, Summary> =>
    byName(
      names,
      columns.map((column) => summaryOf(column)),
    );
  const baseline = variantCount(study) > 1 ? columnsOf(0) : [];
  return Array.from({ length: variantCount(study) }, (_, index) => {
    const columns = columnsOf(index);
    const differences =
      index === 0
        ? undefined
        : summarise(columns.map((column, outcome) => column.map((value, draw) => value - baseline[outcome][draw])));
    return { intervals: summarise(columns), differences };
  });
}
