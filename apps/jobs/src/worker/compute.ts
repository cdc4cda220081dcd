import { setMaxListeners } from "node:events";
import { ComputationError, type StudyResult } from "@wabah/core";
import { assembleResult, type ChunkResult, type PinnedInputs, planStudy, studyFromInputs } from "@wabah/core/workbench";
import type { Executor } from "./executor";

/** Computes a study chunk by chunk. If several chunks fail, the failure is that of the first in the plan. */
export async function computeStudy(
  inputs: PinnedInputs,
  executor: Executor,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<StudyResult> {
  const study = studyFromInputs(inputs);
  const plan = planStudy(study);
  const results: ChunkResult[] = [];
  const failures: ComputationError[] = [];
  let [next, done] = [0, 0];

  const lane = async (): Promise<void> => {
    while (next < plan.length && failures.length === 0) {
      const index = next++;
      const answer = await executor.compute({ inputs, chunk: plan[index] }, signal);
      if ("failure" in answer) failures[index] = new ComputationError(answer.failure);
      else results[index] = answer.result;
      onProgress(++done / plan.length);
    }
  };
  setMaxListeners(0, signal);
  await Promise.all(Array.from({ length: executor.capacity }, lane));
  const failure = failures.find(Boolean);
  if (failure) throw failure;
  return assembleResult(study, results);
}
