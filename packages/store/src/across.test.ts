import { runStudy } from "@wabah/core";
import { pinStudy } from "@wabah/core/workbench";
import { afterAll, beforeAll, expect, it } from "vitest";
import * as store from "./index";

const archive = store.openArchive(":memory:");
const against = (limit) =>
  store.outcomeAgainst(archive, "decay", "k", "left", limit).map(({ run, study, x }) => `${run} ${study} ${x}`);

// Runs 3 to 6 have the same inputs, and repeat one point of run 2.
beforeAll(async () => {
  const model = {
    name: "decay",
    compartments: { I: 1 },
    parameters: { k: 0.5 },
    flows: [{ from: "I", rate: "k * I" }],
  };
  store.addToCatalogue(archive, "model", { name: "decay", text: JSON.stringify(model) });
  const outcomes = { left: "final(I)" };
  for (const study of [
    { name: "other", outcomes: { ...outcomes, early: "peak(I)" } },
    { name: "s", outcomes, scenarios: [0.9, 0.1].map((k) => ({ name: `at ${k}`, set: { k } })) },
    ...Array(4).fill({ name: "s", outcomes }),
  ]) {
    const content = JSON.stringify({ model: "decay", days: 2, ...study });
    const pinned = await pinStudy({ name: "s", content }, store.namedModels(archive), store.namedTables(archive));
    store.enqueue(archive, pinned);
    store.completeRun(archive, store.claimRun(archive), runStudy(pinned.study));
  }
});
afterAll(() => store.closeArchive(archive));

it("gives each point of a study once, from the newest run that has it", () => {
  expect(against(100)).toEqual(["6 s 0.5", "2 s 0.1", "2 s 0.9", "1 other 0.5"]);
  for (const { x, y, days } of store.outcomeAgainst(archive, "decay", "k", "left", 100))
    expect(y).toBeCloseTo(Math.exp(-x * days), 5);
});

it("looks past any number of repeats, and stops at the limit", () => {
  expect([against(1), against(3)]).toEqual([["6 s 0.5"], ["6 s 0.5", "2 s 0.1", "2 s 0.9"]]);
});

it("takes the newest runs in turn where thousands have other data", () => {
  archive.$client.exec(`BEGIN; PRAGMA defer_foreign_keys = ON;
    WITH RECURSIVE night(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM night WHERE n < 2001)
    INSERT INTO runs (study, model, status, study_document, model_document, data_document, engine, seed, created_at, result)
    SELECT study, model, status, study_document, model_document, n, engine, seed, created_at, result FROM night, runs WHERE id = 1`);
  const points = against(3);
  archive.$client.exec("ROLLBACK");
  expect(points).toEqual(["2007 other 0.5", "6 s 0.5", "2 s 0.9"]);
});

it("offers an outcome that only an old run has", () => {
  expect(store.outcomeNamesOf(archive, "decay")).toEqual(expect.arrayContaining(["early", "left"]));
});

it("spreads the points of a sweep that is too large over its whole range", async () => {
  const sweep = { k: Array.from({ length: 100 }, (_, index) => index / 100) };
  const content = JSON.stringify({ name: "wide", model: "decay", days: 1, outcomes: { left: "final(I)" }, sweep });
  const pinned = await pinStudy({ name: "s", content }, store.namedModels(archive), store.namedTables(archive));
  const id = store.enqueue(archive, pinned);
  store.completeRun(archive, store.claimRun(archive), runStudy(pinned.study));
  const [some, all] = [10, 100].map((limit) => store.outcomeAgainst(archive, "decay", "k", "left", limit));
  store.deleteRun(archive, id);
  expect(new Set(some.map(({ x }) => Math.floor(5 * x))).size).toBe(5);
  expect(all.map(({ x }) => x)).toEqual(sweep.k);
});
