import type { Archive } from "@wabah/store";
import type { Cell } from "./csv";
import type { Lineup } from "./entrants";
import { TABLE_NAMES, TABLES } from "./tables";

/** A workbook is built in memory, and a spreadsheet is slow to open long before its own limit of a million rows. */
const MOST_ROWS = 250_000;
const LONGEST_CELL = 32_767;

/** A sheet for each table that has rows. Text is stored as text, so none of it can run as a formula. */
export async function workbookOf(lineup: Lineup, archive: Archive): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import("write-excel-file/universal");
  const cellOf = (value: Cell) =>
    typeof value === "string" ? value.replace(/[^\P{Cc}\n\t]/gu, "\ufffd").slice(0, LONGEST_CELL) : (value ?? null);
  const sheets = TABLE_NAMES.flatMap((name) => {
    const { header, rows } = TABLES[name];
    let data: ReturnType<typeof cellOf>[][] = [];
    for (const row of rows(lineup, archive)) {
      if (data.push(row.map(cellOf)) <= MOST_ROWS) continue;
      data = [[`This table has more than ${MOST_ROWS.toLocaleString("en")} rows. Export it as CSV.`]];
      break;
    }
    if (data.length === 0 && name !== "outcomes") return [];
    const head = header.map((value) => ({ value, fontWeight: "bold" as const }));
    return { sheet: name, data: [head, ...data], stickyRowsCount: 1, columns: header.map(() => ({ width: 18 })) };
  });
  return new Uint8Array(await (await writeWorkbook(sheets).toBlob()).arrayBuffer());
}
