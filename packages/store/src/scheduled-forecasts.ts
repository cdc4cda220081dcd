import { listOf, message, phrase, type Warning } from "@wabah/base";
import type { ForecastResult, StudySpec } from "@wabah/core";
import { type EachSummary, readDocument } from "@wabah/core/workbench";
import { and, desc, eq, isNotNull, min, ne, sql } from "drizzle-orm";
import { documentText } from "./documents";
import { type Arrival, type ForecastScores, scoreForecasts } from "./forecast-scores";
import { type Archive, read } from "./open";
import { places, results, runs } from "./schema";

/** The forecasts that are read for a record, with each place's counted. It bounds the time that a page takes. */
const MOST_FORECASTS = 4000;
const MOST_WARNINGS = 3;
const MOST_NAMED = 10;

export const OUTSIDE_FORECAST = "outside-forecast";

/** How a schedule's own forecasts have done against its newest counts. There is nothing if it makes no forecasts. */
export function scheduleScores(archive: Archive, schedule: number): ForecastScores | undefined {
  return read(archive, () => {
    const source = { result: sql<number>`${runs.result}`, study: runs.studyDocument };
    const hasResult = and(eq(runs.schedule, schedule), isNotNull(runs.result));
    const newest = archive.select(source).from(runs).where(hasResult).orderBy(desc(runs.id)).get();
    const known = newest ? forecastsIn(archive, newest.result, ["columns", "period", "history"]) : [];
    if (!newest || known.length === 0) return undefined;

    const earlier = archive
      .select({ run: min(runs.id).mapWith(Number), ...source })
      .from(runs)
      .where(and(hasResult, ne(runs.result, newest.result)))
      .groupBy(runs.result)
      .orderBy(desc(min(runs.id)))
      .all();
    // Once a study is pointed at other data, its earlier forecasts are of something else.
    const studies = [...new Set([newest, ...earlier].map(({ study }) => study))];
    const sources = new Map(studies.map((study) => [study, sourceOf(documentText(archive, study))]));
    const made = earlier
      .filter(({ study }) => sources.get(study) === sources.get(newest.study))
      .slice(0, Math.ceil(MOST_FORECASTS / known.length))
      .flatMap(({ run, result }) => forecastsIn(archive, result, ["series"]).map((one) => ({ ...one, run })));
    return scoreForecasts(made, known);
  });
}

function sourceOf(content: string): string {
  const { data, each } = readDocument({ name: "study", content }).value as StudySpec;
  return JSON.stringify([data, each]);
}

/** Some keys of a result's forecast, or of each of its places'. The rest of a summary is far larger, and is not parsed. */
function forecastsIn<Key extends keyof ForecastResult>(
  archive: Archive,
  result: number,
  keys: readonly Key[],
): (Pick<ForecastResult, Key> & { place?: string })[] {
  const valuesAt = (id: number, paths: readonly string[]): unknown[] => {
    const values = sql.join(
      paths.map((path) => sql`${results.summary} -> ${path}`),
      sql`, `,
    );
    const row = archive
      .select({ json: sql<string>`json_array(${values})` })
      .from(results)
      .where(eq(results.id, id))
      .get();
    return JSON.parse(row?.json ?? "[]");
  };
  const [listed] = valuesAt(result, ["$.each.places"]) as [EachSummary["places"] | null];
  const owners = listed
    ? archive
        .select()
        .from(places)
        .where(eq(places.result, result))
        .all()
        .map(({ own, position }) => ({ id: own, place: listed[position].name }))
    : [{ id: result, place: undefined }];
  return owners.flatMap(({ id, place }) => {
    const values = valuesAt(
      id,
      keys.map((key) => `$.forecast.${key}`),
    );
    const entries = keys.flatMap((key, at) => (values[at] === null ? [] : [[key, values[at]]]));
    return entries.length > 0 ? { ...Object.fromEntries(entries), place } : [];
  });
}

/** For the counts that fell outside the last forecast's 95% range. */
export function outsideWarnings(scores: ForecastScores | undefined): Warning[] {
  const sideOf = ({ count, high }: Arrival): "above" | "below" => (count > high ? "above" : "below");
  return (["above", "below"] as const).flatMap((side) => {
    const own = scores?.outside.filter((arrival) => sideOf(arrival) === side) ?? [];
    const names = new Set(own.flatMap(({ place }) => place ?? []));
    if (names.size > 0) return message(`${OUTSIDE_FORECAST}/places-${side}`, { names: listOf(names, MOST_NAMED) });
    return own.slice(0, MOST_WARNINGS).map(({ column, count, low, high, from, to, day }) => {
      const dates = from && to && (from === to ? to : phrase("period/between", { from, to }));
      const period = dates || phrase("day/numbered", { day });
      return message(`${OUTSIDE_FORECAST}/${side}`, { column, count, low, high, period });
    });
  });
}

/** Adds those warnings to a scheduled run that has just been given its result. */
export function flagCounts(archive: Archive, id: number): void {
  const run = archive.select().from(runs).where(eq(runs.id, id)).get();
  const flags = run?.schedule ? outsideWarnings(scheduleScores(archive, run.schedule)) : [];
  if (flags.length === 0) return;
  archive
    .update(runs)
    .set({ warnings: [...flags, ...(run?.warnings ?? [])] })
    .where(eq(runs.id, id))
    .run();
}
