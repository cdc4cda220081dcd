import { describe, expect, it } from "vitest";
import { faultOf, lines } from "../test-support";
import { climbOf } from "./cumulative";
import { openTableSync } from "./open";
import { parseTable } from "./parse";
import { readTablesBy } from "./read";

const keysOf = ({ warnings }) => warnings.map(({ key }) => key);
const split = (content, column, reading) => readTablesBy(openTableSync({ name: "t.csv", content }), column, reading);

describe("a sum", () => {
  const villages = [
    ["Aikmel,30,33,36", "Kalijaga,10,11,12", "Toya,20,22,24"],
    ["Selong,22,25,29", "Pancor,15,16,19", "Kelayu,7,9,10"],
  ];
  it.each([
    ["above", villages.flat()],
    ["below", villages.flatMap((rows) => rows.toReversed())],
    ["under a total", ["Lombok Timur,52,58,65", ...villages.flat()]],
  ])("leaves out subtotals that have only a place's name, %s", async (_, rows) => {
    const table = await parseTable(lines("Tahun 2024", "Wilayah,Jan,Feb,Mar", ...rows), { sum: true });
    expect([table.columns.value, keysOf(table)]).toEqual([[52, 58, 65], ["total-rows/left-out"]]);
  });

  it("doubts a row that is the others' total but for a slip", async () => {
    const text = lines("Tahun 2024", "Wilayah,Jan,Feb,Mar", "A,10,11,11", "B,20,25,25", "C,20,25,25", "NTB,51,61,61");
    expect(keysOf(await parseTable(text, { sum: true }))).toEqual(["total-rows/counted"]);
  });

  it("warns of a row that may correct an earlier one", async () => {
    const rows = [1, 2, 3].flatMap((day) => [`2024-01-0${day},A,1${day}`, `2024-01-0${day},B,${day}`]);
    const { warnings } = await parseTable(lines("Tanggal,Wilayah,Kasus", ...rows, "2024-01-02,A,15"), { sum: true });
    expect(warnings).toMatchObject([{ key: "repeated-rows/differing", message: expect.stringContaining("line 8") }]);
  });
});

describe("a row with no place", () => {
  const text = lines("Tahun 2024", "Kab,Puskesmas,Jan,Feb", "A,p1,1,2", ",p2,1,7", "B,p3,5,5", "C,p4,1,1", "D,p5,2,3");
  it("is warned of where the table is split, or the place above it is chosen", async () => {
    expect(keysOf(split(text, "Kab", { sum: true })[0].table)).toEqual(["unplaced-rows/rows"]);
    expect(keysOf(await parseTable(text, { sum: true, where: { Kab: "A" } }))).toEqual(["unplaced-rows/rows"]);
    expect(keysOf(await parseTable(text, { sum: true, where: { Kab: "B" } }))).toEqual([]);
  });

  it("is counted in a warning if it is a case", () => {
    const list = lines("Nama Pasien,Tgl Sakit,Kec", "Ani,13/01/2024,A", "Budi,15/01/2024,", "Cici,16/01/2024,");
    const [{ table }] = split(list, "Kec", { count: true });
    expect(table.warnings).toMatchObject([{ key: "unplaced-rows/cases", values: { count: 2 } }]);
  });
});

it("takes Nihil for a report of no case", async () => {
  const table = await parseTable(lines("Bulan,Kasus", "2024-01,Nihil", "2024-02,2", "2024-03,NIHIL", "2024-04,-"));
  expect([table.columns.Kasus, table.warnings]).toEqual([[0, 2, 0, null], []]);
});

it("does not run a list on to a date that is mistyped into the future", async () => {
  const list = lines("Nama Pasien,Tgl Sakit", "Ani,13/01/2024", "Budi,14/01/2024", "Cici,14/01/2094");
  const table = await parseTable(list, { count: true });
  expect([table.columns.count, keysOf(table)]).toEqual([[1, 1], ["undated-rows/cases-at"]]);
});

describe("weeks", () => {
  it("go on into the next year where its week 1 is written beside the old one", async () => {
    const { dates } = await parseTable(lines("Tahun,Minggu,Kasus", "2024,52,6", "2024,1,7", "2025,2,8"));
    expect(dates).toEqual(["2024-12-28", "2025-01-04", "2025-01-11"]);
  });

  it.each([
    ["Laporan menurut minggu ISO, tahun 2024", "iso"],
    ["Puskesmas ISO 9001, tahun 2024", "sunday"],
  ])("under %s are %s", async (title, weeks) => {
    expect(await parseTable(lines(`"${title}"`, "Minggu,Kasus", "1,5", "2,6", "3,7"))).toMatchObject({ weeks });
  });

  it("that are named by their Mondays get a question", async () => {
    const table = await parseTable(lines("week,cases", "2024-01-01,3", "2024-01-08,4", "2024-01-15,5"));
    expect(table.warnings).toMatchObject([{ option: "dated" }]);
  });

  it("that are there twice are not to be told apart by their counts", async () => {
    const { choices } = await faultOf(lines("Tahun,Minggu,Kasus", "2024,4,1", "2024,5,2", "2024,5,3", "2024,6,3"));
    expect(choices).toEqual({});
  });
});

it.each([
  ["Kumulatif", [40, 40, 40, 41, 41], "total"],
  ["Kasus", [30, 80, 100, 100, 100, 100, 100, 100, 100, 101, 101], "total"],
  ["Kasus", [0, 0, 0, 0, 0, 0, 0, 0, 1, 1], "counts"],
])("judges %s that hardly rises (%#)", (name, values, climb) => expect(climbOf(name, values)).toBe(climb));
