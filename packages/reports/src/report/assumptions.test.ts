import { addDays, ENGLISH, range } from "@wabah/base";
import { bundledModel, defineStudy, runStudy } from "@wabah/core";
import { expect, it } from "vitest";
import { assumptionsOf } from "./assumptions";

it("says which values come from a column, and which from a forecast's filter", async () => {
  const rows = range(8).map((week) => `${addDays("2024-01-07", 7 * week)},40,${week < 4 ? 0.2 : 0.3}`);
  const study = defineStudy(
    {
      name: "origins",
      model: bundledModel("forecast-seirv"),
      data: { file: "table" },
      set: { latent: 3 },
      inputs: { reporting: "Lapor" },
      fit: { observe: [{ model: "new(cases)", column: "Kasus" }], drift: ["beta"] },
    },
    { table: ["date,Kasus,Lapor", ...rows].join("\n") },
  );
  const { summary, scenarios } = await runStudy(study);
  const run = { id: 1, studyDocument: "", modelDocument: "" };
  const { blocks } = assumptionsOf(run, { summary, scenario: scenarios[0], label: "baseline" }, ENGLISH);
  const table = blocks.find(({ kind }) => kind === "table").rows;
  const found = Object.fromEntries(table.map(([label, name, value, , origin]) => [name, { label, value, origin }]));
  expect(found).toMatchObject({
    reporting: { value: "0.2 to 0.3", origin: "the data's [Lapor]" },
    beta: { origin: "estimated by the forecast" },
    S: { label: "Susceptible at the end of the data", origin: "estimated by the forecast" },
    latent: { value: "3", origin: "set by the study" },
    infectious: { value: "2.6", origin: "assumed" },
  });
});
