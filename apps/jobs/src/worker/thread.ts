import { ComputationError } from "@wabah/core";
import { chunkComputer, type PinnedInputs, studyFromInputs } from "@wabah/core/workbench";
import type { Answer, Task } from "./executor";

/** A thread gets many chunks of one study in a row, and compiles it once. */
let current: { inputs: PinnedInputs; compute: ReturnType<typeof chunkComputer> } | undefined;

export default function answer({ inputs, chunk }: Task): Answer {
  if (current?.inputs.study !== inputs.study || current.inputs.model !== inputs.model) {
    current = { inputs, compute: chunkComputer(studyFromInputs(inputs)) };
  }
  try {
    return { result: current.compute(chunk) };
  } catch (error) {
    if (error instanceof ComputationError) return { failure: error.failure };
    throw error;
  }
}
