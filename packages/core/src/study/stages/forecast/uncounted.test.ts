import { addDays } from "@wabah/base";
import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

const by = "island";
const model = defineModel({
  name: "islands",
  groups: { island: ["east", "west"] },
  compartments: { S: { by, initial: 50000 }, I: { by, initial: 10, infected: true }, D: 0 },
  parameters: { beta: 0.25 },
  definitions: { reported: "0.5 * cases[east]" },
  flows: [
    { name: "cases", from: "S", to: "I", rate: "beta * S * sum(I) / 100000" },
    { from: "I", to: "D", rate: "0.2 * I" },
  ],
});
const rows = [20, 31, 28, 40, 45].map((count, week) => `${addDays("2024-01-07", 7 * week)},${count},${count}`);

it.each([
  [["new(cases[east])"], ["west"]],
  [["new(reported)"], ["west"]],
  [["I[west]"], ["east"]],
  [["new(cases)"], []],
  [["new(cases[east])", "new(cases[west])"], []],
  [["new(cases[east])", "new(D)"], []],
])("names the members that a forecast of %j does not count", async (quantities, members) => {
  const observe = quantities.map((model, index) => ({ model, column: "ab"[index] }));
  const study = defineStudy(
    { name: "part", model, data: { file: "table" }, fit: { observe, drift: ["beta"] }, days: "last + 7" },
    { table: ["date,a,b", ...rows].join("\n") },
  );
  const warnings = (await runStudy(study)).summary.warnings.filter(({ code }) => code === "uncounted-members");
  expect(warnings.map(({ message }) => message)).toEqual(
    members.map((member) => expect.stringContaining(`No column counts ${member} `)),
  );
});
