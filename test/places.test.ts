import { beforeAll, describe, expect, it } from "vitest";
import { addDays, range } from "../packages/base/src";
import { runStudy } from "../packages/core/src";
import { pinStudy } from "../packages/core/src/workbench";
import {
  checkedLineup,
  comparisonJson,
  exportRuns,
  headlinesOf,
  namedRuns,
  referencesIn,
  repeatsNumbers,
} from "../packages/reports/src";
import * as store from "../packages/store/src";
import { openTableSync } from "../packages/tables/src";

const STUDY = `name: districts
model: forecast-seirv
data: { file: cases.csv }
each: district
fit: { observe: [{ model: new(cases), column: "[cases]" }], drift: [beta] }
forecast: { horizon: 2 }`;

/** Weeks of data, and the growth of each. */
const DISTRICTS = { Falling: [14, -0.15], "<Slow>": [14, 0.1], Fast: [14, 0.25], Stopped: [8, 0.4], Short: [2, 0] };

function pinned(districts, { reading, content = STUDY } = {}) {
  const rows = Object.entries(districts).flatMap(([name, [weeks, growth]]) =>
    range(weeks).map((week) => {
      const count = Math.round(200 * Math.exp(growth * week) * (week % 2 ? 1.02 : 0.98));
      return `${addDays("2024-01-07", 7 * week)},${name},${count}\n`;
    }),
  );
  const file = openTableSync({ name: "cases.csv", content: `date,district,cases\n${rows.join("")}` });
  const study = { name: "study", content };
  return pinStudy(study, store.namedModels(undefined), async () => ({ file, reading, origin: { name: "cases.csv" } }));
}

