import type { FitResult, FittedParameter } from "@wabah/core/workbench";
import { positionOf } from "@wabah/tables";
import { and, desc, eq, isNotNull, lt, sql } from "drizzle-orm";
import type { Archive } from "./open";
import { outcomes, places, results, runs, scenarios } from "./schema";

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
