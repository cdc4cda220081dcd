import { and, desc, eq, gt, isNotNull, lte, max, type SQL, sql } from "drizzle-orm";
import { type Archive, read } from "./open";
import { outcomes, results, runs } from "./schema";

/** One scenario of one run, as a point of an outcome against a parameter. */
export interface ArchivePoint {
  run: number;
  study: string;
  scenario: string;
  days: number;
  x: number;
  y: number;
}

type Source = Pick<ArchivePoint, "run" | "study"> & { result: number };
type Point = Pick<ArchivePoint, "scenario" | "x" | "y">;

// Both are in the order of `runs_by_inputs`, so that repeats are passed over without a sort.
const SAME_OUTCOMES = [runs.studyDocument, runs.modelDocument, runs.engine];
const SAME_NUMBERS = [...SAME_OUTCOMES, runs.dataDocument, runs.study];

/** Drizzle cannot stop part of the way through a query's rows, and a sweep may have 100,000. */
const POINTS = `
  SELECT scenarios.name AS scenario, coalesce(details ->> :final, details ->> :first) AS x, value AS y
  FROM scenarios CROSS JOIN outcomes ON outcomes.result = scenarios.result AND outcomes.scenario = position
  WHERE scenarios.result = :result AND outcomes.name = :outcome AND y IS NOT NULL ORDER BY position`;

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
  const [final, first] = ["finalValues", "values"].map((section) => `$.${section}.${JSON.stringify(parameter)}`);
  const pointsIn = archive.$client.prepare<object, Point>(POINTS);
  const spanOf = archive
    .select({ days: sql<number>`json_extract(${results.summary}, '$.days')` })
    .from(results)
    .where(eq(results.id, sql.placeholder("result")))
    .prepare();
  return read(archive, () => {
    const points = new Map<string, ArchivePoint>();
    for (const { run, study, result } of distinctRuns(archive, model, limit)) {
      let days: number | undefined;
      for (const point of pointsIn.iterate({ result, outcome, final, first })) {
        const key = `${point.x} ${point.y} ${study}`;
        if (point.x === null || points.has(key)) continue;
        days ??= spanOf.get({ result })?.days as number;
        points.set(key, { run, study, days, ...point });
        if (points.size >= limit) break;
      }
      if (points.size >= limit) break;
    }
    return [...points.values()].sort((a, b) => b.run - a.run || a.x - b.x || a.y - b.y);
  });
}

/**
 * The newest first, without most of those that repeat the inputs and the engine of a newer one. Only a reader who goes
 * on past the `enough` newest pays for a pass over the rest.
 */
function* distinctRuns(archive: Archive, model: string, enough: number): Generator<Source> {
  const edge =
    archive
      .select({ id: runs.id })
      .from(runs)
      .where(eq(runs.model, model))
      .orderBy(desc(runs.id))
      .limit(1)
      .offset(enough)
      .get()?.id ?? 0;
  for (const part of [gt(runs.id, edge), lte(runs.id, edge)])
    yield* archive
      .select({ run: max(runs.id).mapWith(Number), study: runs.study, result: sql<number>`${runs.result}` })
      .from(runs)
      .where(and(isResultOf(model), part))
      .groupBy(...SAME_NUMBERS)
      .orderBy(desc(max(runs.id)))
      .all();
}

export function outcomeNamesOf(archive: Archive, model: string): string[] {
  const newest = archive
    .select({ id: max(runs.id) })
    .from(runs)
    .where(isResultOf(model))
    .groupBy(...SAME_OUTCOMES);
  const rows = archive
    .selectDistinct({ name: outcomes.name })
    .from(runs)
    .innerJoin(outcomes, and(eq(outcomes.result, runs.result), eq(outcomes.scenario, 0)))
    .where(sql`${runs.id} IN ${newest}`)
    .all();
  return rows.map(({ name }) => name);
}

function isResultOf(model: string): SQL | undefined {
  return and(eq(runs.model, model), isNotNull(runs.result));
}
