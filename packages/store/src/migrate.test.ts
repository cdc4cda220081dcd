import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it } from "vitest";
import { MIGRATIONS } from "../migrations";
import * as store from "./index";

let folder;
let file;
let archive;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "wabah-migrate-"));
  file = join(folder, "archive.db");
  copyFileSync(new URL("../../../test/fixtures/archives/version-2.db", import.meta.url), file);
  archive = store.openArchive(file);
});

afterEach(() => {
  store.closeArchive(archive);
  rmSync(folder, { recursive: true });
});

const value = (sql) => archive.$client.prepare(sql).pluck().get();
const tables = () => archive.$client.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
const contents = () =>
  Object.fromEntries(
    tables().map((table) => [table, archive.$client.prepare(`SELECT * FROM ${table} ORDER BY 1, 2`).all()]),
  );

function migrateBy(sql) {
  const migrated = store.openArchive(file, [...MIGRATIONS, sql]);
  store.closeArchive(archive);
  archive = migrated;
}

/** What drizzle-kit writes for a change that ALTER TABLE cannot make. */
const rebuild = (table) => `PRAGMA foreign_keys=OFF;--> statement-breakpoint
${value(`SELECT sql FROM sqlite_schema WHERE name = '${table}'`).replace(table, `__new_${table}`)};--> statement-breakpoint
INSERT INTO \`__new_${table}\` SELECT * FROM \`${table}\`;--> statement-breakpoint
DROP TABLE \`${table}\`;--> statement-breakpoint
ALTER TABLE \`__new_${table}\` RENAME TO \`${table}\`;--> statement-breakpoint
PRAGMA foreign_keys=ON;`;

it("keeps every row when tables that others refer to are rebuilt", () => {
  const digest = () => JSON.stringify(Object.entries(contents()).sort(([a], [b]) => a.localeCompare(b)));
  const before = digest();
  expect(value("SELECT min((SELECT count(*) FROM curves), (SELECT count(*) FROM dataset_versions))")).toBeGreaterThan(
    0,
  );
  migrateBy(["datasets", "results", "runs", "documents"].map(rebuild).join("\n"));
  expect(digest() === before).toBe(true);
  expect([store.checkArchive(archive), value("PRAGMA foreign_keys")]).toEqual([[], 1]);
});

it("does not give out the id of a deleted run again after a rebuild", async () => {
  const pinned = await store.namedStudy(archive, "vaccination-threshold");
  const deleted = store.enqueue(archive, pinned);
  store.cancelRun(archive, deleted);
  store.deleteRun(archive, deleted);
  migrateBy(rebuild("runs"));
  expect(store.enqueue(archive, pinned)).toBe(deleted + 1);
});

it("keeps the triggers of a rebuilt table, but for one that the migration drops", () => {
  const triggers = () =>
    archive.$client.prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger' ORDER BY 1").pluck().all();
  const before = triggers();
  migrateBy(`DROP TRIGGER run_deleted; ${["runs", "scenarios", "run_words"].map(rebuild).join("\n")}`);
  expect([...triggers(), "run_deleted"].sort()).toEqual(before);
  store.markRun(archive, 1, { note: "rebuilt" });
  expect(store.countRuns(archive, { search: "rebuilt" })).toBe(1);
});

it("undoes a migration that would leave rows without their parent", () => {
  const results = value("SELECT count(*) FROM results");
  expect(() => migrateBy("DELETE FROM results")).toThrow(/left as it was/);
  expect([value("SELECT count(*) FROM results"), value("PRAGMA user_version")]).toEqual([results, MIGRATIONS.length]);
});

it("migrates an archive that had such rows before", () => {
  archive.$client.exec("PRAGMA foreign_keys = OFF; DELETE FROM datasets");
  migrateBy(rebuild("runs"));
  expect(value("PRAGMA user_version")).toBe(MIGRATIONS.length + 1);
});
