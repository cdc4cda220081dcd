import { type Locale, refusal } from "@wabah/base";
import type { StudyFindings } from "@wabah/core/workbench";
import {
  type Archive,
  type FinishedRun,
  findPlace,
  hasResult,
  type PlaceRun,
  placesOf,
  requireFinished,
  requirePlace,
} from "@wabah/store";
import { type Choice, entrantsOf, type Lineup, lineUp } from "./lineup/entrants";
import { referencesIn, referenceTo, usualPlace } from "./lineup/references";
import { headlinesOf } from "./result";

/** A place's headline is not stored, since no list shows it. */
export function withHeadline(place: PlaceRun): PlaceRun {
  if (!place.findings) return place;
  const { en: headline, ...translations } = headlinesOf(place.findings);
  return { ...place, headline, translations };
}

function finishedPlace(archive: Archive, run: FinishedRun, name: string): FinishedRun {
  const place = withHeadline(requirePlace(archive, run, name));
  if (hasResult(place)) return place;
  throw refusal("no-result/place", { id: run.id, name: place.place, failure: place.error ?? "" });
}

/** The runs and places that some texts name, each once. `place` is for the runs with `each` that are named without one. */
export function namedRuns(
  archive: Archive | undefined,
  texts: readonly (number | string)[],
  place?: string,
): FinishedRun[] {
  const references = referencesIn(texts);
  const stored = references.map(({ id }) => requireFinished(archive, id));
  if (stored.length === 0) throw refusal("not-found/run", { id: texts.join() });
  const hasPlaces = ({ findings }: FinishedRun): boolean => findings.summary.each !== undefined;
  const runs = stored.map((run, at) => {
    // A place that is asked of runs that have none is refused.
    const usual = hasPlaces(run) || !stored.some(hasPlaces) ? usualPlace(references, place) : undefined;
    const name = references[at].place ?? usual;
    return name === undefined ? run : finishedPlace(archive as Archive, run, name);
  });
  return [...new Map(runs.map((run) => [referenceTo(run), run])).values()];
}

/** The scenarios of each place that has a result, among runs with `each`. They are read as they are needed. */
export function* placeLineups(
  archive: Archive,
  runs: readonly FinishedRun[],
  choice: Choice,
  locale: Locale,
): Generator<Lineup, undefined> {
  for (const run of runs) {
    for (const place of placesOf(archive, run)) {
      if (hasResult(place)) yield lineUp([place], entrantsOf([place], locale), choice, locale);
    }
  }
}

/** For a `Reader`: reads the places of a run with `each` as they are asked for. */
export function placeFindings(
  archive: Archive,
  [run]: readonly FinishedRun[],
): (place: string) => StudyFindings | undefined {
  return (name) => findPlace(archive, run, name)?.findings ?? undefined;
}
