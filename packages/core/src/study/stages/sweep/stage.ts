import { complaint, listOf, message } from "@wabah/base";
import { namesOf } from "../../../model/model";
import type { Stage } from "../../spine/stage";
import { feltInputs } from "../fit/search";
import { warnOfOverridden } from "../scenarios/conflicts";
import { curveWork } from "../scenarios/solve";
import type { ScenarioStudy, SweepAxis } from "../scenarios/variants";
import { checkSweep, sweepKeys } from "./check";
import { type GridPoint, gridWork } from "./solve";

export interface SweepSummary {
  /** Results run through `scenarios`, and within each through the grid, with the last axis fastest. */
  sweep?: { axes: SweepAxis[]; scenarios: string[] };
}

/** Runs each scenario at every point of a grid. */
export const sweepStage: Stage<typeof sweepKeys, ScenarioStudy, SweepSummary, GridPoint> = {
  name: "sweep",
  keys: sweepKeys,
  check: (checker, spec, study) => ({ sweep: checkSweep(checker, spec, study) }),
  moves: ({ sweep }) => sweep.map(({ name }) => [name, ["sweep", name]]),
  settle(checker, study) {
    if (study.sweep.length > 0 && study.scenarios.some(({ published }) => published.length > 0))
      checker.refuse({ path: ["sweep"], ...complaint("conflict/published-sweep") });
    warnOfOverridden(checker, study, namesOf(study.sweep));
  },
  work: [gridWork],
  conclude(study, parts) {
    const { sweep, scenarios } = study;
    const ends = sweep.map(({ name, values }) => ({ name, values: [Math.min(...values), Math.max(...values)] }));
    const felt = feltInputs(study, ends);
    // Only the variants that have curves were solved one by one, and know when their events fired.
    const charted = new Map(parts(curveWork).flatMap((solved) => solved.map(({ index, result }) => [index, result])));
    const withEvents = (result: GridPoint, index: number): GridPoint => {
      const { events, moreEvents, finalValues } = charted.get(index) ?? {};
      return events ? { ...result, events, moreEvents, finalValues } : result;
    };
    return {
      summary: { sweep: sweep.length > 0 ? { axes: [...sweep], scenarios: namesOf(scenarios) } : undefined },
      scenarios: parts(gridWork)
        .flatMap(({ results }) => results)
        .map(withEvents),
      samples: { sweep: parts(gridWork) },
      warnings: felt.length > 0 ? [message("ignores-data/sweep", { names: listOf(felt) })] : [],
    };
  },
};
