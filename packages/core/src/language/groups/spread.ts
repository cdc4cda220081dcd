import { complaint } from "@wabah/base";
import { type Expr, sum } from "../expression/tree";
import { type Groups, sizeOf } from "./groups";
import { Misfit } from "./misfit";

/** One expression for each combination of members. The last axis changes fastest. */
export interface Spread {
  /** An axis is a group's name, with a prime where it runs along the columns of a matrix. */
  axes: readonly string[];
  cells: readonly Expr[];
}

/** Where expressions are being written out. */
export interface Sheet {
  groups: Groups;
  /** The same values in cells that cost nothing to read again. `label` says what they are. */
  share(label: () => string, spread: Spread): Spread;
  /** How many cells have been written. */
  cells: number;
}

/** Written out, they take about a gigabyte. */
export const MOST_CELLS = 3_000_000;

export function spend(sheet: Sheet, cells: number): void {
  sheet.cells += cells;
  if (sheet.cells > MOST_CELLS) throw new Misfit((role) => complaint("limit/written-out", { limit: MOST_CELLS, role }));
}

export function primed(axis: string): string {
  return `${axis}'`;
}

export function groupOf(axis: string): string {
  return axis.replaceAll("'", "");
}

export function axesOf(by: readonly string[]): string[] {
  return by.map((group, index) => (by.indexOf(group) < index ? primed(group) : group));
}

export function single(cell: Expr): Spread {
  return { axes: [], cells: [cell] };
}

/** The axes that any of them has, in the order in which their groups were declared. */
export function unionOf(groups: Groups, lists: readonly (readonly string[])[]): string[] {
  const order = [...groups.members.keys()];
  const rank = (axis: string): number => order.indexOf(groupOf(axis));
  return [...new Set(lists.flat())].sort((a, b) => rank(a) - rank(b) || a.length - b.length);
}

/** Cells that lie along some axes, repeated and reordered to lie along these, which must include those. */
export function aligned<T>(
  groups: Groups,
  { axes: own, cells }: { axes: readonly string[]; cells: readonly T[] },
  axes: readonly string[],
): readonly T[] {
  if (own.join() === axes.join()) return cells;
  let places = [0];
  for (const axis of axes) {
    const stride = own.includes(axis) ? sizeOf(groups, own.slice(own.indexOf(axis) + 1).map(groupOf)) : 0;
    const offsets = Array.from({ length: sizeOf(groups, [groupOf(axis)]) }, (_, member) => member * stride);
    const longer: number[] = [];
    for (const place of places) for (const offset of offsets) longer.push(place + offset);
    places = longer;
  }
  return places.map((place) => cells[place]);
}

/** Works member by member. A part that lacks an axis serves for every member along it. */
export function zipped(sheet: Sheet, parts: readonly Spread[], make: (...cells: Expr[]) => Expr): Spread {
  const axes = unionOf(
    sheet.groups,
    parts.map((part) => part.axes),
  );
  spend(sheet, sizeOf(sheet.groups, axes.map(groupOf)));
  const columns = parts.map((part) => aligned(sheet.groups, part, axes));
  return { axes, cells: columns[0].map((_, index) => make(...columns.map((cells) => cells[index]))) };
}

/** Each sum is one level deep, however many members it has. */
export function summed({ groups }: Sheet, spread: Spread, over: readonly string[]): Spread {
  const axes = spread.axes.filter((axis) => !over.includes(axis));
  const inner = spread.axes.filter((axis) => over.includes(axis));
  const terms = aligned(groups, spread, [...axes, ...inner]);
  const width = sizeOf(groups, inner.map(groupOf));
  const cells = Array.from({ length: terms.length / width }, (_, index) =>
    sum(terms.slice(index * width, (index + 1) * width).filter((term) => term.kind !== "number" || term.value !== 0)),
  );
  return { axes, cells };
}

/** The same cells, with some axes turned to run along the columns of a matrix. */
export function turned({ axes, cells }: Spread, turning: readonly string[]): Spread {
  return { axes: axes.map((axis) => (turning.includes(axis) ? primed(axis) : axis)), cells };
}
