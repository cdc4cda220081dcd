import { dateOfEpochDay, daysBetween, EPOCH, isDate } from "../calendar";
import { listed, suggest } from "../document/suggest";
import type { Warning } from "../errors";
import { groupBy } from "../group-by";
import { range } from "../linear/vector";
import { fallWarnings, gapWarnings } from "./checks";
import { type DateCell, readDates } from "./date-column";
import { inFile, optionName, quoted, tableFault } from "./fault";
import { dateIn, type Layout, layoutOf } from "./layout";
import { type Hints, isMissing, isNumber, readNumbers, type Votes } from "./numbers";
import type { TableFile } from "./open";
import { type NumberedRow, type Selection, selectRows, severalRows } from "./rows";
import { type Cell, isFilled, type Sheet, textOf } from "./sheet";
import { type Column, positionOf, type Reading, type Table } from "./table";

/** Rows that each have a cell for their time, with the columns that they fill. */
interface Records {
  rows: (NumberedRow & { time: Cell })[];
  columns: { name: string; position: number; votes: Votes }[];
  warnings: Warning[];
}

/** Reads the dated numbers in a file. Where it could be read in several ways, it warns or asks for an option. */
export function readTable(file: TableFile, reading: Reading = {}): Table {
  try {
    const { sheet, layout, warnings } = chooseSheet(file.sheets, reading);
    const table = readSheet(sheet, layout, reading);
    return { ...table, warnings: [...file.warnings, ...warnings, ...table.warnings] };
  } catch (error) {
    throw inFile(file.name, error);
  }
}

function chooseSheet(
  sheets: readonly Sheet[],
  reading: Reading,
): { sheet: Sheet; layout: Layout; warnings: Warning[] } {
  const names = sheets.map(({ name }) => name);
  const wanted = reading.sheet;
  const chosen = wanted === undefined ? sheets : [sheets[positionOf(names, wanted)] ?? sheets[Number(wanted) - 1]];
  if (wanted !== undefined && !chosen[0]) {
    const known = names.some(Boolean) ? `The sheets are ${listed(quoted(names))}.` : "This file has one table only.";
    throw tableFault(
      "unknown-sheet",
      `there is no sheet "${wanted}"`,
      `${suggest(wanted, names, "")} ${known}`.trim(),
      { option: "sheet" },
    );
  }
  const dated = chosen.flatMap((sheet) => {
    const layout = layoutOf(sheet, reading);
    return layout ? [{ sheet, layout }] : [];
  });
  if (dated.length === 0) {
    const remedy = `A table needs dates down a column or across its header, or day numbers under "day". If its column has another name, give it as ${optionName("dateColumn")}.`;
    throw tableFault("no-dates", "no dated rows of numbers were found", remedy);
  }
  const [first, ...others] = dated;
  const choices = dated.map(({ sheet }) => sheet.name);
  const offer = `${optionName("sheet")}: ${listed(quoted(choices), 40)}.`;
  if (others.some(({ layout }) => layout.names.join() === first.layout.names.join())) {
    throw tableFault("several-sheets", "several sheets have the same columns", `Choose one with ${offer}`, {
      option: "sheet",
      choices: { "": choices },
    });
  }
  const message = `The sheet "${first.sheet.name}" was read. Choose another with ${offer}`;
  return { ...first, warnings: others.length > 0 ? [{ code: "several-sheets", message }] : [] };
}

function readSheet(sheet: Sheet, layout: Layout, reading: Reading): Table {
  const selection = selectRows(sheet, layout, reading);
  const records = layout.kind === "across" ? recordsAcross(layout, selection) : recordsDown(layout, selection);
  const hintsFor = (column: Votes): Hints => ({
    given: reading.decimal,
    column,
    table: addVotes(records.columns.map(({ votes }) => votes)),
    separator: sheet.separator,
  });
  const dated = layout.kind !== "numbered";
  const labelOf = (day: number): string => (dated ? dateOfEpochDay(day) : `day ${day}`);
  const timing = dated
    ? datesOf(records, selection, reading)
    : dayNumbersOf(records, hintsFor(selection.votes[layout.timeColumns[0]]));

  const byDay = [...groupBy(rowsWithin(timing.days, dated, reading), (index) => `${timing.days[index]}`).values()];
  const valuesIn = (index: number): string => JSON.stringify(records.rows[index].cells);
  const repeats = byDay.filter((group) => group.length > 1);
  const clashes = repeats.filter((group) => group.some((index) => valuesIn(index) !== valuesIn(group[0])));
  if (clashes.length > 0) {
    const clash = clashes.reduce((most, group) => (group.length > most.length ? group : most));
    const rows = clash.map((index) => records.rows[index]);
    throw severalRows(`${labelOf(timing.days[clash[0]])} has several rows`, rows, layout, selection);
  }
  const order = byDay.map(([first]) => first).sort((a, b) => timing.days[a] - timing.days[b]);
  const days = order.map((index) => timing.days[index]);
  const dayOfRow = (row: number): string => labelOf(days[row]);

  const columns = records.columns.flatMap(({ name, position, votes }): Column[] => {
    const cells = order.map((index) => records.rows[index].cells[position] ?? null);
    const numbers = readNumbers(name, cells, hintsFor(votes), dayOfRow);
    if (!numbers) return [];
    const { values, warnings } = numbers;
    return [{ name, values, warnings: [...warnings, ...fallWarnings({ name, values }, dayOfRow)] }];
  });
  if (!columns.some(({ values }) => values.some(isFilled))) {
    throw tableFault("no-numbers", "the dated rows have no numbers", "A table needs a column of counts for each date.");
  }
  const repeated = listed(
    repeats.map(([first]) => labelOf(timing.days[first])),
    8,
  );
  const warnings = [
    ...records.warnings,
    ...timing.warnings,
    ...(repeated
      ? [{ code: "repeated-rows", message: `The same row is repeated for ${repeated}, and counts once.` }]
      : []),
    ...gapWarnings(days, labelOf),
  ];
  return { dated, days, columns, warnings };
}

