import { ComputationError } from "@wabah/base";
import { type BatchSolver, batchSolvers } from "../../../batch/batch";
import { asCompared, pairedRows } from "../../../batch/paired";
import { assign } from "../../../model/settings";
import { type Settings, valuesOf } from "../../../model/values";
import { type Comparison, comparisonOf } from "../../../simulation/baseline";
import type { Change } from "../../../simulation/changes";
import { buildProgram } from "../../../simulation/program";
import type { Protocol } from "../../../simulation/protocol";
import { type Solved, simulatorFor } from "../../../simulation/simulator";
import type { ScenarioStudy, Variant } from "./variants";

/** Solves one variant for a protocol's outcomes. They read the baseline at the same point of the sweep. */
export function solveBesideBaseline(study: ScenarioStudy, protocol: Protocol, { scenario, settings }: Variant): Solved {
  const comparison = scenario === study.scenarios[0] ? undefined : comparisonOf(protocol);
  const own = assign(protocol.model, settings, scenario.assignments);
  if (!comparison) return simulatorFor(buildProgram(protocol, scenario.changes))(valuesOf(protocol.model, own));
  const { taking, inputs, inputsFrom } = comparison;
  const given = inputsFrom(baselineOutcomes(study, comparison, settings));
  const all = new Map([...own, ...inputs.map((name, at) => [name, given[at]] as const)]);
  return simulatorFor(buildProgram(taking, scenario.changes))(valuesOf(taking.model, all));
}

/** For a search, which moves `inputs` from `settings` while the baseline stays as the study has it. */
export function searchSolver(
  study: ScenarioStudy,
  protocol: Protocol,
  changes: readonly Change[],
  settings: Settings,
  inputs: readonly string[],
): BatchSolver {
  const comparison = comparisonOf(protocol);
  const space = { settings, inputs: [...inputs, ...(comparison?.inputs ?? [])], assignments: new Map() };
  const solve = batchSolvers(buildProgram(comparison?.taking ?? protocol, changes))(space);
  if (!comparison) return solve;
  const given = baselineOutcomes(study, comparison, study.settings);
  return (rows) => asCompared(comparison, solve(pairedRows(comparison, rows, inputs.length, given)));
}

/** A baseline that cannot be solved says so itself, and here has no values. */
function baselineOutcomes({ scenarios }: ScenarioStudy, { giving }: Comparison, settings: Settings): Float64Array {
  const [{ changes, assignments }] = scenarios;
  const values = valuesOf(giving.model, assign(giving.model, settings, assignments));
  try {
    return simulatorFor(buildProgram(giving, changes))(values).outcomes();
  } catch (error) {
    if (error instanceof ComputationError) return new Float64Array(giving.outcomes.length).fill(Number.NaN);
    throw error;
  }
}
