import { groupBy, range, sumOf } from "@wabah/base";
import type { Table } from "../table";
import { isWholeCountry, namesCounts, namesPeople, namesRatio } from "../vocabulary";
import { LEEWAY } from "./totals";
import { unnamedSubtotals, unnamedTotals } from "./unnamed-totals";

interface Place {
  name: string;
  table: Table;
}

/** The names of the places whose counts are the sum of other places', or near it. */
export function totalPlaces(places: readonly Place[]): string[] {
  const column = countedColumn(places);
  const rows = places.flatMap(({ table: { days, columns } }, place) =>
    (columns.find(({ name }) => name === column)?.values ?? []).map((count, at) => ({ place, day: days[at], count })),
  );
  const [series, counts] = [rows.map(({ place }) => place), rows.map(({ count }) => count)];
  const groups = [...groupBy(range(rows.length), (row) => `${rows[row].day}`).values()];
  const [totals, doubts] = [new Set<number>(), new Set<number>()];
  for (const find of [unnamedSubtotals, unnamedTotals]) {
    const others = groups.map((group) => group.filter((row) => !totals.has(series[row])));
    for (const { rows: found, isSure } of find(others, series, counts))
      for (const row of found) (isSure ? totals : doubts).add(series[row]);
  }
  const country = places.findIndex(({ name }) => isWholeCountry(name));
  if (country >= 0 && places.length > 2) {
    const own = sumOf(rows.map(({ place, count }) => (place === country ? (count ?? 0) : 0)));
    const rest = sumOf(rows.map(({ place, count }) => (place === country || totals.has(place) ? 0 : (count ?? 0))));
    if (Math.abs(own - rest) < LEEWAY * rest) doubts.add(country);
  }
  return places.flatMap(({ name }, place) => (totals.has(place) || doubts.has(place) ? name : []));
}

/** A column that never changes is passed over: round numbers add up by chance, and then do so in every period. */
function countedColumn(places: readonly Place[]): string | undefined {
  const names = places
    .flatMap(({ table }) => table.columns)
    .filter(({ name, values }) => !namesRatio(name) && !namesPeople(name) && new Set(values.filter(Boolean)).size > 1)
    .map(({ name }) => name);
  return names.find((name) => namesCounts(name)) ?? names[0];
}
