import { copyFileSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { termsWith } from "@wabah/base";
import { runStudy } from "@wabah/core";
import { pinStudy } from "@wabah/core/workbench";
import { expect, it, onTestFinished } from "vitest";
import { MIGRATIONS } from "../migrations";
import * as store from "./index";

const RELEASED = join(import.meta.dirname, "../../../test/fixtures/archives");

function open(file = ":memory:", migrations = MIGRATIONS) {
  const archive = store.openArchive(file, migrations);
  onTestFinished(() => store.closeArchive(archive));
  return archive;
}

function copyOf(name) {
  const folder = mkdtempSync(join(tmpdir(), "wabah-words-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(join(RELEASED, name), join(folder, name));
  return join(folder, name);
}

const pin = (archive, study) =>
  pinStudy(
    { name: "s", content: JSON.stringify({ name: "s", model: "siqrd", days: 5, ...study }) },
    store.namedModels(archive),
    store.namedTables(archive),
  );

function finish(archive, pinned, headlines) {
  const id = store.enqueue(archive, pinned);
  store.completeRun(archive, store.claimRun(archive, id), runStudy(pinned.study), headlines);
  return id;
}

const found = (archive, search) => store.listRuns(archive, { search, order: "oldest" }).map(({ id }) => id);

/** The search as the manual describes it, over whole runs. */
function expectSearchAsDescribed(archive, more = []) {
  const runs = store.listRuns(archive, { order: "oldest" }).map(({ id }) => {
    const { study, title, model, note, headline, translations, findings } = store.requireRun(archive, id);
    const names = [title, ...(findings?.scenarios.map(({ name }) => name) ?? [])];
    return {
      id,
      names,
      text: [id, study, model, note, headline, ...Object.values(translations ?? {}), ...names].join(" "),
    };
  });
  const lower = (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const own = runs.flatMap(({ text }) => text.split(/\s+/)).filter(Boolean);
  for (const word of new Set([...own, ...more, "dasar", "VAKSINASI", "%", "_", "\\", '"', ",", "["])) {
    const terms = termsWith(word);
    const has = ({ text, names }) => lower(text).includes(lower(word)) || names.some((name) => terms.includes(name));
    expect(found(archive, word), word.slice(0, 20)).toEqual(runs.filter(has).map(({ id }) => id));
  }
}

it.each(readdirSync(RELEASED).filter((name) => name.endsWith(".db")))("finds each word of %s", (name) => {
  const archive = open(copyOf(name));
  expect(store.countRuns(archive)).toBeGreaterThan(0);
  expectSearchAsDescribed(archive);
});

it("takes every character as itself", async () => {
  const archive = open();
  const scenarios = ['say "no"', "a\\b", "near baseline", "É_1"].map((name) => ({ name, set: { beta: 0.2 } }));
  finish(archive, await pin(archive, { scenarios }), { en: "50% fewer", id: "turun 50%" });
  const id = finish(archive, await pin(archive, { title: "500 é-1 a\\\\b" }), { en: "after" });
  store.markRun(archive, id, { note: `before\0within ${"é".repeat(30_000)}` });
  expectSearchAsDescribed(archive, ["50%", "5_0", "é_1", "É-1", "\\n", '\\"', '","', "\0", "fewer\0", "WITHIN"]);
});

it("follows a run from the queue to its deletion, and leaves nothing behind", async () => {
  const archive = open();
  const pinned = await pin(archive, { title: "Market", scenarios: [{ name: "closure", set: { beta: 0.1 } }] });
  const id = store.enqueue(archive, pinned);
  const search = () => ["market", "closure", "calmer", "first", "second"].filter((word) => found(archive, word).length);
  store.markRun(archive, id, { note: "first" });
  expect(search()).toEqual(["market", "first"]);
  store.completeRun(archive, store.claimRun(archive), runStudy(pinned.study), { en: "Calmer" });
  store.markRun(archive, id, { note: "second", starred: true });
  expect(search()).toEqual(["market", "closure", "calmer", "second"]);

  const again = finish(archive, pinned);
  const rows = (table) => archive.$client.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
  expect(rows("name_lists")).toBe(1);
  store.deleteRun(archive, id);
  expect([search(), found(archive, "closure")]).toEqual([["market", "closure"], [again]]);
  store.deleteRun(archive, again);
  expect([rows("run_words"), rows("name_lists")]).toEqual([0, 0]);
});

it("finds a schedule's runs that share a result or failed, and not those that were pruned", async () => {
  const archive = open();
  const pinned = await pin(archive, { scenarios: [{ name: "closure", set: { beta: 0.1 } }] });
  const { id } = store.addSchedule(archive, { name: "nightly" }, { cron: "0 2 1 1 *", keep: 2 });
  const fire = (read = async () => pinned) => store.requestRun(archive, id) && store.fireSchedules(archive, read);
  await fire();
  store.completeRun(archive, store.claimRun(archive), runStudy(pinned.study), { en: "Calmer" });
  await fire();
  await fire(() => store.namedStudy(archive, "missing"));
  expect([found(archive, "calmer closure"), found(archive, "nightly")]).toEqual([[2], [3]]);
});

it("follows the writes of an older version that had the archive open during the upgrade", () => {
  const file = copyOf("version-5.db");
  const older = open(file, MIGRATIONS.slice(0, 5));
  const newer = open(file);
  store.markRun(older, 2, { note: "meanwhile" });
  expect(found(newer, "meanwhile")).toEqual([2]);
});

it("gives the same page and total by one pass as by two, in every order", () => {
  const archive = open(copyOf("version-1.db"));
  const all = store.listRuns(archive);
  for (const order of store.RUN_ORDERS) {
    const byName = (a, b) => Number(a[order] > b[order]) - Number(a[order] < b[order]);
    const sorted = order === "oldest" ? all.toReversed() : all.toSorted(byName);
    const ended = sorted.filter(({ status, model }) => status !== "cancelled" && model === "seir");
    for (const filter of [{ search: "SEIR" }, { model: "seir", search: " " }, { model: "seir" }]) {
      const query = { ...filter, status: ["succeeded", "failed", "queued", "running"], order, limit: 3, offset: 1 };
      expect(store.pageOfRuns(archive, query)).toEqual({ runs: ended.slice(1, 4), total: ended.length });
    }
  }
  expect(store.namesInRuns(archive, "study")).toEqual([...new Set(all.map(({ study }) => study))].sort());
});
