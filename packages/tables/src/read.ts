import { complaint, InputError, listOf, message } from "@wabah/base";
import { countCases } from "./cases/count";
import { attempt, inFile, tableFault } from "./fault";
import { type Chosen, chooseSheet } from "./layout/choose-sheet";
import { addVotes, isNumber } from "./numbers";
import type { TableFile } from "./open";
import { dayNumbersOf } from "./rows/day-numbers";
import { columnNamed } from "./rows/filters";
import { seriesOf } from "./rows/labels";
import { cellMomentsOf, recordsAcross, recordsDown } from "./rows/records";
import { type Selection, selectRows } from "./rows/select";
import { assemble } from "./series/assemble";
import { withEnd } from "./series/ends";
import { totalPlaces } from "./series/total-places";
import type { Reading, Table } from "./table";
import { stampsOf } from "./time/moments";
import { timingOf } from "./time/timing";
import { isSummary } from "./vocabulary";

/** The table of one value of a column, or the fault in its rows. */
export type PlaceTable =
  { name: string; table: Table; error?: undefined } | { name: string; table?: undefined; error: InputError };

/**
 * Reads the numbers in a file by period. Where it could be read in several ways, it warns or asks for an option.
 * Where times run across the header, the columns beside them only name the rows, unless they are among `beside`.
 */
export function readTable(file: TableFile, reading: Reading = {}, beside: readonly string[] = []): Table {
  const [{ table, error }] = readPlaces(file, reading, undefined, beside);
  if (error) throw error;
  return table;
}

/**
 * Reads a file once, as one table for each value of a column, in the order of the file. A fault of the whole file is
 * thrown, and one in a place's own rows fails that place alone.
 */
export function readTablesBy(
  file: TableFile,
  column: string,
  reading: Reading = {},
  beside: readonly string[] = [],
): PlaceTable[] {
  const places = readPlaces(file, reading, column, beside);
  const [{ error: first }] = places;
  // An option that every place asks for is a question about the file.
  if (first?.problems[0].option && places.every(({ error }) => error?.problems[0].key === first.problems[0].key))
    throw first;
  return places;
}

/**
 * Leaves out rows such as "Jumlah", which would be ranked as a place. A spreadsheet's total also shows 0 for periods
 * that no place has reported yet. A place that only its numbers make a total stays, as they may add up by chance.
 */
export function withoutSummaries(places: readonly PlaceTable[]): readonly PlaceTable[] {
  const labels = places.map(({ name }) => name).filter(isSummary);
  if (labels.length === places.length) return places;
  const tables = places.flatMap(({ name, table }) => (table && !labels.includes(name) ? { name, table } : []));
  const doubts = totalPlaces(tables);
  const warnings = [
    ...(labels.length > 0 ? [message("total-rows/no-place", { labels: listOf(labels, 8) })] : []),
    ...(doubts.length > 0 ? [message("total-rows/listed", { labels: listOf(doubts, 8) })] : []),
  ];
  return places
    .filter(({ name }) => !labels.includes(name))
    .map((place) =>
      place.table ? { ...place, table: { ...place.table, warnings: [...place.table.warnings, ...warnings] } } : place,
    );
}

function readPlaces(
  file: TableFile,
  reading: Reading,
  splitBy: string | undefined,
  beside: readonly string[],
): PlaceTable[] {
  try {
    if (reading.sum && reading.count) throw tableFault(complaint("conflict/sum-and-count"));
    const { warnings, ...chosen } = chooseSheet(file.sheets, reading);
    const readers = reading.count ? countCases(chosen, reading, splitBy) : readersOf(chosen, reading, splitBy, beside);
    return [...readers].map(([name, read]) => {
      const table = attempt(read);
      if (table instanceof InputError) return { name, error: inFile(file.name, table) as InputError };
      return { name, table: { ...table, warnings: [...file.warnings, ...warnings, ...table.warnings] } };
    });
  } catch (error) {
    throw inFile(file.name, error);
  }
}

function readersOf(
  chosen: Chosen,
  reading: Reading,
  splitBy: string | undefined,
  beside: readonly string[],
): Map<string, () => Table> {
  const {
    layout,
    sample: { sheet },
  } = chosen;
  const byColumn = reading.by === undefined ? undefined : columnNamed(chosen, reading.by, "by");
  const scan = selectRows(chosen, reading, splitBy);
  const cellMoments = cellMomentsOf(layout, scan.moments);
  const stamps = stampsOf(
    layout.across ? [...new Set([...cellMoments.values()].flat())] : scan.moments,
    layout,
    reading,
  );
  const dated = layout.scale !== "days";

  const read = (selection: Selection): Table => {
    const records = layout.across
      ? recordsAcross(layout, selection, scan, stamps, cellMoments, beside)
      : recordsDown(layout, selection, scan, stamps);
    const counted = records.columns.filter(({ isLabel }) => !isLabel);
    const hints = {
      given: reading.decimal,
      table: addVotes(counted.map(({ votes }) => votes)),
      separator: sheet.separator,
      isOfPeriods: layout.scale === "periods",
    };
    const timed = {
      ...records,
      seriesOf: () => seriesOf(records),
      stamps,
      clock: layout,
      showsMonths: sheet.showsMonths,
    };
    const own = dated
      ? timingOf(timed, reading)
      : dayNumbersOf(records, { ...hints, column: addVotes([]) }, layout.heading, reading);
    const timing = sheet.known && own.hasRanges ? { ...own, period: sheet.known.period } : own;
    const by = records.columns.find(({ position }) => position !== undefined && position === byColumn);
    if (reading.by !== undefined && !by)
      throw tableFault(complaint("unknown-column/by-time", { name: reading.by }), { option: "by" });
    const { incomplete, ...table } = assemble({ records, timing, dated, by, hints }, reading);
    const isLast = table.days.at(-1) === timing.stretches.at(-1)?.last;
    const isCut =
      sheet.known && table.period?.unit === timing.period?.unit
        ? sheet.known.incomplete && isLast
        : incomplete || sheet.known?.incomplete;
    return withEnd(
      { ...table, warnings: [...scan.warnings, ...records.warnings, ...timing.warnings, ...table.warnings] },
      isCut,
    );
  };
  // A note below the table may lie in the column of places.
  const isPlace = ({ columns }: Selection): boolean => columns.some(({ cells }) => cells.some(isNumber));
  const places = [...scan.selections].filter(([, selection]) => splitBy === undefined || isPlace(selection));
  if (places.length === 0) throw tableFault(complaint("no-numbers"));
  return new Map(places.map(([name, selection]) => [name, () => read(selection)]));
}
