import type { FitResult, FittedParameter } from "@wabah/core/workbench";
import { positionOf } from "@wabah/tables";
import { and, desc, eq, isNotNull, lt, max, sql } from "drizzle-orm";
import { isAmong } from "./among";
import type { Archive } from "./open";
import { outcomes, places, results, runs, scenarios } from "./schema";

/** One scenario of one run, as a point of an outcome against a parameter. */
export interface ArchivePoint {
  run: number;
  study: string;
  scenario: string;
  days: number;
  x: number;
  y: number;
}

/**
 * An outcome against a parameter's value on the last day, over the stored runs of a model, the newest first. Where runs
 * of a study repeat a point, the newest stands for them all.
 */
export function outcomeAgainst(
  archive: Archive,
  model: string,
  parameter: string,
  outcome: string,
  limit: number,
): ArchivePoint[] {
  const key = JSON.stringify(parameter);
  const valueIn = (section: string) => sql`json_extract(${scenarios.details}, ${`$.${section}.${key}`})`;
  const x = sql<number>`coalesce(${valueIn("finalValues")}, ${valueIn("values")})`;
  const points = archive
    .select({
      run: max(runs.id).mapWith(Number),
      study: runs.study,
      scenario: scenarios.name,
      result: scenarios.result,
      x: x.as("x"),
      y: sql<number>`${outcomes.value}`,
    })
    .from(runs)
    .innerJoin(outcomes, and(eq(outcomes.result, runs.result), eq(outcomes.name, outcome), isNotNull(outcomes.value)))
    .innerJoin(scenarios, and(eq(scenarios.result, outcomes.result), eq(scenarios.position, outcomes.scenario)))
    .where(and(eq(runs.model, model), sql`x IS NOT NULL`))
    .groupBy(runs.study, sql`x`, outcomes.value)
    .orderBy(desc(max(runs.id)))
    .limit(limit)
    .all();
  const spans = archive
    .select({ id: results.id, days: sql<number>`json_extract(${results.summary}, '$.days')` })
    .from(results)
    .where(isAmong(results.id, new Set(points.map(({ result }) => result))))
    .all();
  const daysOf = new Map(spans.map(({ id, days }) => [id, days]));
  return points.map(({ result, ...point }) => ({ ...point, days: daysOf.get(result) as number }));
}

export function outcomeNamesOf(archive: Archive, model: string): string[] {
  const isFirst = and(eq(outcomes.result, runs.result), eq(outcomes.scenario, 0));
  const rows = archive
    .selectDistinct({ name: outcomes.name })
    .from(runs)
    .innerJoin(outcomes, isFirst)
    .where(eq(runs.model, model))
    .all();
  return rows.map(({ name }) => name);
}

export interface Night {
  run: number;
  at: Date;
  /** By scenario. */
  outcome: Map<string, number | null>;
  estimates: Record<string, FittedParameter>;
}

/**
 * One outcome, and the fitted values, of a schedule's latest results, the oldest first. With `each` they are those of
 * `place`, on the nights on which it had a result.
 */
export function nightsOf(
  archive: Archive,
  schedule: number,
  outcome: string,
  limits: { nights: number; scenarios: number },
  place?: string,
): Night[] {
  const rows = archive
    .select({ run: runs.id, whole: sql<number>`${runs.result}`, slot: runs.scheduledFor, queued: runs.createdAt })
    .from(runs)
    .where(and(eq(runs.schedule, schedule), isNotNull(runs.result)))
    .orderBy(desc(runs.id))
    .limit(limits.nights)
    .all();
  const valuesOf = archive
    .select({ name: scenarios.name, value: outcomes.value })
    .from(outcomes)
    .innerJoin(scenarios, and(eq(scenarios.result, outcomes.result), eq(scenarios.position, outcomes.scenario)))
    .where(
      and(
        eq(outcomes.result, sql.placeholder("result")),
        eq(outcomes.name, outcome),
        lt(outcomes.scenario, limits.scenarios),
      ),
    )
    .prepare();
  const fitOf = archive
    .select({
      fit: sql<string>`json_extract(${results.summary}, '$.fit.parameters', '$.fit.posterior', '$.fit.profile')`,
    })
    .from(results)
    .where(eq(results.id, sql.placeholder("result")))
    .prepare();
  return rows.reverse().flatMap(({ run, whole, slot, queued }) => {
    const result = place === undefined ? whole : resultOfPlace(archive, whole, place);
    if (result === undefined) return [];
    return {
      run,
      at: slot ?? queued,
      outcome: new Map(valuesOf.all({ result }).map(({ name, value }) => [name, value])),
      estimates: estimatesOf(...(JSON.parse(fitOf.get({ result })?.fit ?? "[]") as Parameters<typeof estimatesOf>)),
    };
  });
}

/** By its name, as places come and go from night to night. */
function resultOfPlace(archive: Archive, whole: number, place: string): number | undefined {
  const listed = archive.all<{ name: string }>(
    sql`SELECT value ->> 'name' AS name FROM json_each((SELECT ${results.summary} FROM ${results} WHERE ${results.id} = ${whole}), '$.each.places') ORDER BY key`,
  );
  const position = positionOf(
    listed.map(({ name }) => name),
    place,
  );
  const isThis = and(eq(places.result, whole), eq(places.position, position));
  return archive.select({ own: places.own }).from(places).where(isThis).get()?.own;
}

/** Each with the truest interval that its run has. An end that a profile leaves open is that of the range. */
function estimatesOf(
  parameters: FitResult["parameters"] | null,
  posterior: FitResult["posterior"] | null,
  profile: FitResult["profile"] | null,
): Night["estimates"] {
  const entries = Object.entries(parameters ?? {}).map(([name, fitted]) => {
    const [drawn, ends] = [posterior?.[name], profile?.[name]];
    if (drawn) return [name, { ...fitted, value: drawn.q50, lower: drawn["q2.5"], upper: drawn["q97.5"] }];
    return [
      name,
      ends ? { ...fitted, lower: ends.lower ?? fitted.range[0], upper: ends.upper ?? fitted.range[1] } : fitted,
    ];
  });
  return Object.fromEntries(entries);
}
