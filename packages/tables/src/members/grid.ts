import { complaint, listOf, range } from "@wabah/base";
import { tableFault } from "../fault";
import { isNumber } from "../numbers";
import { type Cell, type Row, textOf } from "../sheet";

/** The names that some of a table's cells must have, such as the members of an age group. */
export interface Axis {
  name: string;
  members: readonly string[];
}

export interface Line {
  row: Row;
  line: number;
}

/** Where in a sheet the members of each axis are. */
export interface Grid {
  header: Row;
  body: Line[];
  /** The axis whose members head the columns, if one does, and the first such column. */
  across?: { axis: number; first: number; line: number };
  /** For each other axis, the column down which its members run. */
  down: Map<number, number>;
}

/** Headings that put the columns of a matrix before its rows. */
const DESTINATION =
  /^(to|ke|tujuan|dest(ination)?|contact(ed|ee)?|kontak|cnt)(\b|_)|(\b|_)(to|tujuan|contact(ed|ee)?|kontak)$/i;
/** The same in the corner of a grid, where "contact" is as likely a title, and "from \ to" is the usual way round. */
const DESTINATION_DOWN = /^(to|ke|tujuan|dest(ination)?)(\b|_)|(\b|_)(to|tujuan|destination)\s*$/i;
const ORIGIN_FIRST = /(from|dari|asal|origin|source).*(\b|_)(to|ke|tujuan|dest(ination)?)(\b|_)/i;
/** Parts a corner's heading of the rows from that of the columns. "Kab/Kota" and "Desa/Kelurahan" are one heading each. */
const DIAGONAL = /\\|(?<!\b(?:kab\.?|kabupaten|kota|desa)\s*)\//i;

const PLACES = new WeakMap<Axis, Map<string, number>>();

/** Spelt exactly, or else but for case, spaces, the kind of dash and the zeros that a spreadsheet drops. It is -1 for a cell that names no member. */
export function placeIn(axis: Axis, cell: Cell | undefined): number {
  const loose = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[−–—‐‑]/g, "-")
      .replace(/\s|^'/g, "");
  const asNumber = (text: string): string => (/^\d+(\.\d+)?$/.test(text) ? `${Number(text)}` : text);
  const places =
    PLACES.get(axis) ??
    new Map([asNumber, loose, String].flatMap((spelt) => axis.members.map((one, at) => [spelt(one), at] as const)));
  PLACES.set(axis, places);
  return places.get(textOf(cell)) ?? places.get(loose(textOf(cell))) ?? -1;
}

export function gridOf(lines: readonly Line[], axes: readonly Axis[]): Grid {
  const isMember = (cell: Cell): boolean => axes.some((axis) => placeIn(axis, cell) >= 0);
  const start = lines.findIndex(({ row }) => row.some(isMember) && row.some(isNumber) && axisAcross(row, axes) < 0);
  const top = lines.slice(0, start < 0 ? undefined : start).findIndex(({ row }) => axisAcross(row, axes) >= 0);
  // Rows that name no member may come first, and are still part of the table.
  const heading =
    top >= 0
      ? top
      : lines.slice(0, Math.max(start, 0)).findLastIndex(({ row }) => !row.some(isNumber) || row.some(isYear));
  const [header, body] = [lines[heading]?.row ?? [], lines.slice(heading + 1)];
  const axis = top < 0 ? -1 : axisAcross(header, axes);
  const across =
    top < 0
      ? undefined
      : { axis, first: header.findIndex((cell) => placeIn(axes[axis], cell) >= 0), line: lines[top].line };

  const down = new Map<number, number>();
  const width = across?.first ?? body.reduce((most, { row }) => Math.max(most, row.length), 0);
  for (const [index, own] of axes.entries()) {
    if (index === axis) continue;
    const free = range(width).filter((position) => ![...down.values()].includes(position));
    const found = free.map((position) => new Set(body.map(({ row }) => placeIn(own, row[position]))).add(-1).size - 1);
    const isNamed = (position: number): boolean => textOf(header[position]).toLowerCase() === own.name.toLowerCase();
    const best =
      free.find((position, at) => found[at] > 0 && isNamed(position)) ?? free[found.indexOf(Math.max(1, ...found))];
    if (best === undefined)
      throw tableFault(complaint("missing-member/all", { group: own.name, members: listOf(own.members) }));
    down.set(index, best);
  }
  return rowsFirst(axes, { header, body, across, down });
}

function isYear(cell: Cell): boolean {
  return /^(19|20)\d\d$/.test(textOf(cell));
}

/**
 * The last axis of which the row names most members, each once, with no number beside them. Where two groups have the
 * same members, the one whose own name heads a column runs down it.
 */
function axisAcross(row: Row, axes: readonly Axis[]): number {
  const fitting = axes.filter((axis) => {
    const places = row.map((cell) => placeIn(axis, cell)).filter((at) => at >= 0);
    const hasValue = row.some((cell) => isNumber(cell) && placeIn(axis, cell) < 0);
    return !hasValue && new Set(places).size === places.length && places.length >= Math.max(2, axis.members.length / 2);
  });
  const unheaded = fitting.filter(({ name }) => !row.some((cell) => textOf(cell).toLowerCase() === name.toLowerCase()));
  return axes.lastIndexOf((unheaded.at(-1) ?? fitting.at(-1)) as Axis);
}

/** The left column has the rows of a matrix, unless the headings say otherwise. */
function rowsFirst(axes: readonly Axis[], grid: Grid): Grid {
  const { header, across, down } = grid;
  const second = axes.findIndex(({ name }, index) => axes.findIndex((other) => other.name === name) < index);
  const first = axes.findIndex(({ name }) => name === axes[second]?.name);
  if (across?.axis === second && down.has(first)) {
    const [corner] = textOf(header[down.get(first) as number]).split(DIAGONAL);
    if (!DESTINATION_DOWN.test(corner) || ORIGIN_FIRST.test(corner)) return grid;
    const turned = [...down].map(([axis, position]) => [axis === first ? second : axis, position] as const);
    return { ...grid, across: { ...across, axis: first }, down: new Map(turned) };
  }
  if (!down.has(first) || !down.has(second)) return grid;
  const [left, right] = [first, second].map((axis) => down.get(axis) as number).sort((a, b) => a - b);
  const isTurned = DESTINATION.test(textOf(header[left])) && !DESTINATION.test(textOf(header[right]));
  return { ...grid, down: down.set(first, isTurned ? right : left).set(second, isTurned ? left : right) };
}
