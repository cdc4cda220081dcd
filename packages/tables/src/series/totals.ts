import { groupBy, listOf, message, type Value, type Warning } from "@wabah/base";
import { lineList, type RecordColumn, type Records } from "../rows/records";
import { type Cell, isFilled, isWord, textOf } from "../sheet";
import {
  isDerived,
  isTotal,
  isWholeCountry,
  namesCountries,
  namesPlaces,
  namesSerial,
  opensAsTotal,
} from "../vocabulary";
import { unnamedSubtotals, unnamedTotals } from "./unnamed-totals";

/** The records that are about to be added up, with what is needed to tell a total among them. */
export interface Addition {
  records: Records;
  /** Each list is added up into one number. */
  groups: readonly (readonly number[])[];
  labels: readonly RecordColumn[];
  series: readonly number[];
  /** The first column of counts, by record. */
  counts: readonly (number | null)[];
}

/** A word that can only mean a total, one that may, or a gap where the other rows have a number or a place. */
type Hint = "total" | "perhaps" | "blank";

/** A country's own row may have cases that no province has. */
export const LEEWAY = 0.1;

/** The records that stand for others together, and so must not be added to them. */
export function totalsAmong({ records, groups, labels, series, counts }: Addition): {
  totals: Set<number>;
  warnings: Warning[];
} {
  const hinted = hintsOf(records);
  const words = labels.filter(({ distinct }) => distinct.some(isWord));
  const [totals, doubts] = [new Set<number>(), new Set<number>()];
  const labelOf = (row: number): string =>
    textOf(hinted.get(row)?.column.cells[row] ?? words.map(({ cells }) => cells[row]).findLast(isWord));
  const sumOf = (rows: readonly number[]): number => rows.reduce((sum, row) => sum + (counts[row] ?? 0), 0);

  for (const group of groups.filter(({ length }) => length > 1)) {
    const plain = group.filter((row) => !hinted.has(row));
    for (const row of group) {
      const { hint, column } = hinted.get(row) ?? {};
      if (!hint) continue;
      const agrees = (other: number): boolean =>
        words.every(
          ({ cells }) =>
            cells === column?.cells ||
            !isFilled(cells[row]) ||
            isTotal(textOf(cells[row])) ||
            cells[other] === cells[row],
        );
      const others = group.filter((other) => other !== row && column?.cells[other] !== column?.cells[row]);
      const parts = others.filter((other) => !hinted.has(other) && agrees(other));
      const [least, leeway] = hint === "blank" ? [2, 0] : [1, LEEWAY];
      const isSum = [parts, plain].some(
        (rows) => rows.length >= least && Math.abs(sumOf(rows) - (counts[row] ?? 0)) <= leeway * sumOf(rows),
      );
      if (isSum || (hint === "total" && others.some(agrees))) totals.add(row);
      else if (others.length > 0) doubts.add(row);
    }
  }
  // A label is a total in all its periods or in none, whatever one period's numbers happen to be.
  for (const rows of groupBy([...totals, ...doubts], (row) => `${series[row]} ${labelOf(row)}`).values()) {
    const isOne = 2 * rows.filter((row) => totals.has(row)).length > rows.length;
    for (const row of rows) {
      (isOne ? totals : doubts).add(row);
      (isOne ? doubts : totals).delete(row);
    }
  }
  for (const row of doubts) if (hinted.get(row)?.hint === "blank") doubts.delete(row);
  for (const find of [unnamedSubtotals, unnamedTotals]) {
    const others = groups.map((group) => group.filter((row) => !totals.has(row)));
    for (const { rows, isSure } of find(others, series, counts))
      for (const row of rows) (isSure ? totals : doubts).add(row);
  }

  const factsOf = (rows: Set<number>): { labels: Value; lines: Value } => ({
    labels: listOf(new Set([...rows].map(labelOf)), 8),
    lines: lineList(
      [...new Set([...rows].map((row) => records.lines[row]))].sort((a, b) => a - b),
      4,
    ),
  });
  const unsure = new Set([...doubts].filter((row) => !totals.has(row)));
  const warnings = [
    ...(totals.size > 0 ? [message("total-rows/left-out", factsOf(totals))] : []),
    ...(unsure.size > 0 ? [message("total-rows/counted", factsOf(unsure))] : []),
  ];
  return { totals, warnings };
}

/** The records with a word that makes them look like totals, in any column: a merged label may lie under "No". */
function hintsOf({ columns }: Records): Map<number, { hint: Hint; column: RecordColumn }> {
  const hinted = new Map<number, { hint: Hint; column: RecordColumn }>();
  for (const column of columns) {
    const hints = new Map<Cell, Hint | undefined>();
    const hintOf = (text: string): Hint | undefined => {
      if (isTotal(text) || isDerived(text)) return "total";
      return opensAsTotal(text) || (isWholeCountry(text) && !namesCountries(column.name)) ? "perhaps" : undefined;
    };
    const isSeldomBlank =
      (namesSerial(column.name) || namesPlaces(column.name)) &&
      2 * column.cells.filter(isFilled).length > column.cells.length;
    if (column.distinct.filter(isFilled).length === 1 && column.cells.every(isFilled)) continue;
    for (const [row, cell] of column.cells.entries()) {
      if (cell === null && isSeldomBlank && !hinted.has(row)) hinted.set(row, { hint: "blank", column });
      if (typeof cell !== "string") continue;
      if (!hints.has(cell) && hints.size < 50_000) hints.set(cell, hintOf(cell));
      const hint = hints.get(cell);
      if (hint && hinted.get(row)?.hint !== "total") hinted.set(row, { hint, column });
    }
  }
  return hinted;
}
