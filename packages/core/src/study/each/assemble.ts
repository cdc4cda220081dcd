import {
  about,
  ComputationError,
  distinctWarnings,
  groupBy,
  listOf,
  message,
  mix,
  phrase,
  type Value,
  type Warning,
} from "@wabah/base";
import type { FailedPlace, PlaceOverview } from "../place";
import type { DataDescription, StudyDescription } from "../spine/describe";
import { findingsJson, type StudyResult, type StudySummary } from "../study";

interface SolvedPlace {
  name: string;
  error?: undefined;
  result: StudyResult;
  overview: PlaceOverview;
}

/** What the chunk of one place gives. */
export type PlacePart = SolvedPlace | FailedPlace;

const MOST_NAMED = 5;

/** The run itself has an overview, and no scenarios or curves. It fails only if every place does. */
export function assemblePlaces(column: string, parts: readonly PlacePart[]): StudyResult {
  const solved = parts.flatMap((part) => (part.error ? [] : part));
  const failed = parts.flatMap((part) => (part.error ? part : []));
  if (solved.length === 0) {
    const [{ name, error }] = failed;
    throw new ComputationError(about(error, "no-place/computed", { name, failure: error }));
  }
  const latest = solved.reduce((best, place) => (place.overview.ends > best.overview.ends ? place : best));
  const { ends } = latest.overview;
  const behind = solved.filter(({ overview }) => overview.ends < ends);
  const day = typeof ends === "string" ? ends : phrase("day/numbered", { day: ends });
  const warnings = [
    ...(failed.length > 0 ? [message("places-failed", { count: failed.length, names: namesListed(failed) })] : []),
    ...(behind.length > 0 ? [message("places-behind", { day, names: namesListed(behind) })] : []),
    ...gatheredWarnings(solved),
  ];
  return {
    summary: {
      ...descriptionIn(latest.result.summary, solved),
      each: { column, places: parts.map((part) => (part.error ? part : part.overview)) },
      charted: [],
      targets: [],
      vary: [],
      samples: {},
      warnings,
    },
    scenarios: [],
    time: new Float64Array(),
    curves: [],
    bands: [],
    places: parts.map((part) =>
      part.error ? part : { name: part.name, ...findingsJson(part.result), ...part.result },
    ),
  };
}

/** That of the place whose data goes furthest, with a digest of them all. */
function descriptionIn(summary: StudySummary, solved: readonly SolvedPlace[]): StudyDescription {
  const { description, source, model, from, days, step, start, solver, rtol, atol, series, focus, outcomes } = summary;
  const digest = solved.reduce(
    (all, { result }) => mix(all + Number.parseInt(result.summary.data?.digest ?? "0", 16)),
    0,
  );
  const data = { ...(summary.data as DataDescription), digest: digest.toString(16).padStart(8, "0") };
  return { description, source, model, from, days, step, start, solver, rtol, atol, series, data, focus, outcomes };
}

/** Those of every place as they are, and of the others one of each kind, with the places that have its like. */
function gatheredWarnings(solved: readonly SolvedPlace[]): Warning[] {
  const raised = solved.flatMap(({ name, result }) =>
    distinctWarnings(result.summary.warnings).map((warning) => ({ name, warning })),
  );
  const alike = [...groupBy(raised, ({ warning }) => warning.message).values()];
  const isShared = (group: readonly unknown[]): boolean => group.length === solved.length;
  const unshared = alike.filter((group) => !isShared(group)).flat();
  // A place's second warning of one kind is passed on too.
  const numbered = [...groupBy(unshared, ({ name, warning }) => `${kindOf(warning)} ${name}`).values()].flatMap(
    (same) => same.map((one, nth) => ({ ...one, kind: `${kindOf(one.warning)} ${nth}` })),
  );
  const own = groupBy(numbered, ({ kind }) => kind);
  return [
    ...alike.filter(isShared).map(([{ warning }]) => warning),
    ...[...own.values()].map(([{ name, warning }, ...others]) =>
      others.length > 0
        ? about(warning, "about/places", { name, warning, names: namesListed(others) })
        : about(warning, "about/place", { name, warning }),
    ),
  ];
}

/**
 * Warnings are of one kind if they share a key and a column. A code is too coarse: one may cover both a count that is
 * too high and one that is too low.
 */
function kindOf({ code, key = code, values }: Warning): string {
  return values?.warning ? kindOf(values.warning as Warning) : `${key} ${values?.column ?? ""}`;
}

function namesListed(places: readonly { name: string }[]): Value {
  return listOf(new Set(places.map(({ name }) => name)), MOST_NAMED);
}
