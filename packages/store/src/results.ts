import { createHash } from "node:crypto";
import { endianness } from "node:os";
import { byName, entry, groupBy, type Language } from "@wabah/base";
import type { StudyResult } from "@wabah/core";
import type { Band, StudyFindings } from "@wabah/core/workbench";
import { and, eq, inArray, sql } from "drizzle-orm";
import { isAmong } from "./among";
import type { Archive } from "./open";
import { bands, curves, outcomes, places, results, scenarios } from "./schema";

/** A result's answer in a sentence. The store keeps it for lists and searches, and does not know how to word it. */
export type Headlines = Partial<Record<Language, string>>;

export function insertResult(archive: Archive, result: StudyResult, headlines: Headlines): number {
  const { summary } = result;
  const { en: headline = "", ...translations } = headlines;
  const { id } = archive
    .insert(results)
    .values({ hash: "", headline, translations, summary, time: toBlob(result.time) })
    .returning({ id: results.id })
    .get();

  const [position, name, value] = ["position", "name", "value"].map((key) => sql.placeholder(key));
  const addScenario = archive.insert(scenarios).values({ result: id, position, name, details: value }).prepare();
  const addOutcome = archive.insert(outcomes).values({ result: id, scenario: position, name, value }).prepare();
  const addCurve = archive
    .insert(curves)
    .values({ result: id, scenario: position, series: name, points: value })
    .prepare();
  for (const [index, { name: scenario, outcomes: values, ...details }] of result.scenarios.entries()) {
    addScenario.run({ position: index, name: scenario, value: details });
    for (const outcome of summary.outcomes)
      addOutcome.run({ position: index, name: outcome.name, value: entry(values, outcome.name) });
    for (const [series, points] of result.curves[index].entries()) {
      addCurve.run({ position: index, name: summary.series[series].name, value: toBlob(points) });
    }
  }
  for (const { scenario, series, time, quantiles, runs = [] } of result.bands) {
    archive
      .insert(bands)
      .values({
        result: id,
        scenario,
        series,
        times: toBlob(time),
        quantiles: Buffer.concat([...quantiles, ...runs].map(toBlob)),
      })
      .run();
  }
  for (const [index, place] of result.places?.entries() ?? []) {
    if (!place.error)
      archive
        .insert(places)
        .values({ result: id, position: index, own: insertResult(archive, place, {}) })
        .run();
  }
  archive
    .update(results)
    .set({ hash: resultHash(archive, id) })
    .where(eq(results.id, id))
    .run();
  return id;
}

/** With those of its places. */
export function deleteResult(archive: Archive, id: number): void {
  const owned = archive.select({ own: places.own }).from(places).where(eq(places.result, id));
  archive.delete(results).where(inArray(results.id, owned)).run();
  archive.delete(results).where(eq(results.id, id)).run();
}

// The columns are spelt out, so that one added by a later migration leaves stored hashes valid.
const HASHED = [
  "SELECT headline, summary, time FROM results WHERE id = ?",
  "SELECT position, name, details FROM scenarios WHERE result = ? ORDER BY position",
  "SELECT scenario, name, value FROM outcomes WHERE result = ? ORDER BY scenario, name",
  "SELECT series, scenario, points FROM curves WHERE result = ? ORDER BY series, scenario",
  "SELECT series, scenario, times, quantiles FROM bands WHERE result = ? ORDER BY series, scenario",
  "SELECT position, hash FROM places JOIN results ON id = own WHERE result = ? ORDER BY position",
];

export function resultHash(archive: Archive, id: number): string {
  const hash = createHash("sha256");
  for (const query of HASHED) {
    for (const row of archive.$client.prepare(query).raw().iterate(id)) {
      for (const cell of row as unknown[]) hash.update(cell instanceof Uint8Array ? cell : `${cell}\0`);
    }
  }
  return hash.digest("hex");
}

/** A result without its curves. */
export function readFindings(archive: Archive, id: number): StudyFindings | undefined {
  const row = archive.select({ summary: results.summary }).from(results).where(eq(results.id, id)).get();
  if (!row) return undefined;
  const names = row.summary.outcomes.map(({ name }) => name);
  const values = groupBy(archive.select().from(outcomes).where(eq(outcomes.result, id)).all(), ({ scenario }) =>
    String(scenario),
  );
  const rows = archive.select().from(scenarios).where(eq(scenarios.result, id)).orderBy(scenarios.position).all();
  return {
    summary: row.summary,
    scenarios: rows.map(({ position, name, details }) => {
      const own = new Map(values.get(String(position))?.map((outcome) => [outcome.name, outcome.value]));
      return {
        name,
        ...details,
        outcomes: byName(
          names,
          names.map((key) => own.get(key) ?? null),
        ),
      };
    }),
  };
}

export function readTimes(archive: Archive, id: number): Float64Array {
  const row = archive.select({ time: results.time }).from(results).where(eq(results.id, id)).get();
  return row ? fromBlob(row.time) : new Float64Array();
}

/** One series, by the position of each scenario that has it: of those given, or of them all. */
export function readCurves(
  archive: Archive,
  id: number,
  series: string,
  positions?: readonly number[],
): Map<number, Float64Array> {
  const wanted = and(
    eq(curves.result, id),
    eq(curves.series, series),
    positions && isAmong(curves.scenario, positions),
  );
  const rows = archive.select().from(curves).where(wanted).orderBy(curves.scenario).all();
  return new Map(rows.map(({ scenario, points }) => [scenario, fromBlob(points)]));
}

export function hasBands(archive: Archive, id: number): boolean {
  return archive.select({ id: bands.result }).from(bands).where(eq(bands.result, id)).limit(1).get() !== undefined;
}

/** In a band's blob, any single runs follow its quantiles. */
const BAND_QUANTILES = 5;

export function readBands(archive: Archive, id: number, series: string): Band[] {
  const rows = archive
    .select()
    .from(bands)
    .where(and(eq(bands.result, id), eq(bands.series, series)))
    .orderBy(bands.scenario)
    .all();
  return rows.map(({ scenario, times, quantiles: blob }) => {
    const lines = Array.from({ length: blob.length / times.length }, (_, index) =>
      fromBlob(blob.subarray(index * times.length, (index + 1) * times.length)),
    );
    const [quantiles, runs] = [lines.slice(0, BAND_QUANTILES), lines.slice(BAND_QUANTILES)];
    return { scenario, series, time: fromBlob(times), quantiles, ...(runs.length > 0 && { runs }) };
  });
}

function toBlob(values: Float64Array): Buffer {
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  return endianness() === "LE" ? bytes : Buffer.from(bytes).swap64();
}

function fromBlob(blob: Buffer): Float64Array {
  const values = new Float64Array(blob.length / 8);
  const bytes = Buffer.from(values.buffer);
  blob.copy(bytes);
  if (endianness() === "BE") bytes.swap64();
  return values;
}
