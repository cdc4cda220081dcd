import { addDays, dateOfEpochDay, range, today } from "@wabah/base";
import { codesOf } from "@wabah/base/test-support";
import { describe, expect, it } from "vitest";
import { lines, seriesIn } from "../test-support";
import { parseTable } from "./parse";

const QUARTERS = { sum: true, period: "quarter" };

describe("adding up over time", () => {
  const indicators = lines(
    "Tahun 2024",
    "Uraian;Jan;Feb;Mar",
    "Kasus;10;20;30",
    "Jumlah Penduduk;5000;5000;5000",
    "IR;2;4;6",
  );

  it("treats an indicator's row as a column of that name", async () => {
    expect(await parseTable(indicators, { ...QUARTERS, by: "Uraian" })).toMatchObject({
      columns: { "value (Kasus)": [60], "value (Jumlah Penduduk)": [5000] },
      warnings: [{ message: expect.stringContaining('"value (IR)" looks like a rate') }],
    });
    const people = await parseTable(indicators, { ...QUARTERS, where: { Uraian: "Jumlah Penduduk" } });
    expect(people.columns).toEqual({ value: [5000] });
  });

  it("takes no place's name for an indicator", async () => {
    const places = lines("Tahun 2024", "Desa;Jan;Feb;Mar", "Tempel;10;20;30", "Sakra;4;1;2");
    expect((await parseTable(places, { ...QUARTERS, by: "Desa" })).warnings).toEqual([]);
  });

  it.each([
    ["Jml Penduduk (jiwa)", 60, []],
    ["s.d. bulan ini", 60, ["not-additive"]],
    ["Cases YTD", 60, ["not-additive"]],
    ["Kasus Aktif", 100, ["not-additive"]],
    ["Kasus bulan ini", 100, []],
  ])("knows what %s is", async (name, value, codes) => {
    const table = lines(`Bulan;${name}`, "2024-01;10", "2024-02;30", "2024-03;60");
    expect(await seriesIn(table, QUARTERS)).toEqual({ period: "quarter", [name]: { "2024-03-31": value }, codes });
  });
});

describe("what systems export", () => {
  it("reads a web page's cells as a browser shows them", async () => {
    const page = `<table><tr><th>Tanggal</th><th>Kasus</th><th>Mati</th></tr>
      <tr><td>2024-01-01</td><td/><td>1</td></tr>
      <tr><td>2024-01-02</td><td>20<sup>1</sup></td><td>2</td>
      <tr><td>2024-01-03<td>7<td>0</table>`;
    expect((await parseTable(page)).columns).toEqual({ Kasus: [null, 20, 7], Mati: [1, 2, 0] });
  });

  it("chooses rows by a code that ends in a zero", async () => {
    const table = lines("Tahun;Kode;Kasus", "2021;32.09;5", "2021;32.10;50", "2022;32.09;6", "2022;32.10;60");
    expect((await parseTable(table, { where: { Kode: "32.10" } })).columns.Kasus).toEqual([50, 60]);
  });

  it("warns of Indonesian midnights that are written in UTC", async () => {
    const table = lines("Tanggal,Kasus", "2024-03-01T17:00:00.000Z,3", "2024-03-02T17:00:00.000Z,6");
    expect(await seriesIn(table)).toMatchObject({ Kasus: { "2024-03-01": 3 }, codes: ["time-zone"] });
  });

  it("says so where the dates rule out the weeks that are asked for", async () => {
    const mondays = lines("Tanggal,Kasus", "2024-01-01,3", "2024-01-08,6", "2024-01-15,4");
    const reading = { dated: "start", weeks: "sunday" };
    expect((await seriesIn(mondays, reading)).codes).toEqual(["other-weeks"]);
    expect((await seriesIn(mondays, { ...reading, weeks: "iso" })).codes).toEqual([]);
    expect((await seriesIn(mondays, { ...reading, sum: true, period: "week" })).Kasus["2024-01-06"]).toBe(3);
  });
});

it("a list warns of a case that comes weeks after a busy stretch, but not after a thin one", async () => {
  const listOf = (step) => {
    const days = [...range(60).map((at) => step * at), step * 59 + 25];
    return lines("Tanggal Sakit,Umur", ...days.map((day) => `${addDays("2023-01-01", day)},30`));
  };
  expect(codesOf(await parseTable(listOf(1), { count: true }))).toContain("stray-dates");
  expect(codesOf(await parseTable(listOf(5), { count: true }))).not.toContain("stray-dates");
});

it("a form's empty row for the week now running is no incomplete count", async () => {
  const rows = [-11, -4, 3].map((days) => dateOfEpochDay(today() + days));
  const tableOf = (last) => lines("Tanggal,Kasus", ...rows.map((date, row) => `${date},${row < 2 ? 5 : last}`));
  expect(codesOf(await parseTable(tableOf(2), { period: "week" }))).toContain("incomplete-period");
  expect(codesOf(await parseTable(tableOf(""), { period: "week" }))).not.toContain("incomplete-period");
});
