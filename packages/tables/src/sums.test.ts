import { addDays } from "@wabah/base";
import { codesOf } from "@wabah/base/test-support";
import { describe, expect, it } from "vitest";
import { lines, seriesIn } from "../test-support";
import { openTableSync } from "./open";
import { parseTable } from "./parse";
import { readTablesBy } from "./read";

/** Each place's counts in weeks 1, 2 and so on. */
const long = (places, heading = "Provinsi") =>
  lines(
    `No,Tahun,Minggu,${heading},Kasus`,
    ...Object.entries(places).flatMap(([place, counts], at) =>
      counts.flatMap((count, week) =>
        count === undefined ? [] : [`${10 * at + week},2024,${week + 1},${place},${count}`],
      ),
    ),
  );
const PARTS = { Bali: [10, 20, 35], NTB: [1, 2, 3], NTT: [5, 7, 9] };
const SUMS = [16, 29, 47];

describe("sum", () => {
  it.each([
    ["places", PARTS, SUMS, []],
    ["without Jumlah", { ...PARTS, Jumlah: SUMS }, SUMS, ["total-rows"]],
    ["without a total that is a little more", { Indonesia: [17, 30, 47], ...PARTS }, SUMS, ["total-rows"]],
    ["without a total that only its numbers give away", { ...PARTS, "Nusa Tenggara": SUMS }, SUMS, ["total-rows"]],
    ["with a doubtful total", { ...PARTS, Indonesia: [100, 200, 300] }, [116, 229, 347], ["total-rows"]],
    ["with a place that is missing", { ...PARTS, NTT: [5, undefined, 9] }, [16, 22, 47], ["missing-places"]],
    ["with a cell that is missing", { ...PARTS, NTT: [5, "", 9] }, [16, 22, 47], ["missing-parts"]],
  ])("adds up %s", async (_, places, Kasus, codes) => {
    const table = await parseTable(long(places), { sum: true });
    expect([table.columns, codesOf(table)]).toEqual([{ Kasus }, codes]);
  });

  it("names the total, and the place and the week that are missing", async () => {
    const { warnings } = await parseTable(long({ ...PARTS, NTT: [5, undefined, 9], JUMLAH: [16, 22, 47] }), {
      sum: true,
    });
    expect(warnings[0].message).toContain('"JUMLAH"');
    expect(warnings[1].message).toContain('"NTT" on 2024-01-13');
  });

  it.each([
    [
      "a total that has no number",
      lines("No,Desa,2022,2023", "1,A,5,6", "2,B,1,1", ",Kota Mataram,6,7"),
      [6, 7],
      "total-rows",
    ],
    [
      "subtotals that have no place",
      lines(
        "Tahun,Provinsi,Kabupaten,n",
        "2023,NTB,Bima,3",
        "2023,NTB,Dompu,4",
        "2023,NTB,,7",
        "2023,Bali,Badung,10",
        "2023,Bali,Gianyar,20",
        "2023,Bali,,30",
      ),
      [37],
      "total-rows",
    ],
    [
      "a second block",
      lines("Kasus", "Desa,2022,2023", "A,5,6", "Kematian", "Desa,2022,2023", "A,1,0"),
      [6, 6],
      "several-tables",
    ],
  ])("warns of %s", async (_, text, sums, code) => {
    const table = await parseTable(text, { sum: true });
    expect([Object.values(table.columns), codesOf(table)]).toEqual([[sums], [code]]);
  });

  it("takes Indonesia among countries for one of them", async () =>
    expect(await parseTable(long({ Indonesia: [9, 8], Malaysia: [9, 7] }, "Country"), { sum: true })).toMatchObject({
      columns: { Kasus: [18, 15] },
      warnings: [],
    }));

  it("leaves out the totals of each side of a table by place and sex", async () => {
    const rows = [
      "A,L,1",
      "A,P,2",
      "A,Total,3",
      "B,L,10",
      "B,P,20",
      "B,Total,30",
      "Jumlah,L,11",
      "Jumlah,P,22",
      "Jumlah,Total,33",
    ];
    const text = lines("Tahun,Desa,JK,n", ...rows.map((row) => `2023,${row}`));
    expect((await parseTable(text, { sum: true })).columns).toEqual({ n: [33] });
    expect((await parseTable(text, { sum: true, by: "JK" })).columns).toEqual({
      "n (L)": [11],
      "n (P)": [22],
      "n (Total)": [33],
    });
  });

  it("adds the places under a merged week, and not the total below them", async () => {
    const text = lines("Minggu,Desa,n", "1,A,1", ",B,2", ",Jumlah,3", "2,A,10", ",B,20", ",Jumlah,30", "Total,,33");
    expect((await parseTable(text, { sum: true, year: 2024 })).columns.n).toEqual([3, 30]);
  });

  it("keeps each place in its years where the weeks have none", async () => {
    const text = lines("Desa,Minggu,n", "A,51,1", "A,52,2", "A,1,3", "B,52,20", "B,1,30");
    expect((await seriesIn(text, { sum: true, year: 2023 })).n).toEqual({
      "2023-12-23": 1,
      "2023-12-30": 22,
      "2024-01-06": 33,
    });
  });

  it("warns of a row that is there twice, and of a rate", async () => {
    const text = lines(
      "Tahun,Desa,n,IR",
      "2022,A,1,0.1",
      "2022,B,2,0.2",
      "2023,A,3,0.3",
      "2023,B,4,0.4",
      "2023,B,4,0.4",
    );
    expect(codesOf(await parseTable(text, { sum: true }))).toEqual(["repeated-rows", "not-additive"]);
  });
});

