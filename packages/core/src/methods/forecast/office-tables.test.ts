import { addDays, range } from "@wabah/base";
import { parseTable } from "@wabah/tables";
import { describe, expect, it } from "vitest";
import { forecast } from "../../api/forecast";
import { quantileAt } from "./score";

const csvOf = (rows) => rows.map((row) => row.join(",")).join("\n");
const weeks = (count) => range(count).map((row) => addDays("2023-01-07", 7 * row));
const keysOf = ({ warnings }) => warnings.map(({ key }) => key);
const cases = (row) => 30 + ((row * 7) % 11);
const forecastOf = (count, rowOf) =>
  forecast(csvOf([["Tanggal", "Kasus", "Meninggal"], ...weeks(count).map((date, row) => [date, ...rowOf(row)])]), {
    column: "Kasus",
    deaths: "Meninggal",
    population: 1e6,
    horizon: 1,
  });
const nextDeaths = ({ series }) => quantileAt(series.Meninggal[0].quantiles, 0.5);

describe("a running total of a few deaths", () => {
  it("is told by how long it stands still", () => {
    expect(nextDeaths(forecastOf(30, (row) => [cases(row), Math.floor(row / 8)]))).toBe(0);
  });

  it("is told by the running total of cases beside it", () => {
    expect(nextDeaths(forecastOf(10, (row) => [100 + 30 * row, row < 3 ? 1 : 2]))).toBe(0);
  });
});

describe("a form with weeks not yet reported", () => {
  it("warns of cases that stop before the zeros of deaths do", () => {
    const { warnings } = forecastOf(12, (row) => [row < 9 ? cases(row) : "", 0]);
    expect(warnings.filter(({ key }) => key === "ends-early").map(({ values }) => values.column)).toEqual(["Kasus"]);
  });

  it("warns of zeros after small but steady counts", () => {
    expect(keysOf(forecastOf(14, (row) => [row < 10 ? 4 + (row % 4) : 0, 0]))).toContain("sudden-zeros");
  });
});

describe("rows that are worked out from the places", () => {
  const table = csvOf([
    ["Kabupaten", ...weeks(6)],
    ["Bima", 10, 14, 8, 12, 10, 6],
    ["Dompu", 20, 16, 22, 14, 18, 20],
    ["Jumlah", 30, 30, 30, 26, 28, 26],
    ["Rata-rata", 15, 15, 15, 13, 14, 13],
    ["Kumulatif", 30, 60, 90, 116, 144, 170],
  ]);

  it("are not added to them", async () => {
    expect((await parseTable(table, { sum: true })).columns.value).toEqual([30, 30, 30, 26, 28, 26]);
  });

  it("are not forecast as places", () => {
    const { places } = forecast(table, { each: "Kabupaten", population: 1e6, horizon: 1 });
    expect(places.map(({ name }) => name)).toEqual(["Bima", "Dompu"]);
    expect(places[0].warnings.map(({ code }) => code)).toContain("total-rows");
  });
});

it("weeks with no case, and none expected, are no rise", () => {
  const counts = [1, 0, 2, 1, 0, 0, 3, 1, 0, 1, 2, 0, 1, 1, 0, 0, 0, 0, 0, 0];
  expect(forecastOf(counts.length, (row) => [counts[row], 0]).rising.Kasus).toBeNull();
});
