import { complaint, lazy } from "@wabah/base";
import { tableFault } from "../fault";
import { type Cell, cellOf, type Row, type Sheet } from "../sheet";
import type { Entries } from "./archives";
import { type Display, displayOf, errorCell, refuseManyCells, serialCell } from "./workbook-cells";
import { type Attributes, elementsOf, walkXml } from "./xml";

/** What a sheet's cells need from the rest of the workbook. */
interface Workbook {
  strings: () => Cell[];
  /** By the number of a cell's style. */
  displays: Display[];
  isFrom1904: boolean;
}

/** The built-in formats of dates and times (ECMA-376, part 1, 18.8.30), and of them the one that shows no day. */
const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
const MONTH_FORMAT = "17";

/** The worksheets of an xlsx file, each read only when it is scanned. Nothing if the entries are not those of one. */
export function xlsxSheets(entries: Entries): Sheet[] | undefined {
  const path = linksOf(entries, "").find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  const main = entries.get(path);
  if (!main || !path.endsWith(".xml") || elementsOf(main, "workbook").length === 0) return undefined;
  const links = linksOf(entries, path);
  const part = (wanted: string): Uint8Array | undefined =>
    entries.get(links.find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted}.xml`);
  const workbook: Workbook = {
    strings: lazy(() => sharedStrings(part("sharedStrings"))),
    displays: displaysOf(part("styles")),
    isFrom1904: /^(1|true)$/.test(elementsOf(main, "workbookPr")[0]?.date1904 ?? ""),
  };
  return elementsOf(main, "sheet").flatMap(({ name = "", state = "visible", id }): Sheet[] => {
    const link = links.find((other) => other.id === id);
    if (link && link.kind !== "worksheet") return [];
    const bytes = link && entries.get(link.path);
    if (!bytes) throw tableFault(complaint("format/damaged"));
    const showsMonths = workbook.displays.includes("month");
    return [{ name, hidden: state !== "visible", showsMonths, scan: (visit) => scanSheet(bytes, workbook, visit) }];
  });
}

function linksOf(entries: Entries, part: string): { id?: string; kind: string; path: string }[] {
  const list = entries.get(part.replace(/[^/]*$/, (name) => `_rels/${name}.rels`));
  return elementsOf(list, "Relationship").map(({ Id: id, Type = "", Target = "" }) => ({
    id,
    kind: Type.slice(Type.lastIndexOf("/") + 1),
    path: Target.startsWith("/") ? Target.slice(1) : part.replace(/[^/]*$/, "") + Target.replace(/^\.\//, ""),
  }));
}

function displaysOf(styles: Uint8Array | undefined): Display[] {
  const own = new Map(
    elementsOf(styles, "numFmt")
      .toReversed()
      .map(({ numFmtId, formatCode }) => [numFmtId, formatCode]),
  );
  const displays: Display[] = [];
  let isOfCells = false;
  walkXml(styles, {
    open(name, attributes) {
      isOfCells ||= name === "cellXfs";
      if (!isOfCells || name !== "xf") return;
      const { numFmtId: id = "0" } = attributes();
      const format = own.get(id) ?? (id === MONTH_FORMAT ? "mmm-yy" : DATE_FORMATS.test(id) ? "d" : "");
      displays.push(displayOf(format));
    },
    close(name) {
      isOfCells &&= name !== "cellXfs";
    },
  });
  return displays;
}

/** Calls back with the value of each element of a name: its runs of text joined, without their phonetic guides. */
function valuesOf(holder: string, onValue: (value: string | undefined) => void) {
  let [value, isValue, isGuide]: [string | undefined, boolean, boolean] = [undefined, false, false];
  return {
    open(name: string): void {
      if (name === holder) value = undefined;
      isGuide ||= name === "rPh";
      isValue = (name === "t" || name === "v") && !isGuide;
    },
    text(text: string): void {
      if (isValue) value = (value ?? "") + text;
    },
    close(name: string): void {
      isValue = false;
      isGuide &&= name !== "rPh";
      if (name === holder) onValue(value);
    },
  };
}

function textCell(text = ""): Cell {
  return cellOf(text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))));
}

function sharedStrings(bytes: Uint8Array | undefined): Cell[] {
  const strings: Cell[] = [];
  walkXml(
    bytes,
    valuesOf("si", (text) => strings.push(textCell(text))),
  );
  return strings;
}

function scanSheet(bytes: Uint8Array, workbook: Workbook, visit: Parameters<Sheet["scan"]>[0]): void {
  let [row, line, column, cells, isDone, hasFormula] = [[] as Row, 0, -1, 0, false, false];
  let cell: Attributes = {};
  const values = valuesOf("c", (value) => {
    const isFailed = cell.t === "e" || (hasFormula && value === undefined && cell.t !== "str");
    const read = isFailed ? errorCell(value ?? "=", column, line) : cellIn(cell, value, workbook);
    if (read === null) return;
    refuseManyCells(cells + column);
    while (row.length < column) row.push(null);
    row[column] = read;
  });
  walkXml(bytes, {
    open(name, attributes) {
      values.open(name);
      if (name === "row") [row, line, column] = [[], Number(attributes().r ?? line + 1), -1];
      if (name === "f") hasFormula = true;
      if (name !== "c") return;
      [cell, hasFormula] = [attributes(), false];
      const letters = cell.r?.match(/^[A-Z]+/)?.[0];
      column = letters ? [...letters].reduce((at, letter) => 26 * at + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
    },
    text: values.text,
    close(name) {
      values.close(name);
      if (name !== "row" || isDone) return;
      cells += row.length;
      isDone = !visit(row, line);
    },
    isDone: () => isDone,
  });
}

function cellIn({ t: type = "n", s: style }: Attributes, value: string | undefined, workbook: Workbook): Cell {
  if (value === undefined) return null;
  if (type === "s") return workbook.strings()[Number(value)] ?? null;
  if (type === "b") return String(value === "1" || value === "true");
  if (type === "d") return /^(?!1899|1904)\d{4}-/.test(value) ? value.slice(0, 10) : "a time";
  if (type !== "n" || !Number.isFinite(Number(value)) || !value.trim()) return textCell(value);
  const isDate = (workbook.displays[Number(style ?? 0)] ?? "number") !== "number";
  return isDate ? serialCell(Number(value), workbook.isFrom1904) : Number(value);
}
