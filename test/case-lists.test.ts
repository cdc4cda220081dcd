import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { addDays } from "@wabah/base";
import { expect, it } from "vitest";
import { workplace } from "./support/wabah";

const CASES = [1, 2, 2, 4, 6, 9, 12, 15, 14, 10];
const listOf = (days) =>
  [
    "No,Nama,JK,Tanggal Sakit,Tanggal Lapor,Desa",
    ...CASES.slice(0, days)
      .flatMap((count, day) => Array(count).fill(addDays("2025-02-03", day)))
      .map((date, row) => `${row},Zedekia ${row},${"LP"[row % 2]},${date},${addDays(date, 2)},Bintaro`),
    "99,Zedekia Akhir,L,tanya Zedekia,,Bintaro",
  ].join("\n");
const ONSET = ["--count", "--date-column", "Tanggal Sakit"];
const study = (data) =>
  JSON.stringify({
    name: "dbd",
    model: "school-influenza",
    start: "2025-02-02",
    days: "last + 2",
    data,
    fit: { observe: [{ model: "I", column: "count" }], estimate: { beta: [0.1, 5] } },
  });

/** The archive's files as they lie on the disk, and every value in it with what is gzipped unpacked. */
async function storedText(place) {
  const sqlite = (await place.open()).$client;
  const tables = sqlite.prepare("select name from sqlite_master where type = 'table'").pluck().all();
  const values = tables.flatMap((name) => sqlite.prepare(`select * from "${name}"`).raw().all().flat());
  const files = readdirSync(place.folder).filter((name) => name.startsWith("archive.db"));
  return [...values, ...files.map((name) => readFileSync(join(place.folder, name)))]
    .map((value) => (value?.[0] === 0x1f && value[1] === 0x8b ? gunzipSync(value) : value))
    .join("\n");
}

it("a dataset keeps only the counts of a list, from one refresh to the next", async () => {
  const place = workplace({ "l.csv": listOf(8), "s.json": study({ dataset: "dbd" }) });
  const refused = await place.run("data", "add", "l.csv", "--name", "dbd");
  expect([refused.status, refused.stderr.includes("--count")]).toEqual([2, true]);
  await place.json("data", "add", "l.csv", "--name", "dbd", ...ONSET);
  place.write("l.csv", listOf(10));
  expect(await place.json("data", "refresh", "dbd")).toMatchObject({ version: 2 });
  expect((await place.json("data", "show", "dbd")).columns).toEqual({ count: CASES });
  expect((await place.json("data", "show", "dbd", "--period", "week")).columns).toEqual({ count: [36, 39] });
  await place.json("run", "s.json");
  // A file that has lost rows is held apart, and is no less private.
  place.write("l.csv", listOf(3));
  expect((await place.run("data", "refresh", "dbd")).status).toBe(2);

  const stored = await storedText(place);
  expect(stored).toContain("Tanggal Sakit");
  expect(stored).not.toMatch(/Zedekia|Bintaro/i);
});

it("so does a stored study's copy of its file", async () => {
  const data = { file: "l.csv", count: true, dateColumn: "Tanggal Sakit", where: { Desa: "Bintaro" } };
  const place = workplace({ "l.csv": listOf(8), "s.json": study(data) });
  await place.json("studies", "add", "s.json");
  place.write("l.csv", listOf(10));
  expect(await place.json("run", "dbd")).toMatchObject({ days: 12, data: { origins: [{ version: 2 }] } });
  expect(await storedText(place)).not.toMatch(/Zedekia/i);
});
