import { ENGLISH } from "@wabah/base";
import { bundledModel, defineStudy, runStudy } from "@wabah/core";
import { expect, it } from "vitest";
import { assumptionsOf } from "../report/assumptions";
import { inputsOf } from "./inputs";

const study = defineStudy(
  {
    name: "followed",
    model: bundledModel("forecast-seirv"),
    data: { file: "table" },
    days: 5,
    inputs: { nu: "Laju", efficacy: "Efikasi" },
    scenarios: [{ name: "none", set: { nu: 0 } }],
  },
  { table: "date,Laju,Efikasi\n2024-01-01,0.01,0.9\n2024-01-02,0.02,0.9\n2024-01-03,0.03,0.9" },
);
const { summary, scenarios } = await runStudy(study);
const entrant = { summary, scenario: scenarios[0], scenarioCount: 1, label: "none" };

it("lists a column in place of the model's value, and before the changes that work on it", () => {
  expect(Object.fromEntries(inputsOf(entrant, ENGLISH).map(({ name, value }) => [name, value]))).toMatchObject({
    nu: "[Laju]",
    efficacy: 0.9,
    changes: "nu = [Laju] from day 0; efficacy = [Efikasi] from day 0; nu = 0 from day 0",
  });
});

it("lists a fit's later period before an earlier change that outlasts it", () => {
  const changes = [
    { day: 5, set: { beta: "0.8 * beta" } },
    { day: 13, set: { beta: "beta@13" } },
  ];
  const inputs = inputsOf({ ...entrant, scenario: { ...scenarios[0], changes } }, ENGLISH);
  expect(inputs.find(({ kind }) => kind === "change").value).toBe(
    "beta = beta@13 from day 13; beta = 0.8 * beta from day 5",
  );
});

it("says in a report that a scenario has replaced a column", () => {
  const { blocks } = assumptionsOf({ id: 1, studyDocument: "", modelDocument: "" }, entrant, ENGLISH);
  const { rows } = blocks.find(({ kind }) => kind === "table");
  expect(rows.find(([, name]) => name === "nu").at(-1)).toBe("the data's [Laju]; nu = 0 from day 0");
});
