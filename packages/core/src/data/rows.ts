import { listed, suggest } from "../document/suggest";
import { optionName, quoted, tableFault } from "./fault";
import type { Layout } from "./layout";
import { type Votes, vote } from "./numbers";
import { type Cell, isFilled, type Row, type Sheet, textOf } from "./sheet";
import { folded, positionOf, type Reading } from "./table";

export interface NumberedRow {
  cells: Row;
  line: number;
}

/** The rows that `where` keeps, and what all the rows say about each column. */
export interface Selection {
  rows: NumberedRow[];
  votes: Votes[];
  /** The text of the dates in every row. */
  times: Set<Cell>;
  /** For each column, its first distinct values among the rows kept. */
  distinct: Set<Cell>[];
}

const MOST_CHOICES = 600;
/** This many rows for each date cannot be read as they are, and more of them would only fill the memory. */
const MOST_ROWS_A_DAY = 50;
const ENOUGH_VOTES = 1000;

export function selectRows(sheet: Sheet, layout: Layout, { where }: Reading): Selection {
  const names = layout.names.map((name) => name ?? "");
  const filters = Object.entries(where ?? {}).map(([name, value]) => {
    const column = positionOf(names, name);
    if (column >= 0) return { column, name, value, verdicts: new Map<Cell, boolean>() };
    const known = names.filter((other, at) => other && !layout.timeColumns.includes(at));
    const remedy = suggest(name, known, `The columns are ${listed(quoted(known))}.`);
    throw tableFault("unknown-column", `there is no column "${name}" to choose rows by`, remedy, { option: "where" });
  });
  const passes = ({ column, value, verdicts }: (typeof filters)[number], row: Row): boolean => {
    const cell = row[column] ?? null;
    const verdict = verdicts.get(cell) ?? folded(textOf(cell)) === folded(value);
    if (verdicts.size < 10 * MOST_CHOICES) verdicts.set(cell, verdict);
    return verdict;
  };

  const selection: Selection = { rows: [], votes: [], times: new Set(), distinct: [] };
  const { rows, votes, times, distinct } = selection;
  const seen: number[] = [];
  sheet.scan((cells, line) => {
    if (line < layout.firstLine || !cells.some(isFilled)) return true;
    while (votes.length < cells.length) {
      votes.push({ point: 0, comma: 0 });
      distinct.push(new Set());
      seen.push(0);
    }
    times.add(layout.timeOf(cells));
    const isKept = filters.filter((filter) => !passes(filter, cells)).length === 0;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (isKept && distinct[column].size < MOST_CHOICES) distinct[column].add(cell);
      if (typeof cell === "string" && seen[column]++ < ENOUGH_VOTES) vote(votes[column], cell);
    }
    if (isKept && rows.length < MOST_ROWS_A_DAY * times.size + MOST_CHOICES) rows.push({ cells, line });
    return true;
  });
  if (rows.length > 0 || filters.length === 0) return selection;

  const unmet = filters.find(({ verdicts }) => ![...verdicts.values()].includes(true));
  const values = [...(unmet?.verdicts.keys() ?? [])].filter(isFilled).map(textOf);
  const conditions = (unmet ? [unmet] : filters).map(({ name, value }) => `${name} = "${value}"`).join(" and ");
  const remedy = unmet
    ? `${suggest(unmet.value, values, "")} Its values are ${listed(quoted(values), 40)}.`.trim()
    : `Loosen ${optionName("where")}.`;
  throw tableFault("no-rows", `no row has ${conditions}`, remedy, { option: "where" });
}

/** The fault of rows that share a date. It lists the values of the columns of text that tell them apart. */
export function severalRows(
  subject: string,
  rows: readonly NumberedRow[],
  layout: Layout,
  { distinct }: Selection,
): Error {
  const telling = layout.names
    .map((name, column) => ({ name, column, kinds: new Set(rows.map(({ cells }) => cells[column] ?? null)) }))
    .filter(({ name, column, kinds }) => name && kinds.size > 1 && !layout.timeColumns.includes(column));
  const hasWords = ({ kinds }: (typeof telling)[number]): boolean =>
    [...kinds].some((cell) => /\p{L}{2}/u.test(textOf(cell)));
  const isCode = ({ column, kinds }: (typeof telling)[number]): boolean =>
    distinct[column].size <= kinds.size + 2 && rows.length < distinct[column].size + 3;
  const keys = (telling.some(hasWords) ? telling.filter(hasWords) : telling.filter(isCode).slice(0, 1)).slice(0, 4);
  const choices = keys.map(
    ({ name = "", column }) => [name, [...distinct[column]].filter(isFilled).map(textOf)] as const,
  );
  const lists = choices.map(([name, values]) => `"${name}" has ${listed(quoted(values), 40)}`);
  const lines = listed(
    rows.map(({ line }) => `${line}`),
    4,
  );
  const remedy =
    lists.length > 0
      ? `Choose with ${optionName("where")}, as in --where "${choices[0][0]}=${choices[0][1][0]}". ${lists.join(". ")}.`
      : `They are neither added up nor dropped for you. Keep one, or choose with ${optionName("where")}.`;
  return tableFault("several-rows", `${subject} (lines ${lines})`, remedy, {
    option: "where",
    line: rows[1].line,
    choices: Object.fromEntries(choices),
  });
}
