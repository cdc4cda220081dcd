import { complaint, groupBy, message, type Value } from "@wabah/base";
import { tableFault } from "../fault";
import { type Hints, readNumbers } from "../numbers";
import { namer } from "../rows/filters";
import { isLabel } from "../rows/labels";
import type { RecordColumn, Records } from "../rows/records";
import { isFilled, isWord } from "../sheet";
import type { Column, Reading, Table } from "../table";
import type { Timing } from "../time/stretch";
import { namesAnyNumber, namesIndicators } from "../vocabulary";
import { fallWarnings, gapWarnings, placeWarnings, scaleWarnings } from "./checks";
import { columnOf, type ReadColumn } from "./column";
import { frameOf, unusedRows } from "./ends";
import { dayLabel, groupingOf, type Slot } from "./parts";
import { countPeopleOnce } from "./people";
import { keepOneRow, refuseOverlap } from "./single-rows";
import { BLANK, spreadValues } from "./spread";
import { leaveOutTotals } from "./sum";

export interface Assembly {
  records: Records;
  timing: Timing;
  dated: boolean;
  /** The column that `by` names. */
  by?: RecordColumn;
  hints: Omit<Hints, "column">;
}

/** One row for each period: its only record, or with `sum` the total of its records. */
export function assemble({ records, timing, dated, by, hints }: Assembly, reading: Reading): Table {
  const labelOf = dayLabel(dated);
  const grouping = groupingOf(timing, dated, reading);
  const parts = grouping.wholes.flatMap((whole) => whole.parts);
  if (timing.hasRanges) refuseOverlap(parts, records, labelOf);
  const nameOf = namer(0);
  const groupOf = (row: number): string => nameOf([by?.cells[row] ?? null]) ?? BLANK;
  const slots = parts.flatMap((part): Slot[] =>
    by ? [...groupBy(part.rows, groupOf)].map(([value, rows]) => ({ part, value, rows })) : [{ part, rows: part.rows }],
  );
  const warnings = reading.sum ? [] : keepOneRow(slots, records, labelOf);

  const isCombined = reading.sum || by !== undefined;
  const rows = slots.flatMap((slot) => slot.rows);
  const read = records.columns.flatMap((column): ReadColumn[] => {
    const { name, isStanding } = column;
    if (column === by || column.isLabel || (isCombined && isLabel(column))) return [];
    const cells = rows.map((row) => column.cells[row]);
    const numbers = readNumbers(name, cells, { ...hints, column: column.votes }, (at) =>
      labelOf(timing.stretches[rows[at]].last),
    );
    if (!numbers) {
      warnings.push(...placeWarnings(name, cells));
      return [];
    }
    const values: Column["values"] = Array(records.lines.length).fill(null);
    for (const [at, row] of rows.entries()) values[row] = numbers.values[at];
    return [{ name, values, warnings: numbers.warnings, isStanding }];
  });
  if (!read.some(({ values }) => values.some(isFilled))) throw tableFault(complaint("no-numbers"));
  if (reading.sum) {
    warnings.push(...leaveOutTotals(slots, records, read, by, labelOf));
    countPeopleOnce(slots, records, read);
  }

  const bySlot = groupBy(slots, ({ value }) => value ?? "");
  const spread = by ? spreadValues(by.name, bySlot.keys()) : [undefined];
  const all = read.flatMap((column) =>
    spread.map((value) => {
      const own = bySlot.get(value ?? "") ?? [];
      const indicator = namesAnyNumber(column.name) ? indicatorOf(own, records) : undefined;
      return columnOf({ ...column, indicator }, value, own, grouping.wholes, labelOf);
    }),
  );

  const unused = unusedRows(grouping, all);
  const used = <T>(list: readonly T[]): T[] => list.filter((_, row) => !unused.has(row));
  const ahead = grouping.wholes.filter(
    (whole, row) => unused.has(row) && !whole.parts[0].isSpare && all.some(({ values }) => values[row] === 0),
  );
  if (ahead.length > 0) warnings.push(message("future-periods", { date: labelOf(ahead[0].last) }));
  const { warnings: own, ...frame } = frameOf({ ...grouping, wholes: used(grouping.wholes) }, timing);
  const whenOf = (row: number): Value => labelOf(frame.days[row]);
  const columns = all.map(({ name, values: every, warnings: raised, ...facts }) => {
    const values = used(every);
    return {
      name,
      values,
      ...facts,
      warnings: [...raised, ...[scaleWarnings, fallWarnings].flatMap((check) => check({ name, values }, whenOf))],
    };
  });
  return {
    dated,
    ...frame,
    columns,
    warnings: [...grouping.warnings, ...warnings, ...own, ...gapWarnings({ dated, ...frame }, labelOf)],
  };
}

/** What some rows count, if `by` or `where` has left them one indicator of a table that has several. */
function indicatorOf(slots: readonly Slot[], { columns }: Records): string | undefined {
  for (const { cells } of columns.filter(({ name }) => namesIndicators(name))) {
    const first = cells[slots[0]?.rows[0]];
    if (isWord(first) && slots.every(({ rows }) => rows.every((row) => cells[row] === first))) return first;
  }
  return undefined;
}
