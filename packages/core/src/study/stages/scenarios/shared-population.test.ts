import { addDays } from "@wabah/base";
import { expect, it } from "vitest";
import { bundledModel } from "../../../api/bundled";
import { FORECAST_MODEL, forecastStudy } from "../../../api/forecast-study";
import { defineStudy } from "../../../api/study";

const ROWS = [12, 9, 14, 11, 8, 13, 10, 12].flatMap((count, week) =>
  ["Bima,520000", "Dompu,240000"].map((place) => `${addDays("2024-01-06", 7 * week)},${place},${count}`),
);

it.each([
  [{ population: 760_000, vaccinate: 1 }, true],
  [{ population: "Penduduk", vaccinate: 1 }, false],
  [{ population: 760_000 }, false],
])("warns where the doses of all places rest on one population: %o", (options, isWarned) => {
  const spec = forecastStudy({ kind: "file", value: "table" }, { column: "Kasus", each: "Kabupaten", ...options });
  const table = ["Tanggal,Kabupaten,Penduduk,Kasus", ...ROWS].join("\n");
  const { each } = defineStudy({ ...spec, model: bundledModel(FORECAST_MODEL) }, { table });
  const { warnings } = each.check(each.places[0].tables);
  expect(warnings.some(({ code }) => code === "shared-population")).toBe(isWarned);
});
