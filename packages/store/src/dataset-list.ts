import { daysBetween, EPOCH, isDate, lazy, message, type Warning } from "@wabah/base";
import { BUNDLED_DATASETS } from "@wabah/core";
import { bundledTable } from "@wabah/core/workbench";
import { type Reading, readTable, tableJson } from "@wabah/tables";
import { eq, getTableColumns } from "drizzle-orm";
import { type Extent, extentOf } from "./dataset-check";
import { type Dataset, type VersionJson, versionsOf } from "./datasets";
import type { Archive } from "./open";
import type { Reach } from "./reach";
import { datasets, heldFiles } from "./schema";
import { staleByDate, staleByGrowth } from "./staleness";

export interface DatasetJson extends Partial<VersionJson> {
  name: string;
  origin: "bundled" | "upload" | "path" | "url";
  reading: Reading;
  /** Newest first. The keys beside it are the newest's. */
  versions: VersionJson[];
  /** Its newest value is too old for the spacing of its rows. */
  stale: boolean;
  /** What its source last gave, if that had lost data and waits to be accepted. */
  held: (Extent & { heldAt: string }) | null;
  /** Says why, for either. */
  warnings: Warning[];
}

export function listDatasets(archive: Archive | undefined): DatasetJson[] {
  const stored =
    archive
      ?.select()
      .from(datasets)
      .orderBy(datasets.name)
      .all()
      .map((dataset) => datasetJson(archive, dataset)) ?? [];
  return [...stored, ...bundledDatasets().filter(({ name }) => !stored.some((other) => other.name === name))];
}

function datasetJson(archive: Archive, dataset: Dataset): DatasetJson {
  const { name, path, url, reading } = dataset;
  const versions = versionsOf(archive, name);
  const { content: _content, ...columns } = getTableColumns(heldFiles);
  const held = archive.select(columns).from(heldFiles).where(eq(heldFiles.dataset, name)).get();
  const stale = stalenessOf(archive, dataset, versions);
  return {
    name,
    origin: url ? "url" : path ? "path" : "upload",
    reading,
    ...versions[0],
    versions,
    stale: stale.length > 0,
    held: held
      ? { rows: held.facts.rows, first: held.facts.first, last: held.facts.last, heldAt: held.heldAt.toISOString() }
      : null,
    warnings: [
      ...(held ? [message("lost-rows/held", { name, loss: held.loss, version: versions[0].version })] : []),
      ...stale,
    ],
  };
}

export function stalenessOf(
  archive: Archive,
  dataset: Dataset,
  versions = versionsOf(archive, dataset.name),
): Warning[] {
  const { name, reading } = dataset;
  const reach = dataset.reach ?? reachOfSpan(versions[0]);
  if (reach?.dated) return staleByDate(name, reach, reading);
  if (!reach || reading.to !== undefined) return [];
  const grown = versions.find((one, index) => one.last === null || one.last !== versions[index + 1]?.last);
  return grown ? staleByGrowth(name, reach, new Date(grown.addedAt)) : [];
}

/** For a dataset that an earlier release stored, until it is read again. */
function reachOfSpan({ rows, first, last }: Partial<VersionJson> = {}): Reach | undefined {
  if (!rows || !first || !last) return undefined;
  const [oldest, newest] = [first, last].map((day) => (isDate(day) ? daysBetween(EPOCH, day) : Number(day)));
  return { newest, step: (newest - oldest) / Math.max(1, rows - 1), dated: isDate(last) };
}

const bundledDatasets = lazy(() =>
  BUNDLED_DATASETS.map((name): DatasetJson => {
    const span = extentOf(tableJson(readTable(bundledTable(name).file)));
    return { name, origin: "bundled", reading: {}, ...span, versions: [], stale: false, held: null, warnings: [] };
  }),
);
