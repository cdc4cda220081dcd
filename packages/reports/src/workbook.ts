import { legalInXml } from "@wabah/base";
import type { Cell } from "./csv";
import { inParts } from "./parts";
import { zipParts } from "./zip";

// Office Open XML (ECMA-376), written row by row. The libraries that are kept up build a whole workbook in memory.

export interface Sheet {
  name: string;
  header: readonly string[];
  rows: Iterable<readonly Cell[]>;
}

/** Excel's limits. The header is one of the rows. */
const MOST_ROWS = 1_048_576;
const LONGEST_CELL = 32_767;

const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** The second style is the header's. */
const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="2"><xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/**
 * An xlsx file with the first table, and each other that has rows. One too long for a sheet goes on in "curves 2",
 * "curves 3" and so on. Text is stored as text, so none of it can run as a formula.
 */
export function workbookParts(tables: Iterable<Sheet>, mostRows = MOST_ROWS): Iterable<Uint8Array> {
  return zipParts(membersOf(tables, mostRows));
}

function* membersOf(tables: Iterable<Sheet>, mostRows: number): Generator<[string, Iterable<string>]> {
  const names: string[] = [];
  for (const { name, header, rows } of tables) {
    const remaining = rows[Symbol.iterator]();
    let next = remaining.next();
    function* sheetful(): Generator<readonly Cell[]> {
      for (let count = 1; count < mostRows && !next.done; count++, next = remaining.next()) yield next.value;
    }
    for (let part = 1; !next.done || names.length === 0; part++) {
      names.push(part === 1 ? name : `${name} ${part}`);
      yield [`xl/worksheets/sheet${names.length}.xml`, inParts(sheetXml(header, sheetful()))];
    }
  }
  for (const [path, xml] of Object.entries(contentsOf(names))) yield [path, [PROLOG + xml]];
}

function* sheetXml(header: readonly string[], rows: Iterable<readonly Cell[]>): Generator<string> {
  const columns = header.map((_, index) => columnName(index));
  let number = 0;
  const rowXml = (cells: readonly Cell[], style = ""): string => {
    number++;
    const xml = cells.map((cell, index) => cellXml(cell, `r="${columns[index]}${number}"${style}`));
    return `<row r="${number}">${xml.join("")}</row>`;
  };
  yield `${PROLOG}<worksheet xmlns="${MAIN}">
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="${header.length}" width="18" customWidth="1"/></cols>
<sheetData>${rowXml(header, ' s="1"')}`;
  for (const row of rows) yield rowXml(row);
  yield "</sheetData></worksheet>";
}

function columnName(index: number): string {
  return (index < 26 ? "" : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function cellXml(cell: Cell, attributes: string): string {
  if (typeof cell === "boolean") return `<c ${attributes} t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === "number") return Number.isFinite(cell) ? `<c ${attributes}><v>${cell}</v></c>` : "";
  if (!cell) return "";
  const text = escaped(cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL - 1)}…` : cell);
  return `<c ${attributes} t="inlineStr"><is><t${text.trim() === text ? "" : ' xml:space="preserve"'}>${text}</t></is></c>`;
}

/** A spreadsheet reads `_x0041_` as "A", unless its underscore is written in that way too. */
function escaped(text: string): string {
  return legalInXml(text).replace(/[&<>"\r]|_(?=x[\dA-Fa-f]{4}_)/g, (character) =>
    character === "_" ? "_x005F_" : `&#${character.charCodeAt(0)};`,
  );
}

/** The files that list the sheets, which are known only once they are all written. */
function contentsOf(names: readonly string[]): Record<string, string> {
  const parts = [
    ...names.map((_, index) => ["worksheet", `worksheets/sheet${index + 1}.xml`]),
    ["styles", "styles.xml"],
  ];
  const relations = (targets: string[][]): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
      .map(([kind, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`)
      .join("")}</Relationships>`;
  const types = [["sheet.main", "workbook.xml"], ...parts].map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const sheets = names.map(
    (name, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  return {
    "xl/styles.xml": STYLES,
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(parts),
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
  };
}
