import { type IndexSpan, range } from "@wabah/base";
import { mergeReports, reportWarnings, type SampleReport } from "../batch/report";
import { outputTimes } from "../simulation/protocol";
import { assemblePlaces, type PlacePart } from "./each/assemble";
import { placeFailure } from "./each/failure";
import { overviewOf } from "./each/overview";
import type { PlaceData } from "./place";
import type { Basis } from "./spine/basis";
import { describeStudy } from "./spine/describe";
import type { Conclusion } from "./spine/stage";
import type { PartsOf, Work } from "./spine/work";
import { workshopFor } from "./spine/workshop";
import { type CheckPlace, type Study, type StudyResult, stages } from "./study";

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

const EACH = "each";
const WORK = new Map(stages.flatMap(({ work }) => work).map((work) => [work.name, work]));

/** The plan in rounds. The chunks of one may be computed in any order, once those of the round before are done. */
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

/** The plan once `done` of its rounds are. A best plan that they found is one more scenario for the later ones. */
export function replanned(study: Study, rounds: Chunk[][], done: number, carried: Carried): Chunk[][] {
  if (!carried.scenarios) return rounds;
  return [...rounds.slice(0, done), ...planRounds({ ...study, ...carried }).slice(done)];
}

export function planStudy(study: Study): Chunk[] {
  return planRounds(study).flat();
}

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

function partsIn(results: readonly ChunkResult[]): PartsOf<Basis> {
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

/** `results` follow the order of the plan. */
export function assembleResult(study: Study, results: readonly ChunkResult[]): StudyResult {
  if (study.each)
    return assemblePlaces(
      study.each.column,
      results.map(({ part }) => part as PlacePart),
    );
  const known = { ...study, ...carriedBy(study, results) };
  const conclusions = stages.map(({ conclude }) => conclude(known, partsIn(results)));
  const reports = conclusions.map(reportsOf);
  const warnings = conclusions.flatMap((conclusion, index) => [
    ...reports[index].flatMap(([name, report]) => reportWarnings(name, report)),
    ...(conclusion.warnings ?? []),
  ]);
  const positions = range(Math.max(...conclusions.map(({ scenarios = [] }) => scenarios.length)));
  return {
    summary: Object.assign(describeStudy(study), ...conclusions.map(({ summary }) => summary), {
      samples: Object.fromEntries(reports.flat()),
      warnings: [...study.warnings, ...warnings],
    }),
    scenarios: positions.map((at) => Object.assign({}, ...conclusions.map(({ scenarios }) => scenarios?.[at]))),
    time: outputTimes(study.protocol),
    curves: positions.map((at) => conclusions.flatMap(({ curves }) => curves?.get(at) ?? [])),
    bands: conclusions.flatMap(({ bands = [] }) => bands),
  };
}

function reportsOf({ samples = {} }: Conclusion<unknown, unknown>): [work: string, report: SampleReport][] {
  return Object.entries(samples)
    .filter(([, parts]) => parts.length > 0)
    .map(([name, parts]) => [name, mergeReports(parts.map(({ report }) => report))]);
}

/** Runs a study on the calling thread. */
export function runStudy(study: Study): StudyResult {
  return assembleResult(study, computeAll(study).results);
}

/** With what was carried into the last round. */
function computeAll(study: Study): { results: ChunkResult[]; carried: Carried } {
  let [results, carried]: [ChunkResult[], Carried] = [[], {}];
  for (let rounds = planRounds(study), done = 0; done < rounds.length; done++) {
    carried = carriedBy(study, results);
    rounds = replanned(study, rounds, done, carried);
    results = [...results, ...rounds[done].map(chunkComputer(study, carried))];
  }
  return { results, carried };
}
