import { range } from "@wabah/base";
import { and, eq, sql } from "drizzle-orm";
import { isAmong } from "./among";
import { type Archive, read } from "./open";
import { outcomes, RUN_INPUTS, results, runs } from "./schema";

/** One scenario of one run, as a point of an outcome against a parameter. */
export interface ArchivePoint {
  run: number;
  study: string;
  scenario: string;
  days: number;
  x: number;
  y: number;
}

type Source = Pick<ArchivePoint, "run" | "study"> & { result: number; inputs: string };
type Point = Pick<ArchivePoint, "scenario" | "x" | "y">;

/** With more different inputs than this, it is quicker to take a model's runs in turn. */
const FEW_INPUTS = 2000;

const HAS_RESULT = "model = :model AND result IS NOT NULL";

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Drizzle cannot stop part of the way through a query's rows, and a sweep may have 100,000. */
const POINTS = `
  SELECT scenarios.name AS scenario, coalesce(details ->> :final, details ->> :first) AS x, outcomes.value AS y
  FROM json_each(:positions) AS wanted
  CROSS JOIN scenarios ON scenarios.result = :result AND position = wanted.value
  CROSS JOIN outcomes ON outcomes.result = :result AND outcomes.scenario = position
  WHERE outcomes.name = :outcome AND y IS NOT NULL`;

/**
 * An outcome against a parameter's value on the last day, over the stored runs of a model, the newest first. Where runs
 * of a study repeat a point, the newest stands for them all. A run with more scenarios than there is room for gives
 * some from all over its range.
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
  const lastOf = archive.$client
    .prepare<[number], number | null>("SELECT max(position) FROM scenarios WHERE result = ?")
    .pluck();
  const pointsOf = (result: number, room: number): Iterable<Point> => {
    const count = (lastOf.get(result) ?? 0) + 1;
    const positions = JSON.stringify(count > room ? scattered(count) : range(count));
    return pointsIn.iterate({ result, outcome, final, first, positions });
  };
  const spanOf = archive
    .select({ days: sql<number>`json_extract(${results.summary}, '$.days')` })
    .from(results)
    .where(eq(results.id, sql.placeholder("result")))
    .prepare();
  return read(archive, () => {
    const points = new Map<string, ArchivePoint>();
    for (const { run, study, result } of distinctRuns(archive, model)) {
      let days: number | undefined;
      for (const point of pointsOf(result, limit - points.size)) {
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

/** Every position below `count`, in golden steps: however few are taken lie evenly, and follow no axis of a grid. */
function scattered(count: number): number[] {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let step = Math.round(GOLDEN * count);
  while (divisor(count, step) > 1) step++;
  return range(count).map((turn) => (turn * step) % count);
}

/** The newest first, and of those with the same inputs only the newest. */
function* distinctRuns(archive: Archive, model: string): Generator<Source> {
  const few = oneOfEach(archive, model, "inputs");
  const among = few ? `id IN (${few.join()})` : "true";
  const sources = archive.$client.prepare<{ model: string }, Source>(
    `SELECT id AS run, study, result, ${RUN_INPUTS} AS inputs FROM runs WHERE ${HAS_RESULT} AND ${among} ORDER BY id DESC`,
  );
  const seen = new Set<string>();
  for (const source of sources.iterate({ model })) {
    if (!seen.has(source.inputs)) yield source;
    seen.add(source.inputs);
  }
}

export function outcomeNamesOf(archive: Archive, model: string): string[] {
  const few = oneOfEach(archive, model, "inputs but data");
  const rows = archive
    .selectDistinct({ name: outcomes.name })
    .from(runs)
    .innerJoin(outcomes, and(eq(outcomes.result, runs.result), eq(outcomes.scenario, 0)))
    .where(few ? isAmong(runs.id, few) : eq(runs.model, model))
    .all();
  return rows.map(({ name }) => name);
}

/**
 * The id of one run for each, and of those with the same inputs the newest, or nothing if there are many. It steps
 * through their index from the end, and reads no repeat.
 */
function oneOfEach(archive: Archive, model: string, kind: "inputs" | "inputs but data"): number[] | undefined {
  const lastBefore = (bound: string): string =>
    `(SELECT id FROM runs WHERE ${HAS_RESULT} AND ${RUN_INPUTS} < ${bound} ORDER BY ${RUN_INPUTS} DESC, id DESC LIMIT 1)`;
  const key = kind === "inputs" ? RUN_INPUTS : "study_document || model_document || engine || ' '";
  const next = lastBefore(`(SELECT ${key} FROM runs WHERE id = steps.run)`);
  const steps = `SELECT ${lastBefore("'~'")} UNION ALL SELECT ${next} FROM steps WHERE run IS NOT NULL`;
  const ids = archive.$client
    .prepare<object, number>(
      `WITH RECURSIVE steps(run) AS (${steps}) SELECT run FROM steps WHERE run IS NOT NULL LIMIT :most`,
    )
    .pluck()
    .all({ model, most: FEW_INPUTS });
  return ids.length < FEW_INPUTS ? ids : undefined;
}
