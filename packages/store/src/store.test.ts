import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runStudy } from "@wabah/core";
import { pinStudy } from "@wabah/core/workbench";
import Database from "better-sqlite3";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { MIGRATIONS } from "../migrations";
import journal from "../migrations/meta/_journal.json";
import * as store from "./index";

let folder;
let archive;
let pinned;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "wabah-store-"));
  archive = store.openArchive(join(folder, "new", "archive.db"));
  pinned = store.namedStudy(archive, "vaccination-threshold");
});

afterEach(() => {
  vi.useRealTimers();
  store.closeArchive(archive);
  rmSync(folder, { recursive: true });
});

const statusOf = (id) => store.requireRun(archive, id).status;
const lapse = () => vi.setSystemTime(Date.now() + store.LEASE_MS + 1);
const rowsIn = (table) => archive.$client.prepare(`SELECT count(*) FROM ${table}`).pluck().get();

it("reads back the result that it stored, bit for bit", () => {
  const result = runStudy(pinned.study);
  const id = store.enqueue(archive, pinned);
  store.completeRun(archive, store.claimRun(archive), result);
  const run = store.requireRun(archive, id);
  expect(run.findings).toEqual({ summary: result.summary, scenarios: result.scenarios });
  expect(store.readTimes(archive, run.result)).toEqual(result.time);
  expect(store.readCurves(archive, run.result, result.summary.series[1].name).get(2)).toEqual(result.curves[2][1]);
  expect(store.pinnedInputs(archive, id)).toEqual(pinned.inputs);
});

it("reads back bands and sensitivity", () => {
  const content =
    "{ name: s, model: siqrd, vary: { beta: { uniform: [0.4, 0.5] } }, uncertainty: { samples: 8 }, sensitivity: { morris: {} } }";
  const uncertain = pinStudy({ name: "s", content }, store.namedModels(archive));
  const result = runStudy(uncertain.study);
  const id = store.enqueue(archive, uncertain);
  store.completeRun(archive, store.claimRun(archive), result);
  const run = store.requireRun(archive, id);
  expect(run.findings).toEqual({ summary: result.summary, scenarios: result.scenarios });
  expect(store.readBands(archive, run.result, "I")).toEqual([result.bands[0]]);
});

it("deletes a run with its result, and never reuses its id", () => {
  const id = store.enqueue(archive, pinned);
  store.completeRun(archive, store.claimRun(archive), runStudy(pinned.study));
  store.deleteRun(archive, id);
  expect(["runs", "results", "scenarios", "outcomes", "curves"].map(rowsIn)).toEqual([0, 0, 0, 0, 0]);
  expect(store.enqueueIfNew(archive, () => [pinned])).toEqual([]);
  expect(store.enqueue(archive, pinned)).toBe(id + 1);
});

describe("the queue", () => {
  it("gives each run to one worker, oldest first", () => {
    const ids = [store.enqueue(archive, pinned), store.enqueue(archive, pinned)];
    expect([1, 2, 3].map(() => store.claimRun(archive)?.run)).toEqual([...ids, undefined]);
  });

  it("passes a run on when its lease lapses, and shuts out the first worker", () => {
    const id = store.enqueue(archive, pinned);
    const first = store.claimRun(archive);
    lapse();
    const second = store.claimRun(archive);
    expect(store.renewLease(archive, first, 0)).toBe(false);
    expect(store.completeRun(archive, first, runStudy(pinned.study))).toBe(false);
    expect([statusOf(id), rowsIn("results")]).toEqual(["running", 0]);
    expect(store.completeRun(archive, second, runStudy(pinned.study))).toBe(true);
  });

  it("fails a run that outlives three workers, but not one that is handed back", () => {
    const id = store.enqueue(archive, pinned);
    for (let count = 0; count < 5; count++) store.releaseRun(archive, store.claimRun(archive));
    for (let count = 0; count < 3; count++) {
      expect(store.claimRun(archive)).toBeDefined();
      lapse();
    }
    expect(store.claimRun(archive)).toBeUndefined();
    expect(store.requireRun(archive, id)).toMatchObject({ status: "failed", error: { code: "worker-died" } });
  });

  it("keeps a cancelled run cancelled", () => {
    const id = store.enqueue(archive, pinned);
    const claim = store.claimRun(archive);
    expect(store.cancelRun(archive, id)).toBe(true);
    expect(store.releaseRun(archive, claim)).toBe(false);
    expect(statusOf(id)).toBe("cancelled");
  });
});

describe("a file that is not ours to change", () => {
  const withSql = (sql) => (file) => new Database(file).exec(sql).close();
  it.each([
    ["text", (file) => writeFileSync(file, "date,cases\n".repeat(50)), /not a Wabah archive/],
    ["another program's database", withSql("CREATE TABLE runs (id)"), /not a Wabah archive/],
    ["a newer archive", withSql("PRAGMA application_id = 0x57414248; PRAGMA user_version = 999"), /newer version/],
  ])("is refused and left as it was: %s", (_, create, message) => {
    const file = join(folder, "other.db");
    create(file);
    const before = readFileSync(file);
    expect(() => store.openArchive(file)).toThrow(message);
    expect(readFileSync(file)).toEqual(before);
  });
});

it("applies every migration in drizzle-kit's journal", () => {
  const textOf = ({ tag }) => readFileSync(new URL(`../migrations/${tag}.sql`, import.meta.url), "utf8");
  expect(MIGRATIONS).toEqual(journal.entries.map(textOf));
});
