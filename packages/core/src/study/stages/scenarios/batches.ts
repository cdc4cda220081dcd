import { type BatchSolver, batchSolvers } from "../../../batch/batch";
import { asBaseline, asCompared, pairedRows, remembering } from "../../../batch/paired";
import { valuesOf } from "../../../model/values";
import { comparisonOf } from "../../../simulation/baseline";
import { buildProgram } from "../../../simulation/program";
import type { Protocol } from "../../../simulation/protocol";
import type { Trial } from "../../spine/work";
import { type Workshop, workshopFor } from "../../spine/workshop";
import type { Scenario, ScenarioStudy } from "./variants";

export const TRIAL_ROWS = 8;

/** Solves a scenario for rows of the named inputs. Its outcomes read the baseline for the same row. */
export function rowSolver(
  workshop: Workshop<ScenarioStudy>,
  scenario: Scenario,
  inputs: readonly string[],
): BatchSolver {
  const { study, kept } = workshop;
  const { protocol, settings, scenarios } = study;
  // Scenarios with the same changes share their compiled code.
  const solverOf = (own: Protocol, { changes, assignments }: Scenario, names: readonly string[]): BatchSolver => {
    const compiled = kept(own, () => workshopFor(own)).kept(changes, () => batchSolvers(buildProgram(own, changes)));
    return compiled({ settings, inputs: names, assignments });
  };
  return kept(JSON.stringify([scenario.name, inputs]), (): BatchSolver => {
    const comparison = kept(comparisonOf, () => comparisonOf(protocol));
    if (!comparison) return solverOf(protocol, scenario, inputs);
    const baseline = kept(JSON.stringify([inputs]), () =>
      remembering(solverOf(comparison.giving, scenarios[0], inputs)),
    );
    if (scenario === scenarios[0]) return (rows, recorder) => asBaseline(comparison, baseline(rows, recorder));
    const solve = solverOf(comparison.taking, scenario, [...inputs, ...comparison.inputs]);
    return (rows, recorder) =>
      asCompared(comparison, solve(pairedRows(comparison, rows, inputs.length, baseline(rows).outcomes), recorder));
  });
}

/** The baseline as it stands, solved as a batch. */
export const baselineTrial: Trial<ScenarioStudy> = (workshop) => {
  const { protocol, settings, scenarios } = workshop.study;
  const rows = new Float64Array(TRIAL_ROWS).fill(valuesOf(protocol.model, settings).initial[0]);
  const solve = rowSolver(workshop, scenarios[0], [protocol.model.compartments[0].name]);
  return [() => solve(rows), TRIAL_ROWS];
};
