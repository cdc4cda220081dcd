import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { forecastOf } from "../forecast";

const by = "age";
const model = defineModel({
  name: "ages",
  groups: { age: ["young", "old"] },
  compartments: { S: { by, initial: 1e6 }, I: { by, initial: 10, infected: true } },
  parameters: { beta: { by, value: 0.2 }, fatality: { by, value: 0.05 } },
  flows: [
    { name: "cases", from: "S", to: "I", rate: "beta * S * (I + 0.1 * sum(I)) / 1e6" },
    { name: "deaths", from: "I", rate: "0.2 * fatality * I" },
    { from: "I", rate: "0.2 * (1 - fatality) * I" },
  ],
});
const table = `day,a,b,c\n${[7, 14, 21, 28, 35].map((day) => `${day},400,20,30`).join("\n")}`;
const betas = ["beta[young]", "beta[old]"];
const fatalities = ["fatality[young]", "fatality[old]"];

it.each([
  [
    ["cases", "deaths[young]", "deaths[old]"],
    [...betas, ...fatalities],
    [...betas, ...fatalities],
  ],
  [["cases", "cases[old]", "deaths"], [...betas, ...fatalities], fatalities],
  [["cases", "deaths[young]", "deaths[old]"], [...betas, "fatality[old]"], []],
  [["cases[young]", "cases[old]"], [...betas, ...fatalities], []],
])("with counts of %j and a drift of %j, cannot tell %j apart", (flows, drift, confounded) => {
  const observe = flows.map((flow, at) => ({ model: `new(${flow})`, column: "abc"[at] }));
  const study = defineStudy({ name: "ages", model, data: { file: "table" }, fit: { observe, drift } }, { table });
  const warning = forecastOf(study.forecasting).result.warnings.find(({ key }) => key === "unfollowed/confounded");
  expect(drift.filter((name) => warning?.message.includes(name))).toEqual(confounded);
});
