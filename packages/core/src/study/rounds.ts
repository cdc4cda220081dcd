import type { IndexSpan } from "@wabah/base";
import type { PlaceData } from "./place";
import type { Basis } from "./spine/basis";
import type { PartsOf, Work } from "./spine/work";
import { type Study, stages } from "./study";

/** A span of one kind of work. Its result depends on the study and the span alone, wherever it is computed. */
export interface Chunk {
  /** The name of the work. */
  stage: string;
  span: IndexSpan;
  /** With `each`, a chunk is the whole study of one place, and brings that place's data with it. */
  place?: PlaceData;
}

export interface ChunkResult {
  stage: string;
  part: unknown;
}

/** What the chunks of earlier rounds found, as fields of the study. */
export type Carried = Partial<Study>;

/** Chunks that may be computed in any order, once those of the rounds before are done. */
export interface Round {
  index: number;
  chunks: readonly Chunk[];
  carried: Carried;
  /** The rounds after it, as they are planned for now. */
  later: readonly Chunk[][];
}

/** The work of a study that has `each`. */
export const EACH = "each";

/** The chunks of each round, as far as they are known before any is computed. */
export function planRounds(study: Study): Chunk[][] {
  if (study.each) return [study.each.places.map((place, at) => ({ stage: EACH, span: [at, at + 1], place }))];
  const rounds: Chunk[][] = [[]];
  const chunksOf = (work: readonly Work<Basis, unknown>[]): Chunk[] =>
    work.flatMap(({ name, spans }) => spans(study).map((span) => ({ stage: name, span })));
  for (const { work, carry } of stages) {
    const chunks = chunksOf(work.filter(({ waits }) => !waits));
    rounds.push([...(rounds.pop() ?? []), ...chunks]);
    if (carry && chunks.length > 0) rounds.push(chunksOf(work.filter(({ waits }) => waits)));
  }
  return rounds.filter((round) => round.length > 0);
}

export function planStudy(study: Study): Chunk[] {
  return planRounds(study).flat();
}

/** The first round, or the one after `previous`, given the results of all the chunks so far. Nothing after the last. */
export function nextRound(study: Study, results: readonly ChunkResult[] = [], previous?: Round): Round | undefined {
  if (previous?.later.length === 0) return undefined;
  const index = previous ? previous.index + 1 : 0;
  const carried = carriedBy(study, results);
  // A best plan that was found is one more scenario for the later rounds.
  const isAsPlanned = previous && !carried.scenarios;
  const [chunks, ...later] = isAsPlanned ? previous.later : planRounds({ ...study, ...carried }).slice(index);
  return chunks && { index, chunks, carried, later };
}

export function partsIn(results: readonly ChunkResult[]): PartsOf<Basis> {
  return ({ name }) => results.filter(({ stage }) => stage === name).map(({ part }) => part as never);
}

/** `results` are those of whole rounds. */
export function carriedBy(study: Study, results: readonly ChunkResult[]): Carried {
  const parts = partsIn(results);
  const carried: Carried = {};
  for (const { work, carry } of stages) {
    if (carry && work.some((own) => parts(own).length > 0))
      Object.assign(carried, carry({ ...study, ...carried }, parts));
  }
  return carried;
}
