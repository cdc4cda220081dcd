import { expect, it } from "vitest";
import { expectClose, modelOf } from "../../test-support";
import { defineStudy } from "../api/study";
import { buildProgram } from "../simulation/program";
import { simulate } from "../simulation/simulate";
import { batchSolvers } from "./batch";

/** I is logistic: it rises for ever toward 1000 (1 - 0.2 / beta). */
const model = modelOf(
  { I: 1, V: 0 },
  { beta: 0.4 },
  { I: "beta * I * (1 - I / 1000) - 0.2 * I", V: "if(t < 100, 1, 0)" },
);

/** The outcomes at each beta, from the kernel and from single solves. */
function bothWays(outcomes, betas, changes = []) {
  const { protocol, scenarios } = defineStudy({ name: "days", model, days: 1000, outcomes, changes });
  const solve = batchSolvers(buildProgram(protocol, scenarios[0].changes))({
    settings: new Map(),
    inputs: ["beta"],
    assignments: new Map(),
  });
  const alone = betas.flatMap((beta) =>
    Object.values(simulate(model, { days: 1000, outcomes, changes, set: { beta } }).outcomes),
  );
  return [[...solve(Float64Array.from(betas)).outcomes], alone];
}

it("lets no solver's error pick the peak day of a plateau, and keeps the day on which a curve stops", () => {
  for (const days of bothWays({ creeps: "peak_day(I)", stops: "peak_day(V)" }, [0.3, 0.4, 0.9]))
    for (const [at, day] of days.entries()) expectClose(day, at % 2 ? 100 : 1000, 1e-9);
});

it("puts the peak of a plateau on the day that a change ends it", () => {
  const both = bothWays({ day: "peak_day(I)" }, [0.3, 0.4, 0.9], [{ day: 700, set: { beta: 0.25 } }]);
  expect(both.flat()).toEqual(Array(6).fill(700));
});

it("takes a day that never comes as later than any, unless it is asked whether it comes", () => {
  const outcomes = { late: "day > 90", turned: "90 <= first_day(I > 300)", early: "day < 90", comes: "day >= 0" };
  // I passes 300 never, on day 33 and, at 0.29, on day 101.
  for (const values of bothWays({ ...outcomes, day: "first_day(I > 300)" }, [0.25, 0.4, 0.29]))
    expect(values.filter((_, at) => at % 5 < 4)).toEqual([1, 1, 0, 0, 0, 0, 1, 1, 1, 1, 0, 1]);
});
