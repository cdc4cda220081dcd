import { addDays } from "@wabah/base";
import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

const by = "age";
const model = defineModel({
  name: "ages",
  groups: { age: ["child", "adult"] },
  compartments: { S: { by, initial: 1e6 }, I: { by, initial: 10, infected: true } },
  parameters: { beta: { by, value: 0.25 }, mixing: 0 },
  flows: [
    { name: "cases", from: "S", to: "I", rate: "beta * S * (I + mixing * sum(I)) / 1e6" },
    { from: "I", rate: "0.2 * I" },
  ],
  outcomes: { adults: "total(cases[adult])" },
});
const children = [1, 0, 2, 1, 0, 1, 1, 1, 20, 38, 79, 114];
const table = ["date,child,adult", ...children.map((count, week) => `${addDays("2024-01-07", 7 * week)},${count},210`)];

async function run(ages, mixing) {
  const observe = ages.map((column) => ({ model: `new(cases[${column}])`, column }));
  const fit = { observe, drift: ages.map((age) => `beta[${age}]`) };
  const { summary, scenarios } = await runStudy(
    defineStudy({ name: "ages", model, data: { file: "table" }, set: { mixing }, fit }, { table: table.join("\n") }),
  );
  return { next: summary.forecast.series.child[0].quantiles[11], adults: scenarios[0].outcomes.adults };
}

it.each([0, 0.01])(
  "keeps an outbreak and a steady group apart in either order, with a mixing of %d",
  async (mixing) => {
    const [one, other] = [await run(["child", "adult"], mixing), await run(["adult", "child"], mixing)];
    expect(other.next).toBe(one.next);
    expect(one.next).toBeGreaterThan(114);
    for (const { adults } of [one, other]) expect(Math.abs(adults / ((210 * 90) / 7) - 1)).toBeLessThan(0.05);
  },
);

it.each(["child", "adult"])("follows the group that a total leaves over beside %s", (age) => {
  const observe = [
    { model: "new(cases)", column: "[child] + [adult]" },
    { model: `new(cases[${age}])`, column: age },
  ];
  const fit = { observe, drift: ["beta[adult]", "beta[child]"] };
  const steady = table.map((row) => row.replace(/,\d+,/, ",70,")).join("\n");
  const { summary, scenarios } = runStudy(
    defineStudy({ name: "ages", model, data: { file: "table" }, set: { mixing: 0.01 }, fit }, { table: steady }),
  );
  expect(Math.abs(scenarios[0].outcomes.adults / ((210 * 90) / 7) - 1)).toBeLessThan(0.05);
  expect(summary.warnings.flatMap(({ key }) => (key.startsWith("unfollowed") ? key : []))).toEqual([
    "unfollowed/left-over",
  ]);
});

it.each([
  ["cases[age]", false],
  ["cases[age] * I[age] / sum(I)", true],
])("warns if %s cannot be told from the other group", (counted, isWarned) => {
  const observe = ["child", "adult"].map((column) => ({ model: `new(${counted.replaceAll("age", column)})`, column }));
  const { warnings } = defineStudy(
    { name: "ages", model, data: { file: "table" }, fit: { observe, drift: ["beta[child]", "beta[adult]"] } },
    { table: table.join("\n") },
  );
  expect(warnings.some(({ key }) => key === "unfollowed/together")).toBe(isWarned);
});
