import { codesOf } from "@wabah/base/test-support";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { faultOf, lines } from "../../test-support";
import { openTableSync } from "../open";
import { parseTable } from "../parse";
import { withoutCases } from "./storable";

const LIST = lines(
  "REGISTER KASUS DBD,,,,,,",
  "No,Nama,JK,Umur,Tanggal Sakit,Tanggal Lapor,Desa",
  "1,Zed Satu,L,4,,16/02/2025,Bintaro",
  "2,Zed Dua,P,31,13/02/2025 08:15,16/02/2025,Bintaro",
  "3,Zed Tiga,p,7,17/02/2025,18/02/2025,Pejeruk",
  "4,Zed Empat,L,9,13/02/2025,18/02/2025,Bintaro",
  "5,Zed Lima,L,9,31/02/2025,18/02/2025,Bintaro",
  "6,Zed Enam, Zed,L,9,14/02/2025,18/02/2025,Bintaro",
  "7,Zed Tujuh,L,9,tanya Zed,18/02/2025,Bintaro",
  "8,Zed Delapan,,2,15/02/2025,19/02/2025,Pejeruk",
  "9,,,,,,",
  "Jumlah,8,,,,,",
  ",,,,Kepala Zed,,",
);
const ONSET = { count: true, dateColumn: "Tanggal Sakit" };
const kept = (content, ...readings) =>
  withoutCases(
    openTableSync({ name: "f", content }),
    readings.map((reading) => ({ reading })),
  );

describe("count", () => {
  it("fills in zeros, and counts the rows with no usable date", async () => {
    const table = await parseTable(LIST, ONSET);
    expect([table.dates[0], table.columns]).toEqual(["2025-02-13", { count: [2, 0, 1, 0, 1] }]);
    expect(table.warnings).toMatchObject([{ code: "undated-rows", values: { count: 4, all: 8 } }]);
  });

  it("counts by week and by group, and marks the week that has not ended", async () =>
    expect(await parseTable(LIST, { ...ONSET, period: "week", weeks: "sunday", by: "JK" })).toMatchObject({
      dates: ["2025-02-15", "2025-02-22"],
      incomplete: true,
      columns: { "count (L)": [1, 0], "count (P)": [1, 1], "count (blank)": [1, 0] },
    }));

  it("asks which date is meant", async () =>
    expect(await faultOf(LIST, { count: true })).toMatchObject({
      option: "dateColumn",
      choices: { "": ["Tanggal Sakit", "Tanggal Lapor"] },
    }));

  it.each([
    ["dates alone", "onset\n13 Feb 2025\n15 Feb 2025\n13 Feb 2025", [2, 0, 1]],
    ["beside dates of birth", "Tgl Lahir,Tgl Masuk\n1990-01-01,2025-02-13\n1991-01-01,2025-02-14", [1, 1]],
    ["under a header of two rows", "No,Nama,Umur,,Tanggal\n,,L,P,\n1,A,3,,45701\n2,B,,4,45702.5", [1, 1]],
    ["by their weeks", "Nama,Tahun,Minggu\nA,2024,52\nB,2025,2\nC,2024,52", [2, 0, 1]],
    ["by day, month and year", "Nama,Tgl,Bulan,Tahun\nA,3,2,2025\nB,5,2,2025\nC,3,2,2025", [2, 0, 1]],
    ["with no header", "A,2025-02-13\nB,2025-02-14\nC,2025-02-13", [2, 1]],
    ["that a spreadsheet half swapped", "Nama,Tanggal\nA,2025-11-02\nB,2025-12-02\nC,13/02/2025", [1, 1, 1]],
  ])("counts cases %s", async (_, text, count) =>
    expect((await parseTable(text, { count: true })).columns).toEqual({ count }),
  );

  it("reads no meaning into the order of the cases", async () =>
    expect((await parseTable("Nama,Tahun,Minggu\nA,2023,52\nB,2023,1", { count: true })).dates.at(-1)).toBe(
      "2023-12-30",
    ));

  it("warns of a mistyped year, and of a table that already has counts", async () => {
    const dates = lines("onset", ...Array(30).fill("2025-02-13"), "2015-02-13");
    expect(codesOf(await parseTable(dates, { count: true }))).toEqual(["stray-dates"]);
    expect(codesOf(await parseTable("date,cases\n2025-02-13,5\n2025-02-14,9", { count: true }))).toEqual([
      "counted-counts",
    ]);
  });
});

