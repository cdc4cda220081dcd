import { addDays, range } from "@wabah/base";
import { expect, it } from "vitest";
import { forecast } from "../../api/forecast";

function warningsOf(column, countOf, options = {}) {
  const rows = range(20).map((row) => `${addDays("2023-01-07", 7 * row)},${countOf(row)}`);
  const table = [`Tanggal,${column.replace(/[[\]]/g, "")}`, ...rows].join("\n");
  return forecast(table, { column, population: 1e6, horizon: 1, ...options }).warnings.map(({ key }) => key);
}
const steady = (row) => 195 + ((row * 7) % 11);

it("warns that those who are ill are taken as new cases, unless the column is given as a formula", () => {
  for (const column of ["Positif Aktif", "Kasus Aktif (belum sembuh)", "Tempat Tidur Terisi"])
    expect(warningsOf(column, steady)).toContain("not-counts/stock");
  expect(warningsOf("[Positif Aktif]", steady)).not.toContain("not-counts/stock");
});

it("warns of a column that is called cumulative and is taken as new cases", () => {
  expect(warningsOf("dirawat_kum", steady)).toContain("running-total/falls");
});

it.each([
  "Total",
  "Total Payakumbuh",
  "Total (Kumai)",
  "Penemuan Kasus Aktif",
  "Meninggal dalam perawatan",
  "Kasus Propinsi",
  "Kasus di Tempat Kerja",
])("takes %s as new cases, with no doubt of its name", (column) => {
  expect(warningsOf(column, steady).filter((key) => /^(not-counts|running-total)/.test(key))).toEqual([]);
});

it("refuses a column of falls for its negative numbers, and not for gaps", () => {
  expect(() => warningsOf("Dirawat", (row) => (row < 8 ? 1 : -1) * steady(row))).toThrow(/negative/);
});

it("warns where the assumptions leave few to infect", () => {
  // 20 weeks of 200 cases, with half reported, are 8,000 infections that give immunity for life.
  const among = (population) => warningsOf("Kasus", steady, { population, disease: "measles" });
  expect(among(9500)).toContain("unfollowed/exhausted");
  expect(among(16000)).not.toContain("unfollowed/exhausted");
});
