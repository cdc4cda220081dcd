import { orNull, spansOf } from "@wabah/base";
import { fieldOf } from "../../../analysis/field";
import { basicReproduction } from "../../../analysis/r0";
import type { SampleReport } from "../../../batch/report";
import { hasReproductionNumber, namesOf } from "../../../model/model";
import { parametersOn } from "../../../simulation/changes";
import type { Work } from "../../spine/work";
import { baselineTrial, rowSolver } from "../scenarios/batches";
import { type SolvedVariant, valuesFor, variantResult } from "../scenarios/result";
import { gridSize, type ScenarioStudy, variantAt, variantCount } from "../scenarios/variants";

export interface GridPoint extends SolvedVariant {
  /** In a sweep, R0 with the parameters of the first day. */
  r0?: number | null;
}

const POINTS_PER_CHUNK = 256;

/** The outcomes and R0 of each scenario at every point of the grid. */
export const gridWork: Work<ScenarioStudy, { results: GridPoint[]; report: SampleReport }> = {
  name: "sweep",
  solves: (study) => (study.sweep.length > 0 ? variantCount(study) : 0),
  spans: (study) =>
    study.sweep.length > 0
      ? study.scenarios.flatMap((_, index) => spansOf(gridSize(study), POINTS_PER_CHUNK, index * gridSize(study)))
      : [],
  compute(workshop, [from, to]) {
    const { study } = workshop;
    const { model, outcomes: formulas } = study.protocol;
    const variants = Array.from({ length: to - from }, (_, index) => variantAt(study, from + index));
    const [{ scenario }] = variants;
    const solve = rowSolver(workshop, scenario, namesOf(study.sweep));
    const { outcomes, report } = solve(Float64Array.from(variants.flatMap(({ point }) => point)));
    const results = variants.map((variant, index) => {
      const values = valuesFor(study, variant);
      const result = variantResult(
        study,
        variant,
        values,
        outcomes.subarray(index * formulas.length, (index + 1) * formulas.length),
      );
      if (!hasReproductionNumber(model)) return result;
      const day = study.protocol.from ?? 0;
      const parameters = parametersOn(model, scenario.changes, values.parameters, day);
      const field = workshop.kept("field", () => fieldOf(model));
      return { ...result, r0: orNull(basicReproduction(field, { state: values.initial, parameters, day }).value) };
    });
    return { results, report };
  },
  trial: baselineTrial,
};
