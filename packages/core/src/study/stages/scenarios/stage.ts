import { about, complaint, groupBy, LIMITS, listOf, message, phrase, type Warning } from "@wabah/base";
import { comparingOutcomes } from "../../../simulation/baseline";
import { warnOfDayZeroReads } from "../../../simulation/day-zero";
import { warnOfIdleChanges } from "../../../simulation/idle-changes";
import type { Stage } from "../../spine/stage";
import { checkScenarios, scenarioKeys } from "./check";
import { checkFollowers, checkScenarioValues } from "./conflicts";
import { warnOfFixedStarts } from "./fixed-starts";
import { heldInputs } from "./held-inputs";
import type { SolvedVariant } from "./result";
import { warnOfSharedPopulation } from "./shared-population";
import { curveWork, type SolvedScenario } from "./solve";
import { warnOfHiddenEstimates, warnOfHiddenScenarios, warnOfUnreadColumns, warnOfUntiedValues } from "./unfelt";
import { unfittedBaselineWarnings } from "./unfitted";
import { type ScenarioStudy, storedPoints, variantCount } from "./variants";

export interface ScenarioSummary {
  /** The positions of the scenarios that have curves. */
  charted: number[];
}

/** The curves and outcomes of each scenario. In a sweep it gives some of the curves, and the sweep all the outcomes. */
export const scenarioStage: Stage<typeof scenarioKeys, ScenarioStudy, ScenarioSummary, SolvedVariant> = {
  name: "scenarios",
  keys: scenarioKeys,
  check: (checker, spec, study) => ({ scenarios: checkScenarios(checker, spec, study), sweep: [] }),
  settle(checker, study, { spec, moved }) {
    checkScenarioValues(checker, study);
    checkFollowers(checker, study, moved);
    checker.warnings.push(...heldInputs(study));
    warnOfFixedStarts(checker, study, moved);
    const { protocol } = study;
    const changes = [...new Set(study.scenarios.flatMap((scenario) => scenario.changes))];
    warnOfIdleChanges(checker, protocol, changes);
    warnOfDayZeroReads(checker, protocol, changes);
    warnOfHiddenScenarios(checker, study);
    warnOfHiddenEstimates(checker, study);
    const staged = moved.map(([name]) => name);
    for (const { assignments } of study.scenarios)
      warnOfUntiedValues(checker, protocol.model, study.assignments, [...staged, ...assignments.keys()]);
    warnOfUnreadColumns(checker, study);
    warnOfSharedPopulation(checker, spec, study);
    const comparing = comparingOutcomes(protocol);
    const isSearched = moved.some(([, [key]]) => key === "targets" || key === "optimise");
    if (comparing.size > 0 && study.scenarios.length === 1 && !isSearched)
      checker.warnings.push(message("baseline-alone", { names: listOf(comparing) }));
    const limit = LIMITS.storedPoints;
    if (storedPoints(study) > limit) checker.refuse({ path: ["step"], ...complaint("limit/stored-points", { limit }) });
    const { model, outcomes } = protocol;
    const count = variantCount(study) * (model.parameters.length + model.compartments.length + outcomes.length);
    if (count > LIMITS.scenarioValues) {
      const path = [study.sweep.length > 0 ? "sweep" : "scenarios"];
      checker.refuse({ path, ...complaint("limit/scenario-values", { count, limit: LIMITS.scenarioValues }) });
    }
  },
  storedPoints,
  work: [curveWork],
  conclude(study, parts) {
    const solved = parts(curveWork).flat();
    return {
      summary: { charted: solved.map(({ index }) => index) },
      scenarios: study.sweep.length > 0 ? [] : solved.map(({ result }) => result),
      curves: new Map(solved.map(({ index, curves }) => [index, curves])),
      warnings: [...unfittedBaselineWarnings(study), ...scenarioWarnings(solved, solved.length)],
    };
  },
};

const MOST_WARNINGS = 50;

/** Says which scenarios each warning is about, unless it is about them all. */
export function scenarioWarnings(solved: readonly SolvedScenario[], all: number): Warning[] {
  const raised = solved.flatMap(({ result: { name }, warnings }) => warnings.map((warning) => ({ name, warning })));
  const warnings = [...groupBy(raised, ({ warning }) => warning.message).values()].map((group) => {
    const [{ warning }] = group;
    if (group.length === all) return warning;
    const names = group.map(({ name }) => phrase("about/quoted", { name }));
    return about(warning, "about/scenarios", { names: listOf(names, 5), warning });
  });
  if (warnings.length <= MOST_WARNINGS) return warnings;
  return [...groupBy(warnings, ({ code }) => code).values()].map(([warning, ...alike]) =>
    alike.length > 0 ? about(warning, "about/alike", { warning, count: alike.length }) : warning,
  );
}
