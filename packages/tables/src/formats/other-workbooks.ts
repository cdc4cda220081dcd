import { type CellObject, read, utils, type WorkBook } from "@e965/xlsx";
import { complaint } from "@wabah/base";
import { tableFault } from "../fault";
import { type Cell, cellOf, type Sheet, sheetOf } from "../sheet";
import { tidyPage } from "./web-page";
import { displayOf, errorCell, serialCell } from "./workbook-cells";

/**
 * The workbooks that SheetJS reads for us: .xls, .xlsb, and the web pages and XML that many systems export under the
 * name .xls. It is large, so this file is loaded only when one of them is met.
 */
export function otherWorkbookSheets(content: string | Uint8Array): Sheet[] {
  const { SheetNames, Sheets, Workbook } = parse(typeof content === "string" ? tidyPage(content) : content);

  const isFrom1904 = Boolean(Workbook?.WBProps?.date1904);
  return SheetNames.map((name, position) => {
    let showsMonths = false;
    const cellIn = (cell: CellObject | undefined, column: number, line: number): Cell => {
      if (cell?.t === "e") return errorCell(utils.format_cell(cell), column, line);
      if (typeof cell?.v !== "number") return cellOf(String(cell?.v ?? ""));
      const display = displayOf(String(cell.z ?? ""));
      showsMonths ||= display === "month";
      return display === "number" ? cell.v : serialCell(cell.v, isFrom1904);
    };
    const rows = Array.from(Sheets[name]?.["!data"] ?? [], (row: CellObject[] = [], at) =>
      Array.from(row, (cell, column) => cellIn(cell, column, at + 1)),
    );
    return { ...sheetOf(name, rows), hidden: Boolean(Workbook?.Sheets?.[position]?.Hidden), showsMonths };
  });
}

function parse(content: string | Uint8Array): WorkBook {
  try {
    // `raw` leaves a web page's text alone, where SheetJS would take 1.204 and 1/2/2024 as Americans do.
    const type = typeof content === "string" ? "string" : "array";
    return read(content, { type, dense: true, raw: true, cellNF: true, cellText: false, cellFormula: false });
  } catch {
    throw tableFault(complaint("format/locked"));
  }
}
