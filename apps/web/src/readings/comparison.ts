import { type Locale, message, type Warning } from "@wabah/base";
import {
  cautionsOf,
  type Entrant,
  entrantsOf,
  isShown,
  lineUp,
  lineupHeadline,
  type Reference,
  referencesIn,
  referenceTo,
  usualPlace,
} from "@wabah/reports";
import { MOST_LINES } from "@wabah/reports/chart";
import { type FinishedRun, findPlace, findRun, hasResult, type Run } from "@wabah/store";
import { archive } from "../server/archive";
import { list, type Query, single } from "../server/query";
import { type Shown, shown } from "./shown";

const MOST_RUNS = 100;

/** A scenario that the reader can tick. */
export interface Offer extends Pick<Entrant, "key" | "label" | "run" | "place" | "stroke"> {
  name: string;
  isPicked: boolean;
}

interface Compared extends Shown {
  headline: string;
  offered: Offer[];
  baseline: Offer;
}

/** The runs that an address names. There is no result if none of them has one. */
export function comparison(query: Query, locale: Locale): { runs: Run[]; warnings: Warning[]; result?: Compared } {
  const references = referencesIn([query.runs ?? []].flat()).slice(0, MOST_RUNS);
  const found = references.map((reference) => entered(reference, usualPlace(references, single(query, "place"))));
  const runs = [
    ...new Map(found.flatMap((one) => ("findings" in one ? [[referenceTo(one), one] as const] : []))).values(),
  ];
  const leftOut = found.flatMap((one) => ("findings" in one ? [] : one));
  if (runs.length === 0) return { runs, warnings: leftOut };

  const pick = list(query, "pick");
  const offered = entrantsOf(runs, locale).filter(
    (entrant) =>
      pick.includes(entrant.key) || (isShown(entrant) && (entrant.summary.sweep || entrant.position < MOST_LINES)),
  );
  const lineup = lineUp(runs, offered, { pick, baseline: single(query, "baseline") }, locale);
  const picked = new Set(lineup.entrants);
  const offerOf = (entrant: Entrant): Offer => {
    const { key, label, run, place, stroke, scenario } = entrant;
    return { key, label, run, place, stroke, name: scenario.name, isPicked: picked.has(entrant) };
  };
  return {
    runs: runs.map(({ findings: _, ...entry }) => entry),
    warnings: [...leftOut, ...cautionsOf(runs)],
    result: {
      ...shown(lineup, query, locale, false),
      headline: lineupHeadline(lineup, locale),
      offered: offered.map(offerOf),
      baseline: offerOf(lineup.entrants[lineup.baseline]),
    },
  };
}

/** The run or the place that is named, or why it is left out. */
function entered({ id, place: named }: Reference, usual: string | undefined): FinishedRun | Warning {
  const run = findRun(archive(), id);
  if (!hasResult(run)) return message(run ? "no-result/left-out" : "no-result/unknown", { id });
  const { each } = run.findings.summary;
  const name = named ?? (each && usual);
  if (name === undefined) return each ? message("no-result/places-left-out", { id, column: each.column }) : run;
  const place = findPlace(archive(), run, name);
  return hasResult(place) ? place : message("no-result/place-left-out", { id, name });
}

/** The places of a run that have a result. */
export function solvedPlaces(id: number): string[] {
  const places = findRun(archive(), id)?.findings?.summary.each?.places ?? [];
  return places.flatMap(({ name, error }) => (error ? [] : name));
}
