import { addDays, range } from "@wabah/base";
import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

const by = "island";
const model = defineModel({
  name: "islands",
  groups: { island: ["east", "west"] },
  compartments: { S: { by, initial: 1e6 }, I: { by, initial: 10, infected: true } },
  parameters: { beta: { by, value: 0.25 } },
  flows: [
    { name: "cases", from: "S", to: "I", rate: "beta * S * I / 1e6" },
    { from: "I", rate: "0.2 * I" },
  ],
});

it.each([
  [["beta[east]"], 1],
  [["beta[east]", "beta[west]"], 0],
])("judges how well a later column is followed when %j drifts", async (drift, count) => {
  const rows = range(16).map((week) => `${addDays("2024-01-07", 7 * week)},2000,${Math.round(400 * 0.9 ** week)}`);
  const observe = ["east", "west"].map((column) => ({ model: `new(cases[${column}])`, column }));
  const study = defineStudy(
    { name: "apart", model, data: { file: "table" }, fit: { observe, drift }, days: "last + 7" },
    { table: ["date,east,west", ...rows].join("\n") },
  );
  const warnings = (await runStudy(study)).summary.warnings.filter(({ code }) => code === "unfollowed");
  expect(warnings.filter(({ message }) => message.includes('"west"'))).toHaveLength(count);
});

it("uses up no more of a quiet member's susceptible than its counts do", async () => {
  const rows = range(16).map((week) => `${addDays("2024-01-07", 7 * week)},2000,100`);
  const observe = ["east", "west"].map((column) => ({ model: `new(cases[${column}])`, column }));
  const fit = { observe, drift: ["beta[east]", "beta[west]"] };
  const study = defineStudy(
    { name: "quiet", model, data: { file: "table" }, fit, days: "last + 7", outcomes: { left: "initial(S[west])" } },
    { table: ["date,east,west", ...rows].join("\n") },
  );
  const { left } = (await runStudy(study)).scenarios[0].outcomes;
  expect(left / (1e6 - 16 * 100)).toBeCloseTo(1, 2);
});
