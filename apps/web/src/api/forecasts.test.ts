import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addDays, ENGLISH } from "@wabah/base";
import { runStudy } from "@wabah/core";
import { forecastStudyText, pinStudy, studyFromInputs } from "@wabah/core/workbench";
import { blocksOf, entrantsOf, lineUp } from "@wabah/reports";
import * as store from "@wabah/store";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { unpacked } from "../chart/packing";
import { comparison } from "../readings/comparison";
import { archive } from "../server/archive";
import { ROUTES } from ".";
import { dispatch } from "./route";
import * as shapes from "./shapes";

const folder = mkdtempSync(join(tmpdir(), "wabah-"));
vi.stubEnv("WABAH_DB", join(folder, "archive.db"));
afterAll(() => {
  store.closeArchive(archive());
  rmSync(folder, { recursive: true });
});

async function call(method, path, value = undefined) {
  const body = typeof value === "object" ? JSON.stringify(value) : value;
  const response = await dispatch(ROUTES, new Request(`http://localhost/api/${path}`, { method, body }));
  return { ...(await response.json()), http: response.status };
}

const COUNTS = [100, 104, 96, 101, 108, 95, 99, 103, 97, 105, 100, 102];
const endOf = (row) => addDays("2024-01-06", 7 * row);
const upload = (name, counts) =>
  call("POST", `data?name=${name}`, ["date,cases", ...counts.map((count, row) => `${endOf(row)},${count}`)].join("\n"));
const ORDER = { dataset: "weekly", column: "cases", population: 100_000 };

function finish(id) {
  const claim = store.claimRun(archive(), id);
  if (claim) store.completeRun(archive(), claim, runStudy(studyFromInputs(claim.inputs)));
  return call("GET", `runs/${id}`);
}

async function fire(schedule) {
  store.requestRun(archive(), schedule);
  const [id] = await store.fireSchedules(archive(), ({ study }) => store.namedStudy(archive(), study));
  return finish(id);
}

function blocksFor(...ids) {
  const runs = ids.map((id) => store.requireFinished(archive(), id));
  const reader = { locale: ENGLISH, mostRows: 9, mostGroups: 9 };
  return blocksOf(lineUp(runs, entrantsOf(runs, ENGLISH), {}, ENGLISH), reader, ids.length === 1);
}

beforeAll(() => upload("weekly", COUNTS));

