import { expect, it } from "vitest";
import { withoutSummaries } from "../read";
import { totalPlaces } from "./total-places";

const DISTRICTS = { Mataram: [31, 45, 52, 70], Bima: [90, 72, 61, 58], Dompu: [12, 9, 17, 14] };
const COASTS = { Badung: [20, 26, 23, 35], Gianyar: [7, 11, 8, 6] };
const NTB = [133, 126, 130, 142];

const tableOf = (values) => ({
  dated: false,
  days: [7, 14, 21, 28],
  columns: [{ name: "Kasus", values, warnings: [] }],
  warnings: [],
});

it.each([
  ["a province among its districts", { ...DISTRICTS, NTB }, ["NTB"]],
  [
    "provinces and their country",
    { Indonesia: [160, 163, 161, 183], NTB, ...DISTRICTS, Bali: [27, 37, 31, 41], ...COASTS },
    ["Indonesia", "NTB", "Bali"],
  ],
  ["a total with slips", { ...DISTRICTS, NTB: [134, 125, 131, 142] }, ["NTB"]],
  ["a country with cases of its own", { ...DISTRICTS, Indonesia: [140, 133, 138, 150] }, ["Indonesia"]],
  ["districts alone", { ...DISTRICTS, ...COASTS }, []],
  ["constants that add up", { A: Array(4).fill(100), B: Array(4).fill(200), C: Array(4).fill(300) }, []],
])("keeps every place, and names those that may be totals: %s", (_, counts, totals) => {
  const places = Object.entries(counts).map(([name, values]) => ({ name, table: tableOf(values) }));
  expect(totalPlaces(places)).toEqual(totals);
  const kept = withoutSummaries(places);
  expect(kept.map(({ name }) => name)).toEqual(Object.keys(counts));
  expect(kept[0].table.warnings.map(({ key }) => key)).toEqual(totals.length > 0 ? ["total-rows/listed"] : []);
});
