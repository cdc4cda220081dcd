import { boundsOf, complaint, dateOfEpochDay, epochDay, message, phrase, type Warning } from "@wabah/base";
import { asking, guessed, tableFault } from "../fault";
import { stepsOf, unevenness, usualStep } from "../spacing";
import { DATE_ORDERS, type DateOrder, type Reading } from "../table";
import { fullYear, type WrittenDate } from "./date-text";

export interface DateCell extends WrittenDate {
  text: string;
  line: number;
}

export const OPEN_ORDERS: readonly DateOrder[] = ["dmy", "mdy"];

/**
 * The day of each cell, with the order of day and month decided for the column as a whole. `others` are the dates of
 * rows that were filtered out, which can rule an order out too.
 */
export function readDates(
  cells: readonly DateCell[],
  others: readonly WrittenDate[],
  { dateFormat, year }: Pick<Reading, "dateFormat" | "year">,
): { days: number[]; order: DateOrder; warnings: Warning[] } {
  const yearless = cells.find((cell) => cell.year === undefined);
  if (yearless && year === undefined && cells[0].year === undefined) {
    throw tableFault(complaint("no-year/dates", { text: yearless.text }), { option: "year" });
  }
  const open = cells.find(({ order, first, second }) => !order && first !== second);
  const text = open?.text ?? "";
  const given = dateFormat === undefined ? undefined : orderOf(dateFormat);
  const orders: readonly DateOrder[] = given ? [given] : open ? OPEN_ORDERS : ["dmy"];
  const whole = orders
    .map((order) => ({ order, days: daysIn(cells, order, year) }))
    .filter(({ days }) => isWhole(days));
  const fitting = whole.filter(
    ({ order }) => whole.length === 1 || others.every((date) => !Number.isNaN(dayOf(date, order, date.year ?? 2000))),
  );
  const readings = fitting.length > 0 ? fitting : whole;
  const ordered = readings.filter(({ days }) => isInOrder(days));
  const [best] = ordered.length > 0 ? ordered : readings;
  if (readings.length > 1 && ordered.length !== 1) throw ambiguous(open, OPEN_ORDERS);
  if (!given && open?.short && best && usualStep(best.days.toSorted((a, b) => a - b)) > 300) {
    throw ambiguous(open, DATE_ORDERS);
  }

  const order = best?.order ?? "dmy";
  const mended = yearless || (best && isEven(best.days)) ? undefined : mendSwaps(cells);
  // Monthly dates, and a few rows out of place, can be put in daily order by swaps too. Those are left as written.
  const isMixed =
    mended &&
    cells.some(({ first, second }) => Math.max(first, second) > 12) &&
    (!best || (unevenness(mended) < unevenness(best.days) && (ordered.length === 0 || isEven(mended))));
  if (isMixed) {
    const swapped = [...cells.keys()].filter((at) => mended[at] !== dayOf(cells[at], order, cells[at].year));
    const example = cells[swapped[0]];
    const facts = {
      text: example.text,
      line: example.line,
      date: dateOfEpochDay(mended[swapped[0]]),
      count: swapped.length,
    };
    if (!given || !best) return { days: mended, order, warnings: [message("mixed-dates/mended", facts)] };
    return { ...best, warnings: [message("mixed-dates/obeyed", { ...facts, order: phrase(`date-order/${given}`) })] };
  }
  if (!best) throw unreadable(cells, orders, year);
  const warning = message("ambiguous-dates/guessed", { text, order: phrase(`date-order/${order}`) });
  return { ...best, warnings: readings.length > 1 ? [guessed(warning, "dateFormat", OPEN_ORDERS)] : [] };
}

export function ambiguous(cell: { text: string; line?: number } | undefined, orders: readonly DateOrder[]): Error {
  const key = orders.includes("ymd") ? "ambiguous-dates/year" : "ambiguous-dates/day";
  return tableFault(complaint(key, { text: cell?.text ?? "" }), { ...asking("dateFormat", orders), line: cell?.line });
}

export function orderOf(format: string): DateOrder {
  const text = format.toLowerCase().replace(/^iso.*/, "y");
  const order = DATE_ORDERS.find(([initial]) => text.replace(/^[^a-z]+/, "").startsWith(initial));
  if (order && /^(day|month|year)[-_ ]?first$|^[dmy%\W]+$/.test(text)) return order;
  throw tableFault(complaint("wrong-value/date-format", { format }));
}