describe("a stored run with each", () => {
  let study;
  let result;
  beforeAll(async () => {
    study = await pinned(DISTRICTS);
    result = runStudy(study.study);
  });
  const stored = (archive = store.openArchive(":memory:"), own = result) => {
    const id = store.enqueue(archive, study);
    store.completeRun(archive, store.claimRun(archive), own, headlinesOf(own));
    const exported = (options) => [...exportRuns(archive, [id], options).parts].join("");
    return { archive, run: store.requireFinished(archive, id), exported };
  };

  it("names the fastest rising, and not a place whose forecast is long past", () => {
    expect(headlinesOf(result)).toEqual({
      en: "2 of 4 places probably rising; fastest: Fast, <Slow>",
      id: "2 dari 4 wilayah kemungkinan naik; tercepat: Fast, <Slow>",
    });
    expect(result.summary.warnings.slice(0, 2).map(({ code }) => code)).toEqual(["places-failed", "places-behind"]);
  });

  it("says which of several columns its trends are of", async () => {
    const content = STUDY.replace("}], drift", '}, { model: new(deaths), column: "0 * [cases]" }], drift');
    const { en } = headlinesOf(runStudy((await pinned({ Fast: [6, 0.25] }, { content })).study));
    expect(en).toMatch(/probably rising \(\[?cases\]?\)/);
  });

  it("has every place, though the dataset was stored with one of them chosen", async () => {
    const chosen = await pinned(DISTRICTS, { reading: { where: { District: "Falling" } } });
    expect(chosen.inputs.data).toBe(study.inputs.data);
  });

  it("gives every place in its JSON, and one by its name", () => {
    const { archive, run } = stored();
    const { places } = store.runJsonWithPlaces(archive, run);
    expect(places.map(({ name }) => name)).toEqual(Object.keys(DISTRICTS));
    expect(places[2].forecast.series).toEqual(result.places[2].forecast.series);
    expect(places[4]).toEqual({ name: "Short", error: expect.objectContaining({ code: "too-few-rows" }) });
    expect(store.requirePlace(archive, run, " fast").findings.scenarios).toEqual(places[2].scenarios);
    expect(() => store.requirePlace(archive, run, "Faling")).toThrow(/Did you mean "Falling"/);
  });

  it("is exported for all its places, or for one", () => {
    const { exported } = stored();
    const column = (table, at, options) =>
      new Set(
        exported({ format: "csv", table, ...options })
          .trim()
          .split(/\r?\n/)
          .map((line) => line.split(",")[at]),
      );
    const solved = ["location", "Falling", "<Slow>", "Fast", "Stopped"];
    expect([...column("forecast", 3)]).toEqual(solved);
    expect([...column("curves", 1)]).toEqual(solved);
    expect([...column("places", 1)]).toEqual([...solved, "Short"]);
    expect([...column("forecast", 3, { place: "Fast" })]).toEqual(["location", "Fast"]);
    expect(JSON.parse(exported({ format: "json" })).places[2].scenarios[0].series.I).toEqual([
      ...result.places[2].curves[0][result.summary.series.findIndex(({ name }) => name === "I")],
    ]);
    expect(exported({ format: "html" })).toMatch(
      />Fast<.*<svg.*>&#60;Slow&#62;<.*>Falling<.*>Stopped<.*no result.*>Short</s,
    );
    expect(exported({ format: "html" })).toMatch(/The data goes up to 7 Apr 2024 at the latest.*In detail/s);
    expect(exported({ format: "html", place: "Fast" })).toMatch(/<h1>About .*probably rising/);
    expect(() => exported({ format: "html", place: "Short" })).toThrow(/Short has no result/);
  });

  it("repeats only if every place does, and is compared only by a place", () => {
    const { archive, run } = stored();
    expect(repeatsNumbers(archive, run, stored(archive).run)).toBe(true);
    const other = structuredClone(result);
    other.places[2].curves[0][0][1] += 1;
    const changed = stored(archive, other).run;
    expect(repeatsNumbers(archive, run, changed)).toBe(false);
    expect(() => checkedLineup([run, changed], {})).toThrow(/run 1 has a result for each "district"/);
  });

  it("has any place compared with another, of its own run or of another", () => {
    const { archive } = stored();
    stored(archive);
    const reported = (position) => result.places[position].scenarios[0].outcomes.reported;
    const lineup = checkedLineup(namedRuns(archive, ["1:fast,1:Falling", 2]), { baseline: "1-2.0" });
    expect(comparisonJson(lineup).scenarios).toMatchObject([
      { key: "1.0", place: "Fast" },
      { key: "1-2.0", place: "Falling" },
      { key: "2.0", place: "Fast" },
    ]);
    expect(comparisonJson(lineup).baselines).toEqual([0, 1, 0]);

    const exported = (options) => [...exportRuns(archive, ["1:Fast", "1:Falling"], options).parts].join("");
    const rows = exported({ format: "csv", table: "outcomes" })
      .split(/\r?\n/)
      .filter((row) => row.includes("reported"));
    expect(rows.map((row) => row.split(",")).map((cells) => [cells[1], +cells[5], +cells[6]])).toEqual([
      ["Fast", reported(2), 0],
      ["Falling", reported(0), 0],
    ]);
    expect(exported({ format: "html" })).toMatch(/\(run 1 · Fast\).*\(run 1 · Falling\)/s);
    expect(exported({ format: "html" })).toContain("<h1>2 places side by side</h1>");
    expect(lineup.inputs.map(({ label }) => label)).toContain("Infectious at the end of the data");
    expect(() => namedRuns(archive, ["1:Short"])).toThrow(/Short has no result/);
    expect(referencesIn(["3 4,7:Korea, South,8"])).toEqual([
      { id: "3" },
      { id: "4" },
      { id: "7", place: "Korea, South" },
      { id: "8" },
    ]);
  });

  it("has a place followed over a schedule's nights, wherever it stands in the table", async () => {
    const { archive } = stored();
    const [fewer, none] = await Promise.all([{ Fast: [12, 0.25] }, { Falling: [8, -0.1] }].map(pinned));
    const later = runStudy(fewer.study);
    for (const own of [later, runStudy(none.study)]) stored(archive, own);
    archive.$client.exec("UPDATE runs SET schedule = 1");
    const nights = store.nightsOf(archive, 1, "reported", { nights: 9, scenarios: 1 }, "Fast");
    expect(nights.map(({ run, outcome }) => [run, ...outcome.values()])).toEqual([
      [1, result.places[2].scenarios[0].outcomes.reported],
      [2, later.places[0].scenarios[0].outcomes.reported],
    ]);
  });

  it("has its places checked and deleted with it", () => {
    const { archive, run } = stored();
    expect(store.checkArchive(archive)).toEqual([]);
    archive.$client.exec("UPDATE outcomes SET value = -1 WHERE result = (SELECT max(id) FROM results)");
    expect(store.checkArchive(archive)).toMatchObject([{ key: "damaged/result", values: { runs: [run.id] } }]);
    store.deleteRun(archive, run.id);
    for (const table of ["results", "places", "curves"])
      expect(archive.$client.prepare(`SELECT count(*) FROM ${table}`).pluck().get()).toBe(0);
  });

  it("holds up a schedule only when most places have lost rows", async () => {
    const { archive } = stored();
    archive.$client.exec("UPDATE runs SET schedule = 1");
    const lost = async (districts) => store.refuseLostData(archive, { id: 1 }, (await pinned(districts)).inputs);
    expect(await lost(DISTRICTS)).toEqual([]);
    expect(await lost({ ...DISTRICTS, Fast: [10, 0.25] })).toMatchObject([
      { message: expect.stringMatching(/of Fast\.$/) },
    ]);
    await expect(lost({ Fast: DISTRICTS.Fast })).rejects.toThrow(/4 of its 5 places have lost rows/);
  });
});