it("forecasts from a column and a population, and stores each different study once", async () => {
  const { id, study, http } = await call("POST", "forecasts", ORDER);
  expect([http, study]).toEqual([202, "forecast-weekly-cases"]);
  const { forecast } = shapes.run.parse(await finish(id));
  expect(forecast.series.cases.map(({ to }) => to)).toEqual([12, 13, 14, 15].map(endOf));
  expect(JSON.stringify(blocksFor(id).body)).toMatch(
    /^\[\{"kind":"folded"(?!.*Doses).*from 24 Mar 2024 to 21 Jun 2024/,
  );

  const names = [];
  for (const horizon of [2, undefined, 2]) names.push((await call("POST", "forecasts", { ...ORDER, horizon })).study);
  expect(names).toEqual([`${study}-2`, study, `${study}-2`]);
  expect(await call("GET", `studies/${study}-2`)).toMatchObject({ name: `${study}-2`, forecast: { horizon: 2 } });
});

it.each([
  [{ column: "caes" }, "column"],
  [{ population: undefined }, "population"],
  [{ population: "people" }, "population"],
  [{ dataset: "none" }, undefined],
])("refuses %o by its option, and stores nothing", async (change, option) => {
  const before = store.listCatalogue(archive(), "study");
  const { http, errors } = await call("POST", "forecasts", { ...ORDER, ...change });
  expect(http).toBe(400);
  if (option) expect(JSON.stringify(errors[0])).toContain(option);
  expect(store.listCatalogue(archive(), "study")).toEqual(before);
});

it("adds vaccination to a forecast of a file, on top of its baseline, but cannot schedule that", async () => {
  const table = { kind: "file", value: "gone.csv" };
  const content = `${forecastStudyText(table, { column: "cases", population: 100_000 })}
scenarios: [{ name: now, changes: [{ day: last, set: { nu: 0.01 / 7 } }] }]
uncertainty: { samples: 16 }`;
  const source = () => store.namedTable(archive(), "weekly");
  const id = store.enqueue(archive(), await pinStudy({ name: "f", content }, store.namedModels(archive()), source));
  const added = await finish((await call("POST", `runs/${id}/vaccination`, { vaccinate: 2 })).id);
  expect(added.scenarios[1].finalValues.nu).toBeCloseTo(0.03 / 7, 12);
  expect(blocksFor(added.id).lead[1].blocks[0].text).toMatch(
    /^From 24 Mar 2024 to 21 Jun 2024, .*\(3% of the unprotected each week\) gives \d+ fewer reported cases \(\d+ to [\d,]+\).* takes [\d,]+ more doses/,
  );
  const again = await call("POST", `runs/${added.id}/vaccination`, { vaccinate: 5 });
  expect([again.http, again.study]).toEqual([202, added.study]);
  expect((await call("POST", `runs/${id}/schedule`)).errors[0].key).toBe("forbidden/schedule-table");

  const other = await call("POST", "studies/vaccination-rates/runs");
  expect((await call("POST", `runs/${other.id}/vaccination`, { vaccinate: 2 })).errors[0].code).toBe("conflict");
});

it("schedules a forecast in one step, scores it as counts arrive, and flags one outside its range", async () => {
  await upload("growing", COUNTS);
  const run = await call("POST", "forecasts", { ...ORDER, dataset: "growing" });
  const { id } = await call("POST", `runs/${run.id}/schedule`);
  expect((await call("POST", `runs/${run.id}/schedule`)).id).toBe(id);
  const flags = ({ warnings }) => warnings.filter(({ code }) => code === "outside-forecast");

  const first = await fire(id);
  expect((await fire(id)).unchanged).toBe(true);
  await upload("growing", [...COUNTS, 101]);
  const second = await fire(id);
  expect(flags(second)).toEqual([]);
  await upload("growing", [...COUNTS, 101, 900]);
  const third = await fire(id);
  const { quantiles } = second.forecast.series.cases[0];
  const flag = { key: "outside-forecast/above", values: { count: 900, low: quantiles[1], high: quantiles[21] } };
  const schedule = shapes.answer(shapes.schedule).parse(await call("GET", `schedules/${id}`));
  for (const one of [third, await fire(id), schedule]) expect(flags(one)).toMatchObject([flag]);
  expect(schedule.forecasts).toMatchObject({
    track: {
      cases: [
        { forecasts: 2, cover95: 0.5 },
        { forecasts: 1, cover95: 0 },
      ],
    },
    arrivals: [
      { run: second.id, count: 900 },
      { run: first.id, count: 101 },
    ],
  });
  expect(JSON.stringify(blocksFor(first.id, third.id))).toMatch(/"Forecasts".*not over the same days/);

  await upload("elsewhere", [...COUNTS, 1, 1, 1]);
  const study = forecastStudyText({ kind: "dataset", value: "elsewhere" }, { column: "cases", population: 100_000 });
  await call("POST", "studies", study.replace("elsewhere", "growing"));
  expect(flags(await fire(id))).toEqual([]);
  expect((await call("GET", `schedules/${id}`)).forecasts.track).toEqual({ cases: [] });
});

it("scores each place of a schedule against its own counts", async () => {
  const uploadPlaces = (a, b) => {
    const rows = Object.entries({ Ampenan: a, Cakra: b }).flatMap(([place, last]) =>
      [...COUNTS, ...last].map((count, row) => `${endOf(row)},${place},${count}`),
    );
    return call("POST", "data?name=places", ["date,district,cases", ...rows].join("\n"));
  };
  await uploadPlaces([], []);
  const run = await call("POST", "forecasts", { ...ORDER, dataset: "places", each: "district" });
  expect((await call("POST", `runs/${run.id}/vaccination`, { vaccinate: 1 })).http).toBe(202);
  const { id } = await call("POST", `runs/${run.id}/schedule`);
  await fire(id);
  await uploadPlaces([101], [900]);
  expect((await fire(id)).warnings[0]).toMatchObject({ code: "outside-forecast", values: { names: ["Cakra"] } });
  expect((await call("GET", `schedules/${id}`)).forecasts.track.cases).toMatchObject([{ forecasts: 2, cover95: 0.5 }]);
});

it("compares the places of a run, for a program and for the page", async () => {
  const rows = COUNTS.flatMap((count, row) => [
    `${endOf(row)},"Bima, Kota",${count}`,
    `${endOf(row)},Dompu,${2 * count}`,
  ]);
  await call("POST", "data?name=districts", ["date,district,cases", ...rows].join("\n"));
  const { id } = await call("POST", "forecasts", { ...ORDER, dataset: "districts", each: "district" });
  await finish(id);
  const runs = `${id}:Bima, Kota,${id}:Dompu`;
  const { scenarios, outcomes } = shapes.comparison.parse(await call("GET", `compare?runs=${runs}`));
  expect(scenarios.map(({ place }) => place)).toEqual(["Bima, Kota", "Dompu"]);
  expect(outcomes[0].values[1] / outcomes[0].values[0]).toBeCloseTo(2, 0);
  expect(outcomes[0].differences[1].absolute).toBe(0);

  const { result, warnings } = comparison({ runs: [runs, `${id}:Sumbawa`] }, ENGLISH);
  expect(new Set(result.curves.chart.lines.map((line) => unpacked(line).points[1].y)).size).toBe(2);
  expect(warnings.map(({ key }) => key)).toEqual(expect.arrayContaining(["no-result/place-left-out", "unlike/places"]));
});

it("warns of an upload that has less than the version before", async () => {
  const keys = async (counts) => (await upload("shrinking", counts)).warnings.map(({ key }) => key);
  expect(await keys(COUNTS)).not.toContain("lost-rows/taken");
  expect(await keys(COUNTS.slice(0, 4))).toContain("lost-rows/taken");
});

it("lists the rankings of a model", async () => {
  expect((await call("GET", "models/who-first/rankings")).rankings).toHaveLength(1);
  expect((await call("GET", "models/sveir/rankings")).rankings).toEqual([]);
});
