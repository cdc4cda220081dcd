import { utils, write } from "@e965/xlsx";
import { gzipSync, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { faultOf } from "../../test-support";
import { openTableSync } from "../open";
import { parseTable } from "../parse";

const CSV = strToU8("date,cases\n2024-03-01,10\n2024-03-02,11");
const PLAIN = { dates: ["2024-03-01", "2024-03-02"], columns: { cases: [10, 11] }, warnings: [] };
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const serial = (v, z = "dd/mm/yyyy") => ({ t: "n", v, z });

function workbook(bookType, sheets, Workbook = {}) {
  const book = { ...utils.book_new(), Workbook };
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(write(book, { bookType, type: "buffer" }));
}

describe.each(["xlsx", "xls", "xlsb", "ods"])("a workbook as %s", (type) => {
  const rows = [
    ["date", "cases"],
    [serial(45352), 10],
    [serial(45353), 11],
  ];

  it("is read, also inside a zip or a gzip", async () => {
    const bytes = workbook(type, { a: rows });
    for (const content of [bytes, gzipSync(bytes), zipSync({ [`a.${type}`]: bytes })]) {
      expect(await parseTable(content)).toMatchObject(PLAIN);
    }
  });

  it("gives its months the year in the sheet's name", async () =>
    expect(
      (
        await parseTable(
          workbook(type, {
            "DBD 2024": [
              ["Bulan", "n"],
              ["Jan", 1],
              ["Feb", 2],
            ],
          }),
        )
      ).dates,
    ).toEqual(["2024-01-31", "2024-02-29"]));

  it("has whole months where it shows its dates as months", async () => {
    const months = [
      ["date", "n"],
      [serial(45292, "mmm-yy"), 1],
      [serial(45323, "mmm-yy"), 2],
    ];
    expect((await parseTable(workbook(type, { a: months }))).dates).toEqual(["2024-01-31", "2024-02-29"]);
  });
});

describe("xlsx", () => {
  const link = (id, kind) => `<Relationship Id="${id}" Type="x/${kind}" Target="${id}.xml"/>`;
  const text = (value) =>
    `<x:c t="inlineStr"><x:is><x:r><x:t>${value}</x:t></x:r><x:rPh><x:t>guide</x:t></x:rPh></x:is></x:c>`;
  const sheet = (name, ...rows) =>
    `<x:worksheet><x:sheetData>${[text("date") + text(name), ...rows].map((row) => `<x:row>${row}</x:row>`).join("")}</x:sheetData></x:worksheet>`;
  const xlsx = (...rows) =>
    zipOf({
      "xl/workbook.xml": `<workbook><workbookPr date1904="true"/><sheets><sheet name="Chart" r:id="c"/><sheet name="Old" state="hidden" r:id="h"/><sheet name="New" r:id="s"/></sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${link("c", "chartsheet")}${link("h", "worksheet")}${link("s", "worksheet")}</Relationships>`,
      "xl/styles.xml":
        '<styleSheet><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
      "xl/h.xml": sheet("draft", ...rows),
      "xl/s.xml": sheet("c&#97;ses", ...rows),
    });
  const first = '<x:c s="1"><x:v>43890</x:v></x:c><x:c><x:v>10</x:v></x:c>';
  const second = '<x:c t="d"><x:v>2024-03-02T23:30:00</x:v></x:c>';

  it("passes over charts and hidden sheets, and reads dates from 1904 and in ISO", async () => {
    const bytes = xlsx(first, `${second}<x:c><x:f>1+10</x:f><x:v>11</x:v></x:c>`);
    expect(await parseTable(bytes)).toMatchObject(PLAIN);
    expect((await parseTable(bytes, { sheet: "Old" })).columns).toEqual({ draft: [10, 11] });
  });

  it("needs no styles, which the simplest exporters leave out", async () => {
    const rows = [
      ["date", "cases"],
      ["2024-03-01", 10],
      ["2024-03-02", 11],
    ];
    const { "xl/styles.xml": _, ...rest } = unzipSync(workbook("xlsx", { one: rows }));
    expect(await parseTable(zipSync(rest))).toMatchObject(PLAIN);
  });

  it("names a cell with an error", async () => {
    const { columns, warnings } = await parseTable(xlsx(first, `${second}<x:c t="e"><x:v>#DIV/0!</x:v></x:c>`));
    expect(columns.cases).toEqual([10, null]);
    expect(warnings[0].message).toContain('"#DIV/0! (B3)" on 2024-03-02');
  });

  it("is refused if a sheet is cut short", async () =>
    expect((await faultOf(xlsx(first, "<x:c><x:v>"))).code).toBe("format"));
});

describe("ods", () => {
  const ods = (rows) => zipOf({ "content.xml": `<d><table:table table:name="a">${rows}</table:table></d>` });
  const cell = (value, count = 1) =>
    `<table:table-cell table:number-columns-repeated="${count}" office:value-type="float" office:value="${value}"/>`;
  const row = (cells, count = 1) => `<table:table-row table:number-rows-repeated="${count}">${cells}</table:table-row>`;

  it("writes out repeated cells, but not the empty rest of the grid", async () => {
    const bytes = ods(
      row(cell(2021) + cell(2022) + cell(2023)) +
        row(cell(7, 3)) +
        row('<table:table-cell table:number-columns-repeated="16384"/>', 1_000_000),
    );
    expect((await parseTable(bytes)).columns).toEqual({ value: [7, 7, 7] });
  });

  it("is refused if it repeats past the limit", async () =>
    expect((await faultOf(ods(row(cell(7, 16_384), 1_000_000)))).code).toBe("limit"));
});

it("reads a web page that calls itself .xls, with its numbers as they are written", async () => {
  const page =
    "<html><table><tr><th>Tanggal</th><th>n</th></tr><tr><td>12/03/2020</td><td>1.204.000</td></tr><tr><td>13/03/2020</td><td>1.310</td></tr></table>";
  expect(await parseTable(page)).toMatchObject({
    dates: ["2020-03-12", "2020-03-13"],
    columns: { n: [1204000, 1310] },
  });
});

it("opens all but .xls without waiting", () => {
  const opened = (content) => openTableSync({ name: "f", content }).sheets.length;
  expect([gzipSync(CSV), workbook("xlsx", { a: [[1]] }), workbook("ods", { a: [[1]] })].map(opened)).toEqual([1, 1, 1]);
  expect(() => opened(workbook("xls", { a: [[1]] }))).toThrow("parseTable");
});

describe("archives", () => {
  it("give their one table, or ask which is meant", async () => {
    const extras = {
      "README.txt": strToU8('"a\nb\nc'),
      "__MACOSX/._a.csv": new Uint8Array(9),
      "notes.txt": strToU8("See the site."),
    };
    expect(await parseTable(zipSync({ "d/a.csv": CSV, ...extras }))).toMatchObject(PLAIN);
    const two = zipSync({ "d/a.csv": CSV, "d/b.csv": CSV });
    expect(await faultOf(two)).toMatchObject({ option: "sheet", choices: { "": ["d/a.csv", "d/b.csv"] } });
    expect(await parseTable(two, { sheet: "b.csv" })).toMatchObject(PLAIN);
  });

  it("are refused if they are cut short, or claim less than they hold", async () => {
    const zip = zipSync({ "a.csv": CSV });
    new DataView(zip.buffer).setUint32(Buffer.from(zip).lastIndexOf("PK\x01\x02") + 24, CSV.length - 1, true);
    for (const content of [zip, gzipSync(CSV).slice(0, -14)]) expect((await faultOf(content)).code).toBe("format");
  });

  it("keep to the limit once unpacked", async () => {
    const member = gzipSync(new Uint8Array(2 ** 21).fill(49));
    expect((await faultOf(Buffer.concat(Array(101).fill(member)))).message).toContain("200 MB");
  });
});

describe("a stray quotation mark", () => {
  const text = (third, fourth) => `date,cases,note\n2024-03-01,1,ok\n2024-03-02,2,${third}\n2024-03-03,3,${fourth}`;

  it.each([text('"open', "ok"), `${text('"open', "ok")}\n`, text('"open', 'shut"')])(
    "is refused where it swallows a row (%#)",
    async (content) => expect(await faultOf(content)).toMatchObject({ code: "quote", line: 3 }),
  );

  it.each([text("ok", '"open\n'), text('"two,\nlines"', '5" of rain')])("is harmless elsewhere (%#)", async (content) =>
    expect((await parseTable(content)).columns.cases).toEqual([1, 2, 3]),
  );
});
