import { groupBy, message } from "@wabah/base";
import type { Records } from "../rows/records";
import type { Column } from "../table";
import { namesPeople, namesPlaces } from "../vocabulary";
import type { Slot } from "./parts";

/**
 * A place's population is often written again on its row for each age, sex or disease. Before such rows are added up,
 * all but the first are set to zero. Two groups may be of one size by chance, so every figure must have a twin.
 */
export function countPeopleOnce(slots: readonly Slot[], records: Records, read: readonly Column[]): void {
  const places = records.columns.filter(({ name }) => namesPlaces(name));
  for (const { name, values, warnings } of read.filter((column) => namesPeople(column.name))) {
    const keyOf = (row: number): string => [values[row], ...places.map(({ cells }) => cells[row])].join("\n");
    const alike = slots.map(({ rows }) => [...groupBy(rows, keyOf).values()].filter(([first]) => values[first]));
    const isRepeated = (sets: number[][]): boolean => sets.length > 0 && sets.every((rows) => rows.length > 1);
    // A period may lack one of a place's rows, so most of them decide for all.
    if (2 * alike.filter(isRepeated).length <= alike.filter((sets) => sets.length > 0).length) continue;
    for (const row of alike.flat().flatMap((rows) => rows.slice(1))) values[row] = 0;
    warnings.push(message("not-additive/people", { name }));
  }
}
