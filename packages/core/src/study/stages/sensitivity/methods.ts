import { byName, message, type Warning } from "@wabah/base";
import { type Diagnosis, inSequence } from "../../../methods/sensitivity/diagnosis";
import { METHODS, type MethodName } from "../../../methods/sensitivity/list";
import type { Part, Plan, Sampling } from "../../../methods/sensitivity/method";
import { namesOf } from "../../../model/model";
import { comparingOutcomes } from "../../../simulation/baseline";
import { solvesPerChunk, type Work } from "../../spine/work";
import { drawRows, drawTrial, variedSolver } from "../uncertainty/draws";
import { byPosition } from "../vary/correlations";
import type { VariedStudy } from "../vary/inputs";

export interface SensitivityStudy extends VariedStudy {
  /** The size of each method, which is 0 for one that was not asked for. */
  sensitivity: Record<MethodName, number> & { tornado: boolean };
  /** The position of the scenario whose outcomes it explains. */
  explained: number;
}

export const METHOD_NAMES = Object.keys(METHODS) as MethodName[];

function planOf({ sensitivity, vary, correlations: pairs, protocol, seed }: SensitivityStudy, name: MethodName): Plan {
  const correlations = byPosition(pairs, namesOf(vary));
  return { size: sensitivity[name], inputs: vary.length, outcomes: protocol.outcomes.length, seed, correlations };
}

/** Solves the scenario at the points that a method asks for. */
export function methodWork(name: MethodName): Work<SensitivityStudy, Part> {
  const method: Sampling<object> = METHODS[name];
  return {
    name,
    solves: (study) => method.solves(planOf(study, name)),
    spans: (study) => (study.sensitivity[name] > 0 ? method.spans(planOf(study, name), solvesPerChunk(study)) : []),
    compute(workshop, span) {
      const { study, kept } = workshop;
      const sampler = kept(name, () =>
        method.sampler(planOf(study, name), (design, from, to) =>
          variedSolver(workshop, study.explained)(drawRows(study, design, from, to)),
        ),
      );
      return sampler(span);
    },
    trial: drawTrial,
  };
}

/** The outcomes that set the explained scenario against itself. */
export function selfCompared({ explained, protocol }: SensitivityStudy): Set<string> {
  return explained === 0 ? comparingOutcomes(protocol) : new Set();
}

export interface MethodFindings {
  /** By outcome, and then by input. */
  indices: Record<string, Record<string, object>>;
  diagnoses: Record<string, Diagnosis>;
  warnings: Warning[];
}

export function methodFindings(study: SensitivityStudy, name: MethodName, parts: readonly Part[]): MethodFindings {
  const method: Sampling<object> = METHODS[name];
  const [inputs, outcomes] = [namesOf(study.vary), namesOf(study.protocol.outcomes)];
  const results = method.analyse(planOf(study, name), parts);
  const idle = selfCompared(study);
  const warnings = results.flatMap(({ indices, diagnosis: { converged, remarks = [] } }, at) => {
    if (idle.has(outcomes[at])) return [];
    const values = { method: METHODS[name].name, outcome: outcomes[at], note: inSequence(remarks) };
    if (!converged) return [message("not-converged/sensitivity", values)];
    return Object.values(indices[0])[0] === null ? [message("constant-outcome", values)] : [];
  });
  return {
    indices: byName(
      outcomes,
      results.map(({ indices }) => byName(inputs, indices)),
    ),
    diagnoses: byName(
      outcomes,
      results.map(({ diagnosis }) => diagnosis),
    ),
    warnings,
  };
}
