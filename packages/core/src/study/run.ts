import { outputTimes } from "../simulation/protocol";
import { describeStudy } from "./describe";
import type { StudyResult } from "./result";
import { type SolvedScenario, scenarioWarnings, solveScenario } from "./scenarios";
import type { Study } from "./study";

/** A range of one stage's work. Its result depends on the study and the range alone, wherever it is computed. */
export interface Chunk {
  stage: "scenarios";
  from: number;
  to: number;
}

export type ChunkResult = SolvedScenario[];

const SCENARIOS_PER_CHUNK = 16;

export function planStudy({ scenarios }: Study): Chunk[] {
  const chunks: Chunk[] = [];
  for (let from = 0; from < scenarios.length; from += SCENARIOS_PER_CHUNK) {
    chunks.push({ stage: "scenarios", from, to: Math.min(from + SCENARIOS_PER_CHUNK, scenarios.length) });
  }
  return chunks;
}

export function chunkComputer(study: Study): (chunk: Chunk) => ChunkResult {
  return ({ from, to }) => study.scenarios.slice(from, to).map((scenario) => solveScenario(study, scenario));
}

/** `results` follow the order of the plan. */
export function assembleResult(study: Study, results: readonly ChunkResult[]): StudyResult {
  const solved = results.flat();
  return {
    summary: { ...describeStudy(study), warnings: [...study.warnings, ...scenarioWarnings(solved)] },
    scenarios: solved.map(({ result }) => result),
    time: outputTimes(study.protocol),
    curves: solved.map(({ curves }) => curves),
  };
}

/** Runs a study on the calling thread. */
export function runStudy(study: Study): StudyResult {
  return assembleResult(study, planStudy(study).map(chunkComputer(study)));
}