describe("shorter rows", () => {
  const daily = (first, count) =>
    lines("date,n,population", ...Array.from({ length: count }, (_, day) => `${addDays(first, day)},2,500`));

  it("become weeks, whose first has its own range and whose last is incomplete", async () => {
    const table = await parseTable(daily("2024-01-03", 13), { sum: true, period: "week", weeks: "sunday" });
    expect(table).toMatchObject({
      weeks: "sunday",
      starts: ["2024-01-03", "2024-01-07", "2024-01-14"],
      dates: ["2024-01-06", "2024-01-13", "2024-01-20"],
      incomplete: true,
      columns: { n: [8, 14, 4], population: [500, 500, 500] },
    });
    expect(await parseTable(JSON.stringify(table))).toMatchObject({
      ...table,
      warnings: [{ code: "incomplete-period" }],
    });
  });

  it("become whole months without a word", async () =>
    expect(await seriesIn(daily("2024-01-01", 60), { sum: true, period: "month" })).toMatchObject({
      n: { "2024-01-31": 62, "2024-02-29": 58 },
      codes: [],
    }));

  it("that are weeks go to the month with most of their days", async () =>
    expect(await seriesIn(long({ Bali: [1, 1, 1, 1, 1, 2, 2, 2, 2] }), { sum: true, period: "month" })).toMatchObject({
      Kasus: { "2024-01-31": 5, "2024-02-29": 8 },
      codes: ["straddling"],
    }));
});

it("by gives each value its columns, in their natural order", async () => {
  const text = long({ "15+": [1, 2], "5-14": [3, undefined], "0-4": [5, 6] }, "Umur");
  expect(Object.entries((await parseTable(text, { by: "umur" })).columns)).toEqual([
    ["Kasus (0-4)", [5, 6]],
    ["Kasus (5-14)", [3, null]],
    ["Kasus (15+)", [1, 2]],
  ]);
});

describe("a file that is split by a column", () => {
  const split = (content, ...args) => readTablesBy(openTableSync({ name: "f", content }), ...args);
  const outline = ({ name, table, error }) => [name, table?.columns.at(-1).values ?? error.problems[0].code];

  it("fails only the place whose rows are bad", () =>
    expect(split(`${long(PARTS)}\n99,2024,2,ntb,8\n,,,Sumber: SKDR`, "provinsi").map(outline)).toEqual([
      ["Bali", PARTS.Bali],
      ["NTB", "several-rows"],
      ["NTT", PARTS.NTT],
    ]));

  it("asks once what every place would ask", () =>
    expect(() => split("Desa,Jan,Feb\nA,1,2\nB,3,4", "Desa")).toThrow("--year"));

  it("gives every place of a list the same days", () =>
    expect(
      split("Desa,Tanggal\nA,2024-01-01\nB,2024-01-03\nA,2024-01-01", "Desa", { count: true }).map(outline),
    ).toEqual([
      ["A", [2, 0, 0]],
      ["B", [0, 0, 1]],
    ]));
});

it.each([
  ["Total", [280, 770], "not-additive/cumulative"],
  ["Kumulatif", [70, 140], "not-additive/running"],
])("adds up a short climb headed %s unless that says it is cumulative", async (name, weeks, key) => {
  const rows = Array.from({ length: 14 }, (_, day) => `${addDays("2024-01-01", day)},${10 * (day + 1)}`);
  const { columns, warnings } = await parseTable(lines(`date,${name}`, ...rows), {
    period: "week",
    weeks: "iso",
    sum: true,
  });
  expect([columns[name], warnings.map((warning) => warning.key)]).toEqual([weeks, [key]]);
});
