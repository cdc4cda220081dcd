import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parseTable } from "wabah";
import { expectClose } from "../packages/core/test-support";
import surveillance from "./fixtures/reference/tables.json";
import { inCorpus, noCorpus } from "./support/corpus";
import { workplace } from "./support/wabah";

const WORKBOOK = "jakarta_official_agregat_2021-04.xlsx";
const MIXED = "kaggle_ntb_2020-03_to_2022-09_mixed_dates.csv";
const read = (file, options) => parseTable(readFileSync(inCorpus("data", file)), options, file);
const jakarta = {
  "Total Pasien": { "2020-03-03": 3, "2020-04-21": 3279, "2020-12-31": 183735 },
  Meninggal: { "2020-04-21": 305 },
};
const ntb = { where: { Province: "NTB" } };

describe.skipIf(noCorpus)("tables as health offices publish them", () => {
  it.each([
    [WORKBOOK, { sheet: "Data Jakarta" }, "2020-03-01", "2021-04-11", jakarta],
    [WORKBOOK, { sheet: "Hasil Lab" }, "2020-02-29", "2021-04-10", {}, /order of day and month changes/],
    [WORKBOOK, { sheet: "Vaksinasi" }, "2021-03-05", "2021-04-12", {}],
    ["jakarta_data_semicolon.csv", {}, "2020-03-01", "2021-07-12", jakarta],
    [
      "djaafara_jakarta_covid_data_evaluate.csv",
      {},
      "2020-03-01",
      "2020-09-02",
      { cumulative_hospitalised: { "2020-03-01": null } },
    ],
    [
      "kaggle_ntb_2020-03_to_2021-03.csv",
      {},
      "2020-03-31",
      "2021-03-28",
      { "Total Recovered": { "2021-01-15": 4890 } },
    ],
    [
      MIXED,
      {},
      "2020-03-31",
      "2022-09-15",
      { "Total Recovered": { "2021-01-15": 5134 } },
      /order of day and month changes/,
    ],
    [
      "provinces_wide_confirmed.csv",
      ntb,
      "2020-03-21",
      "2021-09-30",
      { value: { "2020-11-01": 3996, "2021-04-30": 10459 } },
    ],
    ["provinces_wide_deaths.csv", ntb, "2020-03-21", "2021-09-30", { value: { "2020-11-01": 221, "2021-04-30": 383 } }],
    [
      "provinces_wide_recovered.csv",
      ntb,
      "2020-03-21",
      "2021-09-30",
      { value: { "2021-04-30": 7933 } },
      /2020-04-04 \(by 2\)/,
    ],
    ["covid19goid_update.json", {}, "2020-03-02", "2022-05-14", { jumlah_dirawat: { "2022-05-14": -113 } }],
    [
      "jhu_confirmed_global_subset.csv",
      { where: { "Country/Region": "Indonesia" } },
      "2020-01-22",
      "2023-03-09",
      { value: { "2023-03-09": 6738225 } },
    ],
    [
      "kawalcovid19_statistik_harian.csv",
      { year: 2020 },
      "2020-03-02",
      "2021-12-19",
      { "Total kasus": { "2021-04-06": 1542516 } },
      /no row for 2020-03-11\./,
    ],
    [
      "who_weekly_2020-2024_subset.csv",
      { where: { Country: "Indonesia" } },
      "2020-01-05",
      "2024-02-04",
      { New_cases: { "2020-01-05": null } },
    ],
    [
      "owid_vaccinations_Indonesia.csv",
      {},
      "2021-01-12",
      "2022-05-03",
      { people_vaccinated: { "2021-01-22": 132000 } },
      /9 gaps/,
    ],
    [
      "indonesian_month_names_no_year.csv",
      { year: 2020 },
      "2020-03-02",
      "2020-07-16",
      { total_kasus: { "2020-07-16": 81668 } },
    ],
    [
      "kaggle_tab_separated_dmy_subset.csv",
      { where: { Location: "Indonesia" } },
      "2020-03-02",
      "2020-06-30",
      { "Total Cases": { "2020-06-30": 56385 } },
    ],
    [
      "italy_dpc-covid19-ita-andamento-nazionale.csv",
      {},
      "2020-02-24",
      "2025-01-08",
      {},
      /totale_casi.*2020-06-19 \(by 148\)/,
    ],
  ])("%s %j", async (file, options, first, last, values, warning) => {
    const { dates, columns, warnings } = await read(file, options);
    expect([dates[0], dates.at(-1)]).toEqual([first, last]);
    for (const [name, byDate] of Object.entries(values)) {
      for (const [date, value] of Object.entries(byDate)) expect(columns[name][dates.indexOf(date)]).toBe(value);
    }
    if (warning) expect(warnings.map(({ message }) => message).join("\n")).toMatch(warning);
    if (!/gap|no row/.test(`${warning}`)) expect(warnings.map(({ code }) => code)).not.toContain("gap");
  });

  it.each(surveillance)("$file $flags", async ({ file, flags, date, column, value }) => {
    const { dates, columns } = await workplace().json("data", "show", inCorpus(file), ...flags);
    expect(columns[column][dates.indexOf(date)]).toBe(value);
  });

  it("Jakarta's confirmed cases give the reference fit", async () => {
    const study = {
      name: "jakarta",
      model: "social-distancing",
      start: "2020-03-02",
      data: { file: inCorpus("data", WORKBOOK), sheet: "Data Jakarta", from: "2020-03-03", to: "2020-04-21" },
      fit: {
        observe: [{ model: "I", column: "Total Pasien" }],
        estimate: { S: [1000, 1e6], p: { range: [0.3, 0.95], from: 39 } },
      },
    };
    const { fit } = await workplace({ "s.json": JSON.stringify(study) }).json("run", "s.json");
    expect(Math.round(fit.parameters.S.value)).toBe(68_609);
    expectClose(fit.parameters["p@39"].value, 0.64271, 5e-6, 1);
    expect(Math.round(fit.objective)).toBe(128_677);
  });
});
