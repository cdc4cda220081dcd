import { message, range, type Value, type Warning } from "@wabah/base";
import { namesRatio, namesStock } from "@wabah/tables";
import { WEEK } from "./pool/weekdays";

/** So many counts of at least this size do not give way to zeros by chance. */
const BUSY = [
  { rows: 3, count: 8 },
  { rows: 8, count: 3 },
];
/** Among counts as small as this there would be zeros, if this share of the rows did not lack a count. */
const SPARSE = { count: 2, share: 0.15 };
/** Blanks before the last so many rows no longer move a forecast. */
const RECENT_ROWS = 14;
/** The weeks in which a weekday must have been missing every time. */
const HABIT_WEEKS = 3;

/** Ways of keeping a table that a forecast cannot see through. `dayName` gives the last day of a row. */
export function keepingWarnings(
  column: string,
  counts: readonly number[],
  isDaily: boolean,
  dayName: (row: number) => Value,
): Warning[] {
  const zeros = suddenZeros(counts, isDaily);
  const [end, last] = [counts.findLastIndex((count) => !Number.isNaN(count)), counts.length - 1];
  const missing = counts.filter(Number.isNaN).length;
  const hidesZeros =
    missing >= Math.max(2, SPARSE.share * counts.length) &&
    counts.slice(-RECENT_ROWS).some(Number.isNaN) &&
    !counts.includes(0) &&
    counts.some((count) => count > 0 && count <= SPARSE.count);
  // "Incidence" heads counts as often as rates.
  const isRatio = namesRatio(column) && !/^in[cs]iden\w*$|\[/i.test(column);
  // A column with a negative number holds the changes in those who are ill.
  const isStock = namesStock(column) && !column.includes("[") && !counts.some((count) => count < 0);
  return [
    zeros !== undefined && message("sudden-zeros", { column, day: dayName(zeros), before: dayName(zeros - 1) }),
    end < last && message("ends-early", { column, day: dayName(end), last: dayName(last) }),
    hidesZeros && message("no-zeros", { column, count: missing, rows: counts.length }),
    isDaily && !hidesZeros && lacksWeekday(counts) && message("missing-weekdays", { column }),
    isRatio && message("not-counts/named", { column }),
    isStock && message("not-counts/stock", { column }),
  ].filter((warning) => warning !== false);
}

/**
 * The row from which a busy table has only zeros. One alone is doubted by the forecast itself, and a weekend's are
 * usual.
 */
function suddenZeros(counts: readonly number[], isDaily: boolean): number | undefined {
  const first = counts.findLastIndex((count) => count > 0) + 1;
  const length = counts.slice(first).filter((count) => count === 0).length;
  const before = counts.slice(0, first).filter((count) => count >= 0);
  const isBusy = BUSY.some(({ rows, count }) => before.length >= rows && Math.min(...before.slice(-rows)) >= count);
  const weekBefore = counts.slice(Math.max(0, first - WEEK), counts.length - WEEK);
  const isUsual = isDaily && length < WEEK && !weekBefore.some((count) => count > 0);
  return length > 1 && isBusy && !isUsual ? first : undefined;
}

function lacksWeekday(counts: readonly number[]): boolean {
  const lately = counts.slice(-HABIT_WEEKS * WEEK);
  return range(WEEK).some((weekday) => lately.every((count, row) => row % WEEK !== weekday || Number.isNaN(count)));
}
