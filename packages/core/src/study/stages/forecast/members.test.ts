import { addDays, range } from "@wabah/base";
import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { forecastIn } from "./work";

const by = "age";
const model = defineModel({
  name: "ages",
  groups: { age: ["young", "old"] },
  compartments: { S: { by, initial: 1e7 }, I: { by, initial: 10, infected: true } },
  parameters: { beta: { by, value: 0.25 }, severe: 0.1 },
  flows: [
    { name: "cases", from: "S", to: "I", rate: "beta * S * I / 1e7" },
    { name: "admitted", from: "I", rate: "0.2 * severe * I" },
    { from: "I", rate: "0.2 * (1 - severe) * I" },
  ],
});
const outbreak = [500, 520, 490, 500, 510, 500, 820, 1360, 2240, 3690];

/** `columns` has each observed flow's count in a week. */
function forecastWith(columns, set = {}) {
  const flows = Object.keys(columns);
  const rows = range(outbreak.length).map((week) => [
    addDays("2024-01-07", 7 * week),
    ...flows.map((flow) => Math.round(columns[flow](week))),
  ]);
  const observe = flows.map((flow, at) => ({ model: `new(${flow})`, column: `c${at}` }));
  const table = [["date", ...observe.map(({ column }) => column)], ...rows].join("\n");
  const fit = { observe, drift: ["beta[young]", "beta[old]"] };
  return forecastIn(defineStudy({ name: "ages", model, data: { file: "table" }, set, fit }, { table })).result;
}

it("gives the same Rt whichever group's beta is first guessed higher", () => {
  const columns = { "cases[young]": (week) => outbreak[week], "cases[old]": (week) => 3000 * 0.8 ** week };
  const [one, other] = [
    [0.3, 0.25],
    [0.25, 0.3],
  ].map((beta) => forecastWith(columns, { beta }).rt.flatMap(({ quantiles }) => quantiles));
  for (const [at, value] of one.entries()) expect(other[at]).toBeCloseTo(value, 2);
});

it("does not carry one group's outbreak into another's admissions through the total of cases", () => {
  const { series } = forecastWith({
    cases: (week) => outbreak[week] + 800,
    "admitted[young]": (week) => 0.08 * outbreak[week],
    "admitted[old]": () => 80,
  });
  expect(Math.abs(series.c2[3].quantiles[11] / 80 - 1)).toBeLessThan(0.05);
});

it.each([
  [0.001, false],
  [0.0001, true],
])(
  "warns where scenarios cannot agree with every column: 1 admission in 1,000 and a share of %d",
  (severe, isWarned) => {
    const { warnings } = forecastWith(
      { cases: () => 3000, admitted: (week) => [1, 6, 2, 5, 0, 4][week % 6] },
      { severe },
    );
    expect(warnings.some(({ key }) => key === "unfollowed/at-odds")).toBe(isWarned);
  },
);
