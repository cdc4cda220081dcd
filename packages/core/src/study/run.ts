import { assembleResult } from "./assemble";
import type { PlacePart } from "./each/assemble";
import { placeFailure } from "./each/failure";
import { overviewOf } from "./each/overview";
import type { PlaceData } from "./place";
import { type Carried, type Chunk, type ChunkResult, EACH, nextRound } from "./rounds";
import type { Basis } from "./spine/basis";
import type { Work } from "./spine/work";
import { workshopFor } from "./spine/workshop";
import { type CheckPlace, type Study, type StudyResult, stages } from "./study";

const WORK = new Map(stages.flatMap(({ work }) => work).map((work) => [work.name, work]));

export function chunkComputer(study: Study, carried: Carried = {}): (chunk: Chunk) => ChunkResult {
  if (study.each) return placeComputer(study.each.check);
  const workshop = workshopFor({ ...study, ...carried });
  return ({ stage, span }) => ({ stage, part: (WORK.get(stage) as Work<Basis, unknown>).compute(workshop, span) });
}

/** Whatever goes wrong in a place is that place's result, and no failure of the chunk. */
export function placeComputer(check: CheckPlace): (chunk: Chunk) => ChunkResult {
  const partOf = (place: PlaceData): PlacePart => {
    if (place.error) return place;
    const { name, tables } = place;
    try {
      const study = check(tables);
      const { results, carried } = computeAll(study);
      const result = assembleResult(study, results);
      return { name, result, overview: overviewOf(name, result, carried.outset) };
    } catch (error) {
      return { name, error: placeFailure(error) };
    }
  };
  return ({ place }) => ({ stage: EACH, part: partOf(place as PlaceData) });
}

/** Runs a study on the calling thread. */
export function runStudy(study: Study): StudyResult {
  return assembleResult(study, computeAll(study).results);
}

/** With what was carried into the last round. */
function computeAll(study: Study): { results: ChunkResult[]; carried: Carried } {
  let [results, carried]: [ChunkResult[], Carried] = [[], {}];
  for (let round = nextRound(study); round; round = nextRound(study, results, round)) {
    carried = round.carried;
    results = [...results, ...round.chunks.map(chunkComputer(study, carried))];
  }
  return { results, carried };
}
