import { isDeepStrictEqual } from "node:util";
import {
  complaint,
  daysBetween,
  EPOCH,
  groupBy,
  InputError,
  isDate,
  listOf,
  message,
  type Phrase,
  phrase,
  type Warning,
} from "@wabah/base";
import { BUNDLED_DATASETS } from "@wabah/core";
import { type PinnedData, type PinnedInputs, readDocument } from "@wabah/core/workbench";
import { folded, type Reading, type Table } from "@wabah/tables";
import { and, desc, eq, isNotNull } from "drizzle-orm";
import { stalenessOf } from "./dataset-list";
import { findDataset } from "./datasets";
import type { Archive } from "./open";
import { lossBetween, reachOf } from "./reach";
import { pinnedInputs } from "./runs";
import type { Schedule } from "./schedules";
import { runs } from "./schema";
import { staleColumns } from "./staleness";

const MOST_NAMED = 10;

/** A table as a study asked for it, and the columns of it that the study uses. */
interface Used {
  request: Pick<Reading, "to"> & { dataset?: string };
  table: Table & { origin: { name: string; version?: number } };
  /** The date of the study's day 0. */
  start?: unknown;
  /** With `each`, the place whose part of the table it is. */
  place?: string;
}

/**
 * Throws if a table has lost values since the schedule's last run with data. This guards a file or URL that a study
 * names directly, which has no versions, and whatever part of a dataset only the study's own options pick out.
 * With `each` that takes a loss in most places. A loss in fewer holds up no other, and is returned as a warning.
 */
export function refuseLostData(archive: Archive, schedule: Schedule, inputs: PinnedInputs): Warning[] {
  const last = archive
    .select({ id: runs.id, createdAt: runs.createdAt })
    .from(runs)
    .where(and(eq(runs.schedule, schedule.id), isNotNull(runs.dataDocument)))
    .orderBy(desc(runs.id))
    .get();
  if (!last || schedule.accepting) return [];
  const earlier = tablesUsed(pinnedInputs(archive, last.id));
  const lost = new Set<string>();
  for (const parts of byRequest(tablesUsed(inputs))) {
    const [{ request, table, place }] = parts;
    const { name, version } = table.origin;
    const before = earlier.filter((other) => isDeepStrictEqual(other.request, request) && !other.place === !place);
    const vouchedAt = version === undefined ? undefined : findDataset(archive, name)?.vouchedAt;
    if (before.length === 0 || (vouchedAt && vouchedAt >= last.createdAt)) continue;
    const refuse = (loss: Phrase): never => {
      const file = name.replace(/(:\/\/[^?]*)\?.*/, "$1");
      throw new InputError({ ...complaint("lost-rows/schedule", { loss, run: last.id, schedule: schedule.id }), file });
    };
    if (place === undefined) {
      const loss = lossOf(before[0].table, table);
      if (loss) refuse(loss);
      continue;
    }
    const names = placesWithLoss(before, parts);
    if (2 * names.length > before.length)
      refuse(phrase("loss/places", { count: names.length, whole: before.length, names: listOf(names, MOST_NAMED) }));
    for (const one of names) lost.add(one);
  }
  return lost.size > 0 ? [message("lost-rows/places", { run: last.id, names: listOf(lost, MOST_NAMED) })] : [];
}

function lossOf(before: Table, after: Table): Phrase | undefined {
  return lossBetween(withColumnsOf(before, after), withColumnsOf(after, before));
}

function placesWithLoss(before: readonly Used[], after: readonly Used[]): string[] {
  const tables = new Map(after.map(({ place = "", table }) => [folded(place), table]));
  return before.flatMap(({ place = "", table: was }) => {
    const is = tables.get(folded(place));
    return !is || lossOf(was, is) ? place : [];
  });
}

/** Of the sources that a schedule follows. A bundled table and a numbered version are not meant to grow. */
export function staleSources(archive: Archive, inputs: PinnedInputs): Warning[] {
  return byRequest(tablesUsed(inputs)).flatMap((parts) => {
    // The result itself names the places that lag behind the others.
    const { request, table, start } = parts.reduce((a, b) =>
      reachOf(b.table).newest > reachOf(a.table).newest ? b : a,
    );
    const { name, version } = table.origin;
    const dataset = version === undefined ? undefined : findDataset(archive, name);
    if (/@\d+$/.test(request.dataset ?? "") || (!dataset && BUNDLED_DATASETS.includes(request.dataset ?? "")))
      return [];
    const reading = { to: request.to ?? dataset?.reading.to };
    if (table.dated) return staleColumns(name, table, reading);
    if (reading.to !== undefined) return [];
    if (typeof start !== "string" || !isDate(start)) return dataset ? stalenessOf(archive, dataset) : [];
    const days = table.days.map((day) => Math.floor(day) + daysBetween(EPOCH, start));
    return staleColumns(name, { ...table, days }, {});
  });
}

function tablesUsed({ study, data }: PinnedInputs): Used[] {
  if (data === undefined) return [];
  const spec = readDocument({ name: "study", content: study }).value as { data: Used["request"]; start?: unknown };
  const requests = [spec.data].flat();
  const pinned: PinnedData = JSON.parse(data);
  const usedBy = (tables: readonly Used["table"][], place?: string): Used[] =>
    tables.map((table, index) => ({ request: requests[index], table, start: spec.start, place }));
  return "tables" in pinned
    ? usedBy(pinned.tables)
    : pinned.places.flatMap((place) => (place.error ? [] : usedBy(place.tables, place.name)));
}

/** Each table whole, or with `each` as its places' parts. */
function byRequest(used: readonly Used[]): Used[][] {
  return [...groupBy(used, ({ request }) => JSON.stringify(request)).values()];
}

/** A study that was edited may use other columns than it did. */
function withColumnsOf(table: Table, other: Table): Table {
  const names = new Set(other.columns.map(({ name }) => folded(name)));
  return { ...table, columns: table.columns.filter(({ name }) => names.has(folded(name))) };
}
