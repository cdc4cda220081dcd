import { expect, it } from "vitest";
import { analyze, bundledModel, forecast, parseTable, simulate } from "../index";

const TABLE = "day,cases\n0,1\n1,2";

it("refuses a scenario that a forecast alone would leave out", () => {
  const options = { column: "cases", population: 1000, vaccinate: 2 };
  expect(() => forecast(TABLE, options)).toThrow(/cannot take "vaccinate"/);
});

it("refuses an option that a function does not have", async () => {
  const [model, stray] = [bundledModel("school-influenza"), { sweep: {} } as never];
  expect(() => simulate(model, stray)).toThrow(/sweep/);
  expect(() => simulate(model, { stochastic: true, sweep: {} } as never)).toThrow(/sweep/);
  expect(() => analyze(model, stray)).toThrow(/sweep/);
  await expect(parseTable(TABLE, stray)).rejects.toThrow(/sweep/);
});
