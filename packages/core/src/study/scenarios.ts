import { listed } from "../document/suggest";
import { ComputationError, type Warning } from "../errors";
import { groupBy } from "../group-by";
import { byName, orNull } from "../json";
import { namesOf } from "../model/model";
import { valuesOf } from "../model/values";
import { buildProgram } from "../simulation/program";
import { outputTimes } from "../simulation/protocol";
import { assign } from "../simulation/settings";
import { simulatorFor } from "../simulation/simulator";
import { describeChange } from "./describe";
import { judge } from "./published";
import type { ScenarioResult } from "./result";
import type { Scenario, Study } from "./study";

export interface SolvedScenario {
  result: ScenarioResult;
  curves: Float64Array[];
  warnings: Warning[];
}

export function solveScenario({ protocol, settings: shared }: Study, scenario: Scenario): SolvedScenario {
  const { model, outcomes } = protocol;
  const { name, description, assignments, changes, published } = scenario;
  const settings = assign(model, shared, assignments);
  const values = valuesOf(model, settings);
  // Published figures ride along as outcomes, under names that no expression can spell.
  const figures = published.map(({ expr }, index) => ({ name: `published ${index}`, expr }));
  const program = buildProgram({ ...protocol, outcomes: [...outcomes, ...figures] }, changes);
  const solved = simulatorFor(program)(values);
  try {
    const curves = solved.series(outputTimes(protocol));
    const computed = Array.from(solved.outcomes(), orNull);
    const result = {
      name,
      description,
      set: Object.fromEntries([...settings].filter(([key]) => assignments.has(key))),
      values: byName(namesOf([...model.parameters, ...model.compartments]), [...values.parameters, ...values.initial]),
      changes: changes.map(describeChange),
      outcomes: byName(namesOf(outcomes), computed),
      published: byName(
        namesOf(published),
        published.map((figure, index) => judge(figure, computed[outcomes.length + index])),
      ),
    };
    return { result, curves, warnings: solved.warnings() };
  } catch (error) {
    if (!(error instanceof ComputationError)) throw error;
    throw new ComputationError({ ...error.failure, message: `Scenario "${name}": ${error.message}` });
  }
}

const MOST_WARNINGS = 50;

/** Says which scenarios each warning is about, unless it is about them all. */
export function scenarioWarnings(solved: readonly SolvedScenario[]): Warning[] {
  const raised = solved.flatMap(({ result, warnings }) =>
    warnings.map((warning) => ({ ...warning, scenario: result.name })),
  );
  const warnings = [...groupBy(raised, ({ message }) => message).values()].map((group) => {
    const [{ code, message }] = group;
    const names = listed(
      group.map(({ scenario }) => `"${scenario}"`),
      5,
    );
    return { code, message: group.length === solved.length ? message : `In ${names}: ${message}` };
  });
  if (warnings.length <= MOST_WARNINGS) return warnings;
  return [...groupBy(warnings, ({ code }) => code).values()].map(([{ code, message }, ...alike]) => ({
    code,
    message: alike.length > 0 ? `${message} There are ${alike.length} more warnings like this.` : message,
  }));
}
