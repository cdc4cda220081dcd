import { about, byName, ComputationError, orNull, spansOf, type Warning } from "@wabah/base";
import { namesOf } from "../../../model/model";
import { settingFaults } from "../../../model/settings";
import { changeFaults, lateWarnings } from "../../../simulation/changes";
import { heldValueWarnings } from "../../../simulation/held-values";
import { outputTimes } from "../../../simulation/protocol";
import type { Work } from "../../spine/work";
import { solveBesideBaseline } from "./baseline";
import { judge } from "./published";
import { putOffWarnings } from "./put-off";
import { type SolvedVariant, valuesFor, variantResult } from "./result";
import { chartedVariants, type ScenarioStudy, variantAt } from "./variants";

export interface SolvedScenario {
  /** Its place among the variants. */
  index: number;
  result: SolvedVariant;
  curves: Float64Array[];
  warnings: Warning[];
}

/** Solves the variants whose curves are kept. */
export const curveWork: Work<ScenarioStudy, SolvedScenario[]> = {
  name: "scenarios",
  solves: (study) => (study.sweep.length > 0 ? 0 : study.scenarios.length),
  spans: (study) => spansOf(chartedVariants(study).length, 16),
  compute: ({ study }, [from, to]) =>
    chartedVariants(study)
      .slice(from, to)
      .flatMap((index) => solveVariant(study, index) ?? []),
  trial: ({ study }) => [() => solveVariant(study, 0), 1],
  effort: (study) => chartedVariants(study).length,
};

/** A point of a sweep that fails is reported with the sweep. A scenario that fails, fails the run. */
export function solveVariant(study: ScenarioStudy, index: number): SolvedScenario | undefined {
  const { protocol } = study;
  const variant = variantAt(study, index);
  const { changes, published } = variant.scenario;
  const values = valuesFor(study, variant);
  // Published figures ride along as outcomes, under names that no expression can spell.
  const figures = published.map(({ expr }, at) => ({ name: `published ${at}`, expr }));
  const solved = solveBesideBaseline(study, { ...protocol, outcomes: [...protocol.outcomes, ...figures] }, variant);
  try {
    // The study was checked with the values from before its fit or its sweep.
    const [fault] = [
      ...settingFaults(protocol.model, values.settings).map(([, found]) => found),
      ...changeFaults(protocol.model, changes, values.parameters),
    ];
    if (fault) throw new ComputationError(about(fault, "about/fault", { fault }));
    const curves = solved.series(outputTimes(protocol));
    const computed = solved.outcomes();
    const verdicts = published.map((figure, at) => judge(figure, orNull(computed[protocol.outcomes.length + at])));
    const result = {
      ...variantResult(study, variant, values, computed, solved),
      published: byName(namesOf(published), verdicts),
    };
    // A sweep of a day may well run past the last, and shows that itself.
    const late = study.sweep.length > 0 ? [] : lateWarnings(protocol.model, changes, values.parameters, protocol.days);
    const held = heldValueWarnings(protocol.model, changes, solved.firings(), protocol.days);
    const isBaseline = variant.scenario === study.scenarios[0];
    const rival = { changes, own: values.settings, settings: variant.settings };
    const putOff = isBaseline ? [] : putOffWarnings(study, protocol, rival, solved);
    return { index, result, curves, warnings: [...late, ...held, ...solved.warnings(), ...putOff] };
  } catch (error) {
    if (!(error instanceof ComputationError)) throw error;
    if (study.sweep.length > 0) return undefined;
    const { failure } = error;
    throw new ComputationError({
      ...failure,
      ...about(failure, "about/scenario", { name: variant.name, failure }),
    });
  }
}
