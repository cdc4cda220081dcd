import { setMaxListeners } from "node:events";
import { ComputationError, range } from "@wabah/base";
import type { StudyResult } from "@wabah/core";
import {
  assembleResult,
  type ChunkResult,
  inputsForChunks,
  nextRound,
  type Round,
  studyFromInputs,
} from "@wabah/core/workbench";
import { type Archive, type Claim, keepChunk, keptChunks, keptPositions } from "@wabah/store";
import type { Executor } from "../executors/executor";

export interface Turn {
  archive: Archive;
  executor: Executor;
  claim: Claim;
  signal: AbortSignal;
  /** Asked before each chunk. */
  shouldYield(): boolean;
  onProgress?(share: number): void;
}

/**
 * Computes the chunks that the archive lacks, and returns the result once it has them all. It returns nothing if it
 * yields or loses its lease first. If several chunks fail, the failure is that of the first in the plan.
 */
export async function takeTurn({
  archive,
  executor,
  claim,
  signal,
  shouldYield,
  onProgress,
}: Turn): Promise<StudyResult | undefined> {
  const study = studyFromInputs(claim.inputs);
  const inputs = inputsForChunks({ study, inputs: claim.inputs });
  const kept = keptPositions(archive, claim.run);
  const failures: ComputationError[] = [];
  let isHeld = true;
  setMaxListeners(0, signal);

  /** Whether the archive now has all its chunks. `first` is the position of its first in the whole plan. */
  const computeRound = async ({ chunks, carried, later }: Round, first: number): Promise<boolean> => {
    const total = first + chunks.length + later.flat().length;
    const positions = range(chunks.length).map((offset) => first + offset);
    const missing = (): number[] => positions.filter((position) => !kept.has(position));
    const pending = missing().reverse();
    const flying = new Set<Promise<void>>();
    const launch = async (position: number): Promise<void> => {
      const answer = await executor.compute({ inputs, chunk: chunks[position - first], carried }, signal);
      if ("failure" in answer) failures[position] = new ComputationError(answer.failure);
      else {
        const progress = kept.add(position).size / total;
        isHeld &&= keepChunk(archive, claim, position, answer.result, progress);
        onProgress?.(progress);
      }
    };
    for (;;) {
      while (
        flying.size < executor.capacity &&
        pending.length > 0 &&
        isHeld &&
        failures.length === 0 &&
        !shouldYield()
      ) {
        const flight: Promise<void> = launch(pending.pop() as number).then(() => void flying.delete(flight));
        flying.add(flight);
      }
      if (flying.size === 0) break;
      await Promise.race(flying);
    }
    const failure = failures.find(Boolean);
    if (failure) throw failure;
    return isHeld && missing().length === 0;
  };

  let results: ChunkResult[] = [];
  for (let round = nextRound(study); round; round = nextRound(study, results, round)) {
    const count = results.length + round.chunks.length;
    if (!(await computeRound(round, results.length))) return undefined;
    // A run that is cancelled meanwhile loses its chunks, so they are counted as they are read.
    results = keptChunks(archive, claim.run, count);
    if (results.length !== count) return undefined;
  }
  return assembleResult(study, results);
}
