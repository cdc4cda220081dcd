import { byName, ENGLISH, type Language, localeOf } from "@wabah/base";
import {
  type Archive,
  type FinishedRun,
  hasResult,
  pinnedInputs,
  placeJson,
  placesOf,
  readCurves,
  readTimes,
  requireFinished,
  runJson,
} from "@wabah/store";
import { csvParts } from "./csv";
import { withGlossary } from "./glossary";
import { INDONESIAN } from "./indonesian";
import {
  type Choice,
  cautionsOf,
  checkChoice,
  entrantsOf,
  isShown,
  type Lineup,
  lineUp,
  refusePlaces,
} from "./lineup/entrants";
import { inParts, jsonPieces } from "./parts";
import { namedRuns, placeLineups } from "./places";
import { reportOf } from "./report/report";
import { filledTables, sheetOf, TABLES } from "./tables";
import type { ExportTable } from "./views/view";
import { type Sheet, workbookParts } from "./workbook";

export const EXPORT_TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  json: "application/json",
  html: "text/html; charset=utf-8",
};

export type ExportFormat = keyof typeof EXPORT_TYPES;
export const EXPORT_FORMATS = Object.keys(EXPORT_TYPES) as ExportFormat[];

export interface ExportOptions extends Choice {
  format: ExportFormat;
  /** One of `TABLE_NAMES`, for CSV, which holds one. */
  table?: string;
  /** For the report, and for the warnings in a table. Tables keep their English keys, so that programs can read them. */
  language?: Language;
  series?: string;
  /** One place of a run with `each`, in place of them all. */
  place?: string;
}

/** Some runs as a file, in parts, so that a long table is never held whole. */
export function exportRuns(
  archive: Archive,
  ids: readonly (number | string)[],
  { format, table = "curves", language = "en", series, place, ...choice }: ExportOptions,
): { fileName: string; parts: Iterable<string | Uint8Array> } {
  const runs = namedRuns(archive, ids, place);
  if (runs.length > 1) refusePlaces(runs);
  const readers = localeOf(language, INDONESIAN);
  const locale = format === "html" ? readers : ENGLISH;
  const all = entrantsOf(runs, locale);
  checkChoice(placeLineups(archive, runs, {}, locale).next().value?.entrants ?? all, choice);
  const lineup = lineUp(runs, format === "html" && !choice.pick?.length ? all.filter(isShown) : all, choice, locale);
  const fileName = `wabah-${runs.length > 1 ? "runs" : "run"}-${runs
    .map(({ id }) => id)
    .slice(0, 10)
    .join("-")}${format === "csv" ? `-${table}` : ""}.${format}`;
  const sheetFor = (own: ExportTable): Sheet => sheetOf(own, archive, lineup, choice, readers);
  const writers = {
    csv() {
      const { header, rows } = sheetFor(TABLES.find(({ name }) => name === table) as ExportTable);
      return csvParts(header, rows);
    },
    xlsx: () => workbookParts(withGlossary(TABLES.map(sheetFor), filledTables(archive, lineup, readers), readers)),
    json: () => inParts(jsonOf(archive, lineup)),
    html: () => [reportOf(archive, lineup, series, locale)],
  };
  return { fileName, parts: whileStored(archive, runs, writers[format]()) };
}

/** Curves are read as they are written, so a run that is deleted meanwhile would leave a file that only looks whole. */
function* whileStored(
  archive: Archive,
  runs: readonly FinishedRun[],
  parts: Iterable<string | Uint8Array>,
): Generator<string | Uint8Array> {
  yield* parts;
  for (const { id } of runs) requireFinished(archive, id);
}

export function comparisonJson({ runs, entrants, baseline, baselines, outcomes, inputs }: Lineup): object {
  const scenarios = entrants.map(({ key, run, place, scenario }) => ({ key, run, place, name: scenario.name }));
  return { scenarios, baseline, baselines, outcomes, inputs, warnings: cautionsOf(runs) };
}

function* jsonOf(archive: Archive, lineup: Lineup): Generator<string> {
  const runs = lineup.runs.map((run) => wholeRun(archive, run));
  yield* jsonPieces(runs.length > 1 ? { ...comparisonJson(lineup), runs: runs.values() } : runs[0]);
  yield "\n";
}

function wholeRun(archive: Archive, run: FinishedRun): object {
  function* wholePlaces(): Generator<object> {
    for (const place of placesOf(archive, run))
      yield { ...placeJson(place), ...(hasResult(place) && curvesJson(archive, place)) };
  }
  return {
    ...runJson(run),
    pinned: pinnedInputs(archive, run.id),
    ...curvesJson(archive, run),
    places: run.findings.summary.each && wholePlaces(),
  };
}

function curvesJson(archive: Archive, run: FinishedRun): object {
  const { summary, scenarios } = run.findings;
  const charted = new Set(summary.charted);
  function* withCurves(): Generator<object> {
    for (const [position, scenario] of scenarios.entries()) {
      const names = charted.has(position) ? summary.series.map(({ name }) => name) : [];
      const curves = names.map((name) => readCurves(archive, run.result, name, [position]).get(position));
      yield { ...scenario, series: byName(names, curves) };
    }
  }
  return { time: readTimes(archive, run.result), scenarios: withCurves() };
}
