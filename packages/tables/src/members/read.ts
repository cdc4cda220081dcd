import { complaint, listOf, phrase, range, suggestion } from "@wabah/base";
import { tableFault } from "../fault";
import { isMissing, isNumber, type Mark, numberOf, vote } from "../numbers";
import type { TableFile } from "../open";
import { type Cell, isFilled, type Row, type Sheet, textOf } from "../sheet";
import { folded } from "../table";
import { type Axis, type Grid, gridOf, placeIn } from "./grid";

export interface NamedReading {
  sheet?: string;
  /** The heading of the column that has the values, where several have numbers. */
  column?: string;
  /** Keeps the rows that have these values in these columns. */
  where?: Readonly<Record<string, string | number>>;
  decimal?: Mark;
}

/** One value of the table, the place of its member along each axis, and its line. */
interface Entry {
  cell: Cell;
  places: number[];
  line: number;
}

const MOST_ROWS = 500_000;
const COUNTER = /^(no|nomor|nr|#|id|kode|code)\.?$/i;
const TOTAL = /^(grand |sub ?)?(totals?|jumlah|semua|all)\b/i;

/**
 * A value for each combination of members, with the last axis changing fastest. They are matched by name, so their order
 * in the file does not matter. Members may run down columns, and those of one axis across the top.
 */
export function readByName(file: TableFile, axes: readonly Axis[], reading: NamedReading = {}): number[] {
  const sheet = chosenSheet(file.sheets, axes, reading.sheet);
  const grid = gridOf(rowsOf(sheet), axes);
  const entries = entriesOf(grid, axes, reading);
  const nameOf = (places: readonly number[]): string => places.map((at, axis) => axes[axis].members[at]).join(", ");

  const byPlace = new Map<string, Entry>();
  for (const entry of entries) {
    const earlier = byPlace.get(entry.places.join());
    if (earlier)
      throw tableFault(complaint("duplicate-name/table-member", { member: nameOf(entry.places), line: earlier.line }), {
        line: entry.line,
      });
    byPlace.set(entry.places.join(), entry);
  }
  const wanted = axes.reduce<number[][]>(
    (heads, { members }) => heads.flatMap((head) => range(members.length).map((at) => [...head, at])),
    [[]],
  );
  const cells = wanted.map((places) => {
    const entry = byPlace.get(places.join());
    if (entry && !isMissing(entry.cell)) return entry.cell;
    throw tableFault(
      complaint("missing-member", { member: nameOf(places), groups: [...new Set(axes.map(({ name }) => name))] }),
      { line: entry?.line },
    );
  });

  const mark = reading.decimal ?? markOf(cells as (string | number)[], sheet);
  return cells.map((cell, at) => {
    const value = numberOf(cell as string | number, mark);
    if (!Number.isNaN(value)) return value;
    const fault = complaint("not-a-number/member", { text: textOf(cell), member: nameOf(wanted[at]) });
    throw tableFault(fault, { line: byPlace.get(wanted[at].join())?.line });
  });
}

/** A guess would be written into the model with nothing to show for it, so `120.000` alone is asked about. */
function markOf(cells: readonly (string | number)[], { separator }: Sheet): Mark {
  const votes = { point: 0, comma: 0 };
  for (const cell of cells) vote(votes, cell);
  if (votes.point + votes.comma > 0) return votes.comma > votes.point ? "comma" : "point";
  // Spreadsheets put semicolons between cells where the comma is taken for decimals.
  if (separator === ";") return "comma";
  const open = cells.find((cell) => !Object.is(numberOf(cell, "point"), numberOf(cell, "comma")));
  if (open === undefined) return "point";
  const [point, comma] = [numberOf(open, "point"), numberOf(open, "comma")];
  throw tableFault(complaint("ambiguous-number/member", { text: open, point, comma }));
}

function rowsOf(sheet: Sheet): { row: Row; line: number }[] {
  const rows: { row: Row; line: number }[] = [];
  sheet.scan((row, line) => !row.some(isFilled) || rows.push({ row: [...row], line }) <= MOST_ROWS);
  if (rows.length > MOST_ROWS) throw tableFault(complaint("limit/member-rows", { limit: MOST_ROWS }));
  return rows;
}

/** A workbook may have a matrix for each setting or each country, and no guess between them is safe. */
function chosenSheet(sheets: readonly Sheet[], axes: readonly Axis[], wish: string | undefined): Sheet {
  const names = sheets.map(({ name }) => name);
  const hasMembers = (sheet: Sheet): boolean => {
    let found = false;
    sheet.scan((row) => {
      found = row.some((cell) => placeIn(axes[0], cell) >= 0);
      return !found;
    });
    return found;
  };
  const fitting = sheets.filter((sheet) =>
    wish === undefined ? !sheet.hidden && hasMembers(sheet) : folded(sheet.name) === folded(wish),
  );
  if (fitting.length === 1) return fitting[0];
  if (fitting.length === 0 && wish === undefined) return sheets[0];
  throw tableFault(complaint("missing-key/member-sheet", { names: listOf(names) }));
}

function entriesOf(
  { header, body, down, across }: Grid,
  axes: readonly Axis[],
  { column, where = {} }: NamedReading,
): Entry[] {
  const headings = header.map(textOf);
  const columnOf = (name: string): number => {
    const position = headings.findIndex((heading) => folded(heading) === folded(name));
    if (position >= 0) return position;
    throw tableFault(complaint("unknown-column/members", { name, names: listOf(headings.filter(Boolean)) }));
  };
  const filters = Object.entries(where).map(([name, value]) => [columnOf(name), folded(`${value}`)] as const);
  const rows = body.filter(({ row }) => filters.every(([position, value]) => folded(textOf(row[position])) === value));
  const taken = new Set([...down.values(), ...filters.map(([position]) => position)]);
  const numeric = range(Math.max(...rows.slice(0, 1000).map(({ row }) => row.length), 0)).filter(
    (position) =>
      !taken.has(position) &&
      !COUNTER.test(headings[position] ?? "") &&
      rows.some(({ row }) => isNumber(row[position])),
  );
  const place = (axis: number, cell: Cell | undefined, line: number): number => {
    const at = placeIn(axes[axis], cell);
    const [{ name: group, members }, member] = [axes[axis], textOf(cell)];
    if (at >= 0 || TOTAL.test(member)) return at;
    const advice = suggestion(member, members, phrase("advice/members", { members: listOf(members) }));
    throw tableFault(complaint("unknown-member/table", { member, group, advice }), { line });
  };

  // Columns before the members, such as a code or a year, are no members.
  const columns = across
    ? numeric
        .filter((position) => position >= across.first)
        .map((position) => ({ position, at: place(across.axis, header[position], across.line) }))
    : (column === undefined ? numeric : [columnOf(column)]).map((position) => ({ position, at: 0 }));
  if (!across && columns.length > 1)
    throw tableFault(
      complaint("missing-key/member-column", {
        names: listOf(numeric.map((position) => headings[position] || position + 1)),
      }),
    );

  const labels: Cell[] = [];
  return rows.flatMap(({ row, line }) => {
    const isNamed = [...down].some(([axis, position]) => placeIn(axes[axis], row[position]) >= 0);
    const isAside =
      !columns.some(({ position }) => isNumber(row[position])) || row.some((cell) => TOTAL.test(textOf(cell)));
    if (!isNamed && isAside && down.size > 0) return [];
    // A merged cell has its label in the first of its rows.
    for (const [axis, position] of down) if (isFilled(row[position]) || down.size === 1) labels[axis] = row[position];
    const places = axes.map((_, axis) => (down.has(axis) ? place(axis, labels[axis], line) : 0));
    if (places.includes(-1) || (down.size === 0 && !row.some(isNumber))) return [];
    return columns.flatMap(({ position, at }) =>
      at < 0 ? [] : [{ cell: row[position] ?? null, places: across ? places.with(across.axis, at) : places, line }],
    );
  });
}