/** NaN if there is no such day. */
export function dayOf({ first, second, order: own, short }: WrittenDate, order: DateOrder, year = Number.NaN): number {
  if (own || order === "mdy") return epochDay(year, first, second);
  if (order === "dmy") return epochDay(year, second, first);
  return short ? epochDay(fullYear(first), second, year % 100) : Number.NaN;
}

/** A date with no year takes that of the date before, unless its month leaps against the way that the rows run. */
function daysIn(cells: readonly DateCell[], order: DateOrder, earliestYear = 2000): number[] {
  const monthOf = (cell: DateCell): number => (cell.order || order === "mdy" ? cell.first : cell.second);
  const placeOf = (cell: DateCell): number => 31 * monthOf(cell) + cell.first + cell.second - monthOf(cell);
  const direction = Math.sign(stepsOf(cells.map(placeOf)).reduce((total, step) => total + Math.sign(step), 0));
  const years: number[] = [];
  for (const [index, cell] of cells.entries()) {
    const jump = index > 0 ? monthOf(cell) - monthOf(cells[index - 1]) : 0;
    const rolls = Math.abs(jump) > (Math.sign(jump) === direction ? 10 : 5);
    years.push(cell.year ?? (years[index - 1] ?? earliestYear) - (rolls ? Math.sign(jump) : 0));
  }
  const isUndated = cells.every((cell) => cell.year === undefined);
  const shift = isUndated ? earliestYear - boundsOf(years)[0] : 0;
  return cells.map((cell, index) => dayOf(cell, order, years[index] + shift));
}

/**
 * A spreadsheet set to another region swaps day and month wherever both are 12 or less. This finds, among all the ways
 * to read each cell, the one that keeps the rows in order with the smallest steps (Viterbi's algorithm).
 */
function mendSwaps(cells: readonly DateCell[]): number[] | undefined {
  interface Path {
    day: number;
    cost: number;
    before?: Path;
  }
  const ends = [1, -1].flatMap((direction) => {
    let paths: Path[] = [];
    for (const [index, { year = 0, first, second, order }] of cells.entries()) {
      const days = [epochDay(year, first, second), order === "named" ? Number.NaN : epochDay(year, second, first)];
      const reach = (day: number): Path[] =>
        paths
          .filter((before) => direction * (day - before.day) >= 0)
          .map((before) => ({ day, before, cost: before.cost + (day - before.day) ** 2 }))
          .sort((a, b) => a.cost - b.cost)
          .slice(0, 1);
      paths = days.filter(Number.isFinite).flatMap((day) => (index === 0 ? [{ day, cost: 0 }] : reach(day)));
    }
    return paths;
  });
  const days: number[] = [];
  for (let path: Path | undefined = ends.sort((a, b) => a.cost - b.cost)[0]; path; path = path.before)
    days.push(path.day);
  days.reverse();
  // A few rows in no order can be put in one by chance. A mended daily or weekly series cannot.
  const isSeries = days.length > 2 && usualStep(days.toSorted((a, b) => a - b)) <= 7;
  return isSeries ? days : undefined;
}

function unreadable(cells: readonly DateCell[], orders: readonly DateOrder[], year?: number): Error {
  const readings = orders.map((order) => daysIn(cells, order, year));
  const impossible = cells.find((_, index) => readings.every((days) => Number.isNaN(days[index])));
  if (impossible) {
    const { text, line } = impossible;
    if (impossible.year === undefined) return tableFault(complaint("date/cell-in-year", { text }), { line });
    if (impossible.order || orders.length > 1) return tableFault(complaint("date/cell", { text }), { line });
    return tableFault(complaint("date/cell-in-order", { text, order: phrase(`date-order/${orders[0]}`) }), { line });
  }
  const [monthFirst, dayFirst] = readings.map((days) => cells[days.findIndex(Number.isNaN)]);
  return tableFault(complaint("mixed-dates/unmended", { texts: [dayFirst.text, monthFirst.text] }), {
    line: Math.max(dayFirst.line, monthFirst.line),
  });
}

function isWhole(days: readonly number[]): boolean {
  return !days.some(Number.isNaN);
}

function isInOrder(days: readonly number[]): boolean {
  const steps = stepsOf(days);
  return steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
}

function isEven(days: readonly number[]): boolean {
  return new Set(stepsOf(days).filter(Boolean)).size <= 1;
}
