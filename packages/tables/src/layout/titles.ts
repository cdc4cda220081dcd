import { type Cell, type Sheet, textOf } from "../sheet";
import { monthNamed } from "../time/date-text";
import type { Clock } from "../time/moments";
import { isNote, wordsOf } from "../vocabulary";

/** A whole date in a title says when it was printed, and "Nomor 45 Tahun 2014" is a regulation. */
const OTHER_YEARS =
  /\b\d{1,2}([-/.]\d{1,2}[-/.]| \p{L}{3,} )\d{4}|\d{4}-\d\d-\d\d|\b(no|nomor)\.? ?\d+\W+(tahun )?\d{4}|covid.?\d+/giu;

/** A letterhead may also boast of ISO 9001. */
const ISO_WEEKS = /\b((minggu|pekan|weeks?) iso|iso (weeks?|8601))\b/;

function titleText(cells: readonly Cell[]): string {
  return cells
    .map(textOf)
    .filter((title) => !isNote(title) || title.startsWith("("))
    .join(" ; ")
    .replace(OTHER_YEARS, "");
}

export function yearsNamed(cells: readonly Cell[]): number[] {
  return [...new Set(titleText(cells).match(/(?<![\d.,])(19|20)\d\d(?!\d|[.,]\d)/g) ?? [])].map(Number).sort();
}

/** What the cells above a table, and the name of its sheet, say about when it is. */
export function titleTimes(
  sheet: Sheet,
  cells: readonly Cell[],
): Pick<Clock, "titleYears" | "titleMonth" | "titleWeeks"> {
  const titles = [...cells, sheet.name];
  const words = wordsOf(titleText(titles));
  const months = new Set(words.split(" ").flatMap((word) => monthNamed(word) || []));
  return {
    titleYears: yearsNamed(titles),
    titleMonth: months.size === 1 ? [...months][0] : undefined,
    titleWeeks: ISO_WEEKS.test(words) ? "iso" : undefined,
  };
}
