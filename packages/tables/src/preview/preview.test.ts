import { expect, it } from "vitest";
import { lines } from "../../test-support";
import { openTableSync } from "../open";
import { previewTable } from "./preview";

const previewOf = (content, reading = {}) => previewTable(openTableSync({ name: "table", content }), reading);
const answersOf = (...args) => previewOf(...args).questions[0].answers;

const WEEKS = lines("year,week,place,cases", "2024,1,a,5", "2024,1,b,7", "2024,2,a,6", "2024,2,b,8", "2024,3,b,9");

it("gives each week rule its dates, although a question about places will follow", () => {
  expect(answersOf(WEEKS)).toMatchObject([
    { set: { weeks: "iso" }, effect: { dates: ["2024-01-07", "2024-01-14"], assuming: ["a"] } },
    { set: { weeks: "sunday" }, effect: { dates: ["2024-01-06", "2024-01-13"], assuming: ["a"] } },
  ]);
});

it("offers each place, their sum and a column for each", () => {
  expect(answersOf(WEEKS, { weeks: "iso" })).toMatchObject([
    { set: { where: { place: "a" } }, effect: { rows: 2, first: { column: "cases", value: 5 } } },
    { set: { where: { place: "b" } }, effect: { rows: 3, first: { value: 7 } } },
    { set: { sum: true }, effect: { rows: 3, first: { value: 12 } } },
    { set: { by: "place" }, effect: { columns: 2, first: { column: "cases (a)" } } },
  ]);
});

it("keeps the other places at hand once one is chosen, and offers them for one that is not there", () => {
  const { groups, questions } = previewOf(WEEKS, { weeks: "iso", where: { place: "a" } });
  expect({ groups, questions }).toEqual({ groups: [{ name: "place", values: ["a", "b"] }], questions: [] });
  expect(answersOf(WEEKS, { weeks: "iso", where: { place: "c" } }).map(({ effect }) => effect.rows)).toEqual([2, 3]);
});

it("does not offer to add up rows that share days", () => {
  const text = lines(
    "start,end,kind,cases",
    "2024-01-01,2024-01-31,month,1",
    "2024-02-01,2024-02-29,month,2",
    "2024-01-01,2024-12-31,year,3",
  );
  expect(answersOf(text).map(({ set }) => set)).toEqual([{ where: { kind: "month" } }, { where: { kind: "year" } }]);
});

it("asks about a guess until its option is given", () => {
  const text = lines("week start,no,cases", "2024-01-01,1,4", "2024-01-08,2,5", "2024-01-15,3,6");
  const { main, questions } = previewOf(text);
  expect(main).toBe("cases");
  expect(questions).toMatchObject([{ option: "dated", isGuess: true }]);
  expect(questions[0].answers.map(({ effect }) => effect.dates[0])).toEqual(["2024-01-07", "2024-01-01"]);
  expect(previewOf(text, { dated: "end" }).questions).toEqual([]);
});

// One case a day from Saturday 6 January 2024, in no order. Each name under "Warga" is there five times.
const CASES = lines(
  "Nama Pasien,Warga,Tanggal Sakit,Tanggal Lapor,Kecamatan",
  ...Array.from({ length: 20 }, (_, at) => {
    const day = 6 + ((7 * at) % 20);
    return `Rahasia ${"ABCDEFGHIJKLMNOPQRST"[at]},Rahasia ${"WXYZ"[at % 4]},${day}/01/2024,${day + 2}/01/2024,${at % 2 ? "Utara" : "Selatan"}`;
  }),
);

it("offers to count a list by day, by either week or by month", () => {
  const effects = answersOf(CASES).map(({ effect }) => [effect.rows, effect.first.value, ...effect.assuming]);
  expect(effects).toEqual([20, 4, 4, 1].map((rows, at) => [rows, [1, 1, 2, 20][at], "Tanggal Sakit"]));
});

it("has no name from a list in any preview of it", () => {
  const counted = { count: true, dateColumn: "Tanggal Sakit" };
  const readings = [
    {},
    { sum: true },
    { count: true },
    counted,
    { ...counted, by: "Nama Pasien" },
    { ...counted, where: { "Nama Pasien": "x" } },
    { count: true, dateColumn: "Nama Pasien" },
  ];
  for (const reading of readings) expect(JSON.stringify(previewOf(CASES, reading))).not.toContain("Rahasia");
  expect(previewOf(CASES, counted)).toMatchObject({
    groups: [
      { name: "Warga", values: undefined },
      { name: "Kecamatan", values: ["Selatan", "Utara"] },
    ],
    dateColumns: ["Tanggal Sakit", "Tanggal Lapor"],
  });
});

it.each([
  ["Jumlah Penduduk,Meninggal,Kasus", "Kasus", "Jumlah Penduduk"],
  ["cases per 100k,population,admissions", "admissions", "population"],
  ["Kasus Meninggal,Kasus Sembuh,Kasus DBD", "Kasus DBD", undefined],
  ["kode,Jumlah Kematian,Jumlah Diare", "Jumlah Diare", undefined],
  ["suhu,stok,Kasus Meninggal", "Kasus Meninggal", undefined],
  ["kode,CFR,DBD", "DBD", undefined],
])("of %s, shows %s first and knows the population", (header, main, people) => {
  const preview = previewOf(lines(`date,${header}`, "2024-03-01,900,800,7", "2024-03-02,900,800,9"));
  expect([preview.main, preview.people]).toEqual([main, people]);
});