describe("no patient is named", () => {
  const plain = lines(
    "Responden ke,Hari H,Hb",
    "Zed A,2025-02-13,11",
    "Zed B,2025-02-13,12",
    "Zed C,2025-02-15,9",
    "Zed D,2025-02-14,13",
  );
  const records = '[{"nama":"Zed A","tanggal":"2025-02-13"},{"nama":"Zed B","tanggal":"2025-02-13"}]';

  it.each([LIST, plain, LIST.split("\n").slice(3, 6).join("\n"), records, records.replace('"Zed B"', "Zed B")])(
    "in %#",
    async (text) => {
      const options = [
        {},
        { sum: true },
        { by: "Nama" },
        { where: { Nama: "x" } },
        { where: { JK: "x" } },
        { by: "JK" },
        { dateColumn: "x" },
        { dateColumn: "Nama" },
        { by: "Responden ke" },
        { by: "column 2" },
      ];
      for (const option of options.flatMap((one) => [one, { count: true, ...one }, { ...ONSET, ...one }])) {
        const outcome = await parseTable(text, option).catch((error) => [error.message, error.problems]);
        expect(JSON.stringify(outcome), JSON.stringify(option)).not.toMatch(/zed/i);
      }
    },
  );

  it("and a list asks to be counted", async () =>
    expect(await faultOf(LIST)).toMatchObject({ code: "case-list", option: "count", choices: { "": ["true"] } }));

  it.each(["date,name,I", "date,name,Rt", "date,sex,Sakit", "date,age,age 0-4"])(
    "but %s is a table of counts",
    async (header) => {
      const text = lines(header, ...[13, 14, 15].flatMap((day) => [`2025-02-${day},A,1`, `2025-02-${day},B,${day}`]));
      const [, place, count] = header.split(",");
      expect((await parseTable(text, { where: { [place]: "B" } })).columns).toEqual({ [count]: [13, 14, 15] });
      expect(kept(text, {})).toBeUndefined();
    },
  );
});

describe("what is stored of a list", () => {
  const uses = [
    { ...ONSET, by: "JK" },
    { count: true, dateColumn: "Tanggal Lapor", where: { Desa: "Pejeruk" } },
  ];

  it("reads as the list does, also by other periods", async () => {
    const { text } = kept(LIST, ...uses);
    expect(text).not.toMatch(/zed|Umur|08:15/i);
    for (const use of [...uses, { ...ONSET, period: "month" }]) {
      const [stored, original] = await Promise.all([text, LIST].map((content) => parseTable(content, use)));
      expect({ ...stored, warnings: codesOf(stored) }).toEqual({ ...original, warnings: codesOf(original) });
    }
    expect((await faultOf(text, { ...ONSET, by: "Umur" })).message).toContain("not stored");
  });

  it("is nothing without count", () => expect(() => kept(LIST, {})).toThrow("--count"));

  it("is nothing where another sheet is read", async () => {
    const zip = zipSync({ "kasus.csv": strToU8(LIST), "rekap.csv": strToU8("Tahun,n\n2023,1\n2024,2") });
    const { text, warnings } = kept(zip, {});
    expect([/zed/i.test(text), warnings[0].code]).toEqual([false, "cases-not-kept"]);
    expect(await parseTable(text)).toEqual(await parseTable(zip));
  });
});
