import { dateOfEpochDay, InputError, type Phrase, phrase, range, type Value } from "@wabah/base";
import {
  type Column,
  folded,
  mergeReadings,
  type Reading,
  readTable,
  type Table,
  type TableFile,
  usualStep,
  wantsChoice,
} from "@wabah/tables";

/** A few cases may all be struck off, but so many rows go at once only by a fault, such as a formula's lost source. */
export const WIPED_ROWS = 6;

/** How far a table's values go. */
export interface Reach {
  /** The day of the last row that has a value, counted as the table counts its days. */
  newest: number;
  /** The usual days from one value to the next. */
  step: number;
  dated: boolean;
}

export function reachOf(table: Table, columns: readonly Column[] = table.columns): Reach {
  // A study may pin a table for its dates alone.
  const days = table.days.filter(
    (_, row) => columns.length === 0 || columns.some(({ values }) => values[row] !== null),
  );
  return { newest: days.at(-1) ?? -Infinity, step: usualStep(days), dated: table.dated };
}

function newestLabel({ newest, dated }: Reach): Value {
  return dated ? dateOfEpochDay(newest) : phrase("loss/day", { day: newest });
}

/**
 * What `after` lacks of the values of `before`, if that is more than a source's ordinary life explains. Revised numbers
 * are ordinary, and so is a window of fixed length that moves on.
 */
export function lossBetween(before: Table, after: Table): Phrase | undefined {
  const ends = (had: Reach, has: Reach): { was: Value; is: Value } | undefined =>
    had.dated === has.dated && has.newest < had.newest ? { was: newestLabel(had), is: newestLabel(has) } : undefined;
  const [had, has] = [reachOf(before), reachOf(after)];
  const shorter = ends(had, has);
  if (shorter) return phrase("loss/rows", shorter);
  if (after.incomplete && !before.incomplete && has.newest === had.newest)
    return phrase("loss/part", { day: newestLabel(has) });

  const columns = new Map(after.columns.map((column) => [folded(column.name), column]));
  for (const old of before.columns) {
    const column = columns.get(folded(old.name));
    const [was, is] = [old, column].map((one) => one?.values.filter((value) => value !== null).length ?? 0);
    if (was === 0) continue;
    if (!column || is === 0) return phrase("loss/column", { column: old.name });
    const cut = ends(reachOf(before, [old]), reachOf(after, [column]));
    if (cut) return phrase("loss/values", { column: old.name, ...cut });
    if (is < was / 2) return phrase("loss/most", { column: old.name, was, is });
    const isWiped =
      !column.values.some(Boolean) &&
      old.values.filter((value, row) => value && before.days[row] >= after.days[0]).length >= WIPED_ROWS;
    if (isWiped) return phrase("loss/zeros", { column: old.name });
  }
  return undefined;
}

/** Whether any period that both tables have is lower than it was. */
export function hasFallen(before: Table, after: Table): boolean {
  const rows = new Map(after.days.map((day, row) => [day, row]));
  const columns = new Map(after.columns.map(({ name, values }) => [folded(name), values]));
  return before.columns.some(({ name, values }) => {
    const now = columns.get(folded(name)) ?? [];
    return values.some((was, row) => (now[rows.get(before.days[row]) ?? -1] ?? Infinity) < (was ?? 0));
  });
}

/** One way to read a file, with the choices of place or sheet that were made for it. */
export interface Part {
  reading: Reading;
  choices: string[];
  table: Table;
}

/** The table that a reading gives or, where it leaves the place or the sheet open, up to `most` of those on offer. */
export function* partsOf(file: TableFile, reading: Reading, most: number, choices: string[] = []): Generator<Part> {
  let table: Table;
  try {
    table = readTable(file, reading);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (wantsChoice(error)) yield* offeredParts(file, reading, most, choices, error);
    return;
  }
  yield { reading, choices, table };
}

function* offeredParts(
  file: TableFile,
  reading: Reading,
  most: number,
  made: string[],
  { problems: [{ option, choices = {} }] }: InputError,
): Generator<Part> {
  const [column, offered = []] = Object.entries(choices)[0] ?? [];
  const isOpen = option === "sheet" ? reading.sheet === undefined : option === "where" && !reading.where?.[column];
  const count = isOpen ? Math.min(most, offered.length) : 0;
  // From the last back, as a file that is in order of place and is cut short loses that one first.
  for (const choice of range(count).map((index) => offered.at(-1 - Math.floor((index * offered.length) / count)))) {
    const settled = option === "sheet" ? { sheet: choice } : { where: { [column]: `${choice}` } };
    yield* partsOf(file, mergeReadings(reading, settled), Math.floor(most / count), [...made, `${choice}`]);
  }
}
