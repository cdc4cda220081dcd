import { unlessItFails } from "@wabah/base";
import { type BatchSolver, batchSolvers } from "../../../batch/batch";
import { asCompared, pairedRows } from "../../../batch/paired";
import type { Change } from "../../../model/change";
import { assign } from "../../../model/settings";
import { type Settings, valuesOf } from "../../../model/values";
import { type Comparison, comparisonOf } from "../../../simulation/baseline";
import { buildProgram } from "../../../simulation/program";
import type { Protocol } from "../../../simulation/protocol";
import { type Solved, simulatorFor } from "../../../simulation/simulator";
import type { ScenarioStudy, Variant } from "./variants";

/** Solves one variant for a protocol's outcomes. They read the baseline at the same point of the sweep. */
export function solveBesideBaseline(
  study: ScenarioStudy,
  protocol: Protocol,
  { scenario, settings }: Pick<Variant, "scenario" | "settings">,
): Solved {
  const { changes, assignments } = scenario;
  const simulate =
    scenario === study.scenarios[0]
      ? simulatorOf(protocol, changes)
      : comparedSimulator(study, protocol, changes, settings);
  return simulate(assign(protocol.model, settings, assignments));
}

/** For any scenario but the baseline, which is solved once, on top of `shared`. */
export function comparedSimulator(
  study: ScenarioStudy,
  protocol: Protocol,
  changes: readonly Change[],
  shared: Settings,
): (settings: Settings) => Solved {
  const comparison = comparisonOf(protocol);
  if (!comparison) return simulatorOf(protocol, changes);
  const { taking, inputs, inputsFrom } = comparison;
  const given = inputsFrom(baselineOutcomes(study, comparison, shared)).map(
    (value, at) => [inputs[at], value] as const,
  );
  const simulate = simulatorOf(taking, changes);
  return (settings) => simulate(new Map([...settings, ...given]));
}

function simulatorOf(protocol: Protocol, changes: readonly Change[]): (settings: Settings) => Solved {
  const simulate = simulatorFor(buildProgram(protocol, changes));
  return (settings) => simulate(valuesOf(protocol.model, settings));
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
  const solve = (): Float64Array =>
    simulatorOf(giving, changes)(assign(giving.model, settings, assignments)).outcomes();
  return unlessItFails(solve) ?? new Float64Array(giving.outcomes.length).fill(Number.NaN);
}
