import { complaint, listOf, type Phrase, phrase } from "@wabah/base";
import { tableFault } from "../fault";
import { isMissing, isNumber } from "../numbers";
import { isFilled, isWord, textOf } from "../sheet";
import { namesCodes, namesCounts, unitNamed } from "../vocabulary";
import { lineList, type RecordColumn, type Records } from "./records";

/** Whether a column says which rows these are, and not how many: words, codes, or a year beside the dates. */
export function isLabel({ name, cells, isLabel: isSaid }: RecordColumn): boolean {
  const filled = cells.slice(0, 1000).filter((cell) => !isMissing(cell));
  const isCode = namesCodes(name) && !/^column/.test(name);
  return !!isSaid || isCode || unitNamed(name) !== undefined || 2 * filled.filter(isNumber).length < filled.length;
}

/** The labels that tell series apart, as places and age groups do. Notes and serial numbers do not. */
export function seriesColumns({ columns, lines }: Records): RecordColumn[] {
  return columns.filter((column) => {
    if (!isLabel(column) || unitNamed(column.name)) return false;
    const filled = column.cells.filter(isFilled);
    return 2 * filled.length > lines.length && new Set(filled).size <= 0.75 * filled.length;
  });
}

/** A number for each record, which those of one series share. */
export function seriesOf(records: Records, columns = seriesColumns(records)): number[] {
  let block = 0;
  let series = records.lines.map((line) => {
    while (records.breaks[block] < line) block++;
    return block;
  });
  for (const { cells } of columns) {
    const [known, before] = [new Map<string, number>(), series];
    series = cells.map((cell, row) => {
      const key = `${before[row]} ${cell}`;
      if (!known.has(key)) known.set(key, known.size);
      return known.get(key) as number;
    });
  }
  return series;
}

/** The fault of rows that share a time. It lists the values of the columns that tell them apart. */
export function severalRows(
  subject: Phrase,
  rows: readonly number[],
  { columns, lines }: Records,
  canSum = true,
): Error {
  const telling = columns
    .map((column) => ({ ...column, kinds: new Set(rows.map((row) => column.cells[row])) }))
    .filter(({ kinds, position, name }) => position !== undefined && kinds.size > 1 && !/^column \d+$/.test(name))
    // What differs on nearly every row picks no series, and may be people's names.
    .filter(({ cells }) => rows.length > 0.7 * lines.length || new Set(cells).size <= Math.max(3, 0.8 * lines.length));
  const worded = telling.filter(({ kinds }) =>
    [...kinds].some((cell) => isWord(cell) || (!isMissing(cell) && !isNumber(cell))),
  );
  // Failing words, a column of codes: one that has hardly more values in all than it has on this date.
  const coded = telling.filter(
    ({ name, distinct, kinds }) =>
      (namesCodes(name) || !namesCounts(name)) && distinct.length <= kinds.size + 2 && lines.length > distinct.length,
  );
  const choices = (worded.length > 0 ? worded.slice(0, 4) : coded.slice(0, 1)).map(
    ({ name, distinct }) => [name, distinct.filter(isFilled).map(textOf)] as const,
  );
  const facts = {
    subject,
    lines: lineList([...new Set(rows.map((row) => lines[row]))], 4),
    advice: phrase(canSum ? "advice/or-sum" : "advice/no-sum"),
  };
  const place = { option: "where", line: lines[rows[1]], choices: Object.fromEntries(choices) } as const;
  if (choices.length === 0) return tableFault(complaint("several-rows/alike", facts), place);
  const lists = choices.map(([name, values]) => phrase("table/column-has", { name, values: listOf(values, 40) }));
  const example = `${choices[0][0]}=${choices[0][1][0]}`;
  const values = lists.reduce((hint, known) => phrase("advice/hint-and-list", { hint, known }));
  return tableFault(complaint("several-rows/choose", { ...facts, example, values }), place);
}
