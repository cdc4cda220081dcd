import { unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { describe, expect, it } from "vitest";
import { inParts, jsonPieces } from "./parts";
import { workbookParts } from "./workbook";

const bytesOf = (tables, mostRows?) => Buffer.concat([...workbookParts(tables, mostRows)]);
const numbers = (name, count) => ({ name, header: ["n"], rows: Array.from({ length: count }, (_, n) => [n]) });
const firstSheet = (bytes) => Buffer.from(unzipSync(bytes)["xl/worksheets/sheet1.xml"]).toString();

describe("a workbook", () => {
  it("goes on in further sheets with a table that is too long for one, and has none for an empty table", async () => {
    const tables = [numbers("first", 0), numbers("long", 5), numbers("empty", 0), numbers("full", 2)];
    expect(await readWorkbook(bytesOf(tables, 3))).toEqual([
      { sheet: "first", data: [["n"]] },
      { sheet: "long", data: [["n"], [0], [1]] },
      { sheet: "long 2", data: [["n"], [2], [3]] },
      { sheet: "long 3", data: [["n"], [4]] },
      { sheet: "full", data: [["n"], [0], [1]] },
    ]);
  });

  it("keeps every row of a table of over 250,000", () => {
    const xml = firstSheet(bytesOf([numbers("curves", 260_000)]));
    expect(xml.match(/<row /g)).toHaveLength(260_001);
    expect(xml.slice(-100)).toContain('<c r="A260001"><v>259999</v></c>');
  });

  it("asks for rows only as it is read", () => {
    function* endless() {
      for (let n = 0; ; n++) yield [n];
    }
    const [first] = workbookParts([{ name: "a", header: ["n"], rows: endless() }]);
    expect(Buffer.from(first).toString("latin1", 0, 2)).toBe("PK");
  });

  it("keeps text as text and numbers to the bit, in any column", async () => {
    const row = ["=1+1", '<a b="c">&amp;', "two\nlines 🦟", 0.1 + 0.2, -1e-300, true, null, ...Array(22).fill(7)];
    const header = row.map((_, index) => `c${index}`);
    const [{ data }] = await readWorkbook(bytesOf([{ name: "a", header, rows: [row] }]));
    expect(data).toEqual([header, row]);
  });

  it("writes nothing that XML or a spreadsheet would refuse or misread", () => {
    const row = ["a\u0001b\uffffc\ud800", "_x0041_", " padded ", "x".repeat(40_000), Number.NaN];
    const xml = firstSheet(bytesOf([{ name: "a", header: [..."abcde"], rows: [row] }]));
    expect(xml).toContain("<t>a\ufffdb\ufffdc\ufffd</t>");
    expect(xml).toContain("<t>_x005F_x0041_</t>");
    expect(xml).toContain('<t xml:space="preserve"> padded </t>');
    expect(xml).toContain(`<t>${"x".repeat(32_766)}…</t>`);
    expect(xml).not.toContain("NaN");
  });
});

it("JSON in pieces is what JSON.stringify writes", () => {
  const curve = Float64Array.from({ length: 25_000 }, (_, day) => (day % 7 ? day / 3 : Number.NaN));
  const rest = { 'a "key"': [1, { b: undefined }], none: undefined, at: new Date(0), empty: {}, nothing: null };
  const lazy = { scenarios: [{ curve }, { curve: new Float64Array() }].values(), none: [].values(), rest };
  const plain = { scenarios: [{ curve: [...curve] }, { curve: [] }], none: [], rest };
  const parts = [...inParts(jsonPieces(lazy))];
  expect(parts.length).toBeGreaterThan(1);
  expect(parts.join("")).toBe(JSON.stringify(plain));
});
