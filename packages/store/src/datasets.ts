import { gunzipSync, gzipSync } from "node:zlib";
import { notFound, phrase, refusal } from "@wabah/base";
import { BUNDLED_DATASETS } from "@wabah/core";
import { bundledTable, type FoundTable, type TableSource } from "@wabah/core/workbench";
import { openTableFile } from "@wabah/tables";
import { and, desc, eq, getTableColumns } from "drizzle-orm";
import type { CheckedDataset, Extent } from "./dataset-check";
import { hashOf } from "./documents";
import { type Archive, write } from "./open";
import { datasets, datasetVersions, heldFiles } from "./schema";

export type Dataset = typeof datasets.$inferSelect;

export interface VersionJson extends Extent {
  version: number;
  file: string;
  bytes: number;
  hash: string;
  addedAt: string;
}

export interface Added {
  version: number;
  status: "added" | "updated" | "unchanged";
}

/** Adds a version, unless the contents are those of the newest. Earlier versions stay. */
export function addDataset(archive: Archive, checked: CheckedDataset, { isVouchedFor = true } = {}): Added {
  const { name, file, path = null, url = null, reading = {}, rows, first, last, reach } = checked;
  const hash = hashOf(file.content);
  const content = gzipSync(file.content, { level: 1 });
  return write(archive, () => {
    const set = { path, url, reading, reach, ...(isVouchedFor && { vouchedAt: new Date() }) };
    archive.delete(heldFiles).where(eq(heldFiles.dataset, name)).run();
    archive
      .insert(datasets)
      .values({ name, ...set })
      .onConflictDoUpdate({ target: datasets.name, set })
      .run();
    const [newest] = versionsOf(archive, name);
    if (newest?.hash === hash) {
      archive.update(datasetVersions).set({ rows, first, last }).where(isVersion(name, newest.version)).run();
      return { version: newest.version, status: "unchanged" };
    }
    const version = (newest?.version ?? 0) + 1;
    const facts = { file: file.name, bytes: file.content.length, rows, first, last, addedAt: new Date() };
    archive
      .insert(datasetVersions)
      .values({ dataset: name, version, hash, content, ...facts })
      .run();
    return { version, status: newest ? "updated" : "added" };
  });
}

export function findDataset(archive: Archive | undefined, name: string): Dataset | undefined {
  return archive?.select().from(datasets).where(eq(datasets.name, name)).get();
}

export function requireDataset(archive: Archive | undefined, name: string): Dataset {
  const dataset = findDataset(archive, name);
  if (dataset) return dataset;
  throw notFound(phrase("kind/stored", { kind: phrase("kind/dataset") }), name, storedNames(archive));
}

/** Runs keep the numbers that they pinned. */
export function removeDataset(archive: Archive | undefined, name: string): void {
  requireDataset(archive, name);
  archive?.delete(datasets).where(eq(datasets.name, name)).run();
}

/** `reference` is a name, for the newest version, or a name, @ and a version. */
export async function namedTable(archive: Archive | undefined, reference: string): Promise<FoundTable> {
  const [, name = reference, wanted] = reference.match(/^(.*)@(\d+)$/s) ?? [];
  const dataset = findDataset(archive, name);
  if (!archive || !dataset) {
    if (BUNDLED_DATASETS.includes(reference)) return bundledTable(reference);
    throw notFound(phrase("kind/dataset"), reference, [...storedNames(archive), ...BUNDLED_DATASETS]);
  }
  const versions = versionsOf(archive, name).map(({ version }) => version);
  const version = wanted === undefined ? versions[0] : Number(wanted);
  const row = archive.select().from(datasetVersions).where(isVersion(name, version)).get();
  if (!row) throw notFound(phrase("kind/version", { name }), `${wanted}`, versions.map(String));
  const file = await openTableFile({ name, content: gunzipSync(row.content) });
  return { file, origin: { name, version }, reading: dataset.reading };
}

/** The dataset that keeps the copies of a file or URL that a stored study reads. */
export function copyName(study: string, reference: string): string {
  return `${study}: ${reference}`;
}

/** Tables by name alone. It never reads a file or a URL, so it is safe for a study that arrives over HTTP. */
export function namedTables(archive: Archive | undefined): TableSource {
  return async ({ kind, value }) => {
    if (kind === "dataset") return namedTable(archive, value);
    throw refusal("forbidden/table", { kind });
  };
}

/** The versions whose contents no longer match their hashes. */
export function damagedVersions(archive: Archive): string[] {
  const isWhole = (name: string, { version, hash }: VersionJson): boolean => {
    try {
      const row = archive.select().from(datasetVersions).where(isVersion(name, version)).get();
      return row !== undefined && hashOf(gunzipSync(row.content)) === hash;
    } catch {
      return false;
    }
  };
  return storedNames(archive)
    .sort()
    .flatMap((name) =>
      versionsOf(archive, name)
        .filter((one) => !isWhole(name, one))
        .map(({ version }) => `${name}@${version}`),
    );
}

/** Newest first. */
export function versionsOf(archive: Archive, name: string): VersionJson[] {
  const { content: _content, dataset: _dataset, ...facts } = getTableColumns(datasetVersions);
  return archive
    .select(facts)
    .from(datasetVersions)
    .where(eq(datasetVersions.dataset, name))
    .orderBy(desc(datasetVersions.version))
    .all()
    .map((row) => ({ ...row, addedAt: row.addedAt.toISOString() }));
}

function isVersion(name: string, version: number): ReturnType<typeof and> {
  return and(eq(datasetVersions.dataset, name), eq(datasetVersions.version, version));
}

function storedNames(archive: Archive | undefined): string[] {
  return (
    archive
      ?.select()
      .from(datasets)
      .all()
      .map(({ name }) => name) ?? []
  );
}
