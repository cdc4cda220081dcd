import { range } from "@wabah/base";
import { mergeReports, reportWarnings, type SampleReport } from "../batch/report";
import { outputTimes } from "../simulation/protocol";
import { assemblePlaces, type PlacePart } from "./each/assemble";
import { type ChunkResult, carriedBy, partsIn } from "./rounds";
import { describeStudy } from "./spine/describe";
import type { Conclusion } from "./spine/stage";
import { type Study, type StudyResult, stages } from "./study";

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
