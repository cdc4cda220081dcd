import { message, type Warning } from "@wabah/base";
import type { Layout } from "../layout/layout";
import { isNumber } from "../numbers";
import { isFilled, isWord, type Row } from "../sheet";
import { opensAsTotal } from "../vocabulary";
import type { Filter } from "./filters";
import { unmetBy } from "./filters";

/** Watches for rows that are left out only because the cell that would choose them is empty. */
export interface UnplacedWatch {
  note(row: Row, line: number, isKept: boolean): void;
  warnings(): Warning[];
}

const MOST_LINES = 8;

/** With `where` alone, such a row is in doubt only below one that is kept, whose cell may have been merged over it. */
export function unplacedWatch(layout: Layout, filters: readonly Filter[], split: number | undefined): UnplacedWatch {
  const found = new Map<number, Set<number>>();
  let isBelowKept = false;
  const blankIn = (row: Row): number | undefined => {
    const [unmet, ...others] = unmetBy(row, filters);
    if (!unmet) return split;
    return isBelowKept && others.length === 0 && !isFilled(row[unmet.column]) ? unmet.column : undefined;
  };
  const hasCounts = (row: Row): boolean =>
    (layout.across ? row.some(isWord) : isFilled(layout.timeOf(row))) &&
    row.some((cell, at) => isNumber(cell) && (layout.across || !layout.timeColumns.includes(at))) &&
    !row.some((cell) => isWord(cell) && opensAsTotal(cell));
  return {
    note(row, line, isKept) {
      const column = isKept || (split === undefined && !isBelowKept) ? undefined : blankIn(row);
      isBelowKept = isKept;
      if (column === undefined || !hasCounts(row)) return;
      const lines = found.get(column) ?? new Set();
      if (lines.size < MOST_LINES) found.set(column, lines.add(line));
      isBelowKept = true;
    },
    warnings: () =>
      [...found].map(([column, lines]) =>
        message("unplaced-rows/rows", { name: layout.names[column] ?? "", lines: [...lines].map(String) }),
      ),
  };
}
