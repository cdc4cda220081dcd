import { addDays, ENGLISH, localeOf, range } from "@wabah/base";
import { forecast } from "@wabah/core";
import { expect, it } from "vitest";
import { INDONESIAN } from "../../indonesian";
import { fanChart } from "./charts";
import { forecastView } from "./view";
import { answerOf, columnLabel, recordOf } from "./words";

const forecastOf = (values, step = 7, options = {}) => {
  const rows = values.map((value, row) => `${addDays("2023-01-01", step * row)},${value}`);
  return forecast(["date,Kasus", ...rows].join("\n"), { column: "Kasus", population: 1e6, ...options });
};
const flat = forecastOf(range(12).map(() => 40));

it.each([
  ["Symptomatic cases", "cases"],
  ["Lab confirmation", "cases"],
  ["Kasus Meninggal", "deaths"],
  ["new_deaths", "deaths"],
  ["Jumlah Sembuh", "(Jumlah Sembuh)"],
  ["Jumlah Dosis", "(Jumlah Dosis)"],
])("calls the counts of %s %s", (column, noun) => {
  const renamed = { ...flat, columns: [column], series: { [column]: flat.series.Kasus }, rising: { [column]: 0.5 } };
  expect(answerOf(renamed, column, ENGLISH)).toContain(` ${noun} next week`);
});

it("names the column where another has cases too", () => {
  const beside = (other) => answerOf({ ...flat, columns: ["Kasus", other] }, "Kasus", ENGLISH);
  expect(beside("Kasus anak")).toContain(" cases (Kasus) next week");
  expect(beside("Meninggal")).toContain(" cases next week");
});

it("has a record also where the last count was never wrong", () => {
  expect(recordOf(flat.track.Kasus, ENGLISH)).toMatch(/^Tried from 7 earlier rows.*no better/);
});

it("names and marks a last period that has not ended", () => {
  const result = forecastOf(
    range(44).map((day) => 10 + (day % 3)),
    1,
    { period: "week", weeks: "sunday", sum: true },
  );
  expect(answerOf(result, "Kasus", ENGLISH)).toMatch(/cases in 2023-W07/);
  const { lines, marks } = fanChart(result, "Kasus", "2023-01-01", false, ENGLISH);
  const { day } = result.series.Kasus[0];
  expect([lines.at(-1).points, marks]).toEqual([[{ x: day, y: 10 + 11 }], [{ x: day, label: "not complete" }]]);
});

it("gives no Rt where there are no cases to tell it by", () => {
  const textOf = (own) =>
    JSON.stringify(forecastView.ofRun({ summary: { forecast: own }, scenarios: [] }, { locale: ENGLISH }));
  expect(textOf(forecastOf(range(12).map(() => 0)))).toContain("too few recent cases to tell Rt");
  expect(textOf(flat)).toMatch(/Rt is [\d.]+ .*at the end of the data/);
});

it("has Indonesian for counts that had no heading", () => {
  const labels = ["value", "count", "Suspek"].map((column) => columnLabel(column, localeOf("id", INDONESIAN)));
  expect(labels).toEqual(["jumlah kasus", "jumlah kasus", "Suspek"]);
});
