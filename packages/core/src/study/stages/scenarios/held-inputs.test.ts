import { addDays, range } from "@wabah/base";
import { expect, it } from "vitest";
import { bundledModel } from "../../../api/bundled";
import { defineStudy } from "../../../api/study";

const model = bundledModel("forecast-seirv");
const fit = { observe: [{ model: "new(cases)", column: "cases" }], drift: ["beta"] };
const study = { name: "doses", model, data: { file: "t" }, inputs: { nu: "[doses] / 1e6" }, fit };

/** 21 rows of counts, `step` days apart, and a row for each number of doses. */
function heldWith(doses, { step = 1, ...keys } = {}) {
  const rows = doses.map(
    (given, day) => `${addDays("2024-01-01", step * day)},${given},${day < 21 ? 9 + (day % 3) : ""}`,
  );
  const { warnings } = defineStudy({ ...study, ...keys }, { t: ["date,doses,cases", ...rows].join("\n") });
  return warnings.filter(({ key }) => key === "input-held").map(({ values }) => values);
}

const withoutSundays = range(21).map((day) => (day % 7 === 6 ? 0 : 700));

it("warns that doses which end on a Sunday stay at none", () => {
  expect(heldWith(withoutSundays)).toEqual([{ name: "nu", last: 0, mean: 0.0006, rows: 7 }]);
});

it("says nothing of steady doses, or of those that are planned past the counts", () => {
  expect(heldWith(range(21).map((day) => 700 + day))).toEqual([]);
  expect(heldWith([...withoutSundays, 0])).toEqual([]);
});

it("tells a campaign that ended weeks ago from one odd week", () => {
  const endingIn = (end) =>
    heldWith(
      range(21).map((week) => (week < end ? 600 : 0)),
      { step: 7 },
    );
  expect(endingIn(17)).toEqual([]);
  expect(endingIn(20)).toEqual([{ name: "nu", last: 0, mean: 0.0004, rows: 3 }]);
});

it("says nothing of a value that the study replaces, but does of one that it multiplies", () => {
  const setTo = (nu) => heldWith(withoutSundays, { changes: [{ day: "last", set: { nu } }] });
  expect(setTo(0.001)).toEqual([]);
  expect(setTo("2 * nu")).toHaveLength(1);
});

it("says nothing of a value that every scenario replaces, but does if one keeps it", () => {
  const giving = (nu) => ({ name: `${nu} a day`, changes: [{ day: "last", set: { nu } }] });
  expect(heldWith(withoutSundays, { scenarios: [giving(0), giving(0.001)] })).toEqual([]);
  expect(heldWith(withoutSundays, { scenarios: [{ name: "as now" }, giving(0.001)] })).toHaveLength(1);
});