function recordsDown({ kind, names, timeColumns, timeOf }: Layout, { rows: all, votes }: Selection): Records {
  const timed = all.map((row) => ({ ...row, time: timeOf(row.cells) }));
  const isTime = new Map(
    [...new Set(timed.map(({ time }) => time))].map((time) => [
      time,
      kind === "numbered" ? isNumber(time) : !!dateIn(time),
    ]),
  );
  const rows = timed.filter(({ time }) => isTime.get(time));
  const undated = timed.filter(({ time, cells }) => !isTime.get(time) && cells.some(isNumber));
  const lastLine = rows.at(-1)?.line ?? Infinity;
  const broken = undated.find(
    ({ time, line }) => (line < lastLine && /^\d/.test(textOf(time))) || /^\d+\W\w+\W\d+/.test(textOf(time)),
  );
  if (broken)
    throw tableFault("date", `"${broken.time}" is not a date`, "Correct it, or remove its row.", { line: broken.line });
  if (rows.length === 0)
    throw tableFault("no-rows", "none of the chosen rows has a date", `Check ${optionName("where")}.`);

  const named = names.findLastIndex(Boolean) + 1;
  const isFull = ({ cells }: NumberedRow): boolean => cells.length > named && isNumber(cells.at(-1));
  const spilt = named > 0 && rows.some(({ cells }) => cells.length === named) ? rows.find(isFull) : undefined;
  if (spilt) {
    const remedy = "A number with the separator in it, such as 1,204, needs quotation marks round it.";
    throw tableFault("ragged", `the row has ${spilt.cells.length} cells and the header has ${named}`, remedy, {
      line: spilt.line,
    });
  }

  const columns = range(Math.max(votes.length, named))
    .filter(
      (position) =>
        !timeColumns.includes(position) && (names[position] || rows.some(({ cells }) => !isMissing(cells[position]))),
    )
    .map((position) => ({
      name: names[position] ?? `column ${position + 1}`,
      position,
      votes: votes[position] ?? addVotes([]),
    }));
  const lines = listed(
    undated.map(({ line }) => `${line}`),
    8,
  );
  const warnings = [
    lines && {
      code: "undated-rows",
      message: `Rows with numbers but no date, such as totals, are left out: line ${lines}.`,
    },
    named === 0 && { code: "no-header", message: "The table has no header, so its columns are named by their places." },
  ];
  return { rows, columns, warnings: warnings.flatMap((warning) => warning || []) };
}

/** The one row that is chosen, turned into a column named `value`. */
function recordsAcross(layout: Layout, selection: Selection): Records {
  const { timeColumns, header, firstLine } = layout;
  const filled = selection.rows.filter(({ cells }) => timeColumns.some((column) => isNumber(cells[column])));
  if (filled.length > 1)
    throw severalRows("the dates run across the header, with several rows below", filled, layout, selection);
  const cells = filled[0]?.cells ?? [];
  return {
    rows: timeColumns.map((column) => ({ time: header[column], cells: [cells[column] ?? null], line: firstLine - 1 })),
    columns: [
      { name: "value", position: 0, votes: addVotes(timeColumns.flatMap((column) => selection.votes[column] ?? [])) },
    ],
    warnings: [],
  };
}

function datesOf({ rows }: Records, { times }: Selection, reading: Reading): { days: number[]; warnings: Warning[] } {
  const cells = rows.map(({ time, line }) => ({ ...dateIn(time), text: textOf(time), line }) as DateCell);
  return readDates(
    cells,
    [...times].flatMap((time) => dateIn(time) ?? []),
    reading,
  );
}

function dayNumbersOf({ rows }: Records, hints: Hints): { days: number[]; warnings: Warning[] } {
  const numbers = readNumbers(
    "the days",
    rows.map(({ time }) => time),
    hints,
    (row) => `line ${rows[row].line}`,
  );
  const faulty = rows.find((_, index) => numbers?.values[index] === null);
  if (!numbers || faulty)
    throw tableFault("date", `"${faulty?.time}" is not a day number`, "Correct it.", { line: faulty?.line });
  return { days: numbers.values as number[], warnings: numbers.warnings };
}

function rowsWithin(days: readonly number[], dated: boolean, { from, to }: Reading): number[] {
  const dayOf = (text: string): number => {
    if (dated ? isDate(text) : Number.isFinite(Number(text))) return dated ? daysBetween(EPOCH, text) : Number(text);
    throw tableFault(
      "date",
      `"${text}" cannot bound the rows`,
      dated ? "Write a date as YYYY-MM-DD." : "Write a day number.",
    );
  };
  const [first, last] = [from === undefined ? -Infinity : dayOf(from), to === undefined ? Infinity : dayOf(to)];
  const rows = range(days.length).filter((row) => days[row] >= first && days[row] <= last);
  if (rows.length > 0) return rows;
  const sorted = days.toSorted((a, b) => a - b);
  const span = [sorted[0], sorted[sorted.length - 1]].map(dated ? dateOfEpochDay : String).join(" to ");
  throw tableFault("no-rows", 'no row lies between "from" and "to"', `The rows run from ${span}.`, { option: "from" });
}

function addVotes(all: readonly Votes[]): Votes {
  return all.reduce((sum, { point, comma }) => ({ point: sum.point + point, comma: sum.comma + comma }), {
    point: 0,
    comma: 0,
  });
}
