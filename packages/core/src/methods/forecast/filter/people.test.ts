import { range, sumOf } from "@wabah/base";
import { expect, it } from "vitest";
import { parseExpression } from "../../../language/expression/parse";
import { defineModel } from "../../../model/check";
import { logged } from "../pool/history";
import { driftOf } from "./drift";
import { filterRows } from "./filter";

const model = defineModel({
  name: "sirs",
  days: 210,
  compartments: { S: 9990, I: { initial: 10, infected: true }, R: 0 },
  parameters: { beta: 0.3 },
  flows: [
    { name: "cases", from: "S", to: "I", rate: "beta * S * I / (S + I + R)" },
    { from: "I", to: "R", rate: "I / 5" },
    { from: "R", to: "S", rate: "R / 365" },
  ],
});
const quantities = [parseExpression("new(cases)", undefined, "new")];
const drift = driftOf({ model, changes: [], settings: new Map(), drifting: ["beta"], quantities, days: 210 });

it("places no more infected than there are people to infect", () => {
  const { state } = drift.unknowns.placed(drift.start, [50000, 0.3].map(Math.log));
  expect(sumOf(state)).toBeCloseTo(10000);
});

it("keeps the population when the counts outnumber it", () => {
  const weeks = 20;
  const edges = range(weeks + 1).map((week) => 7 * week);
  const readings = range(weeks).map(() => [{ value: logged(1000), variance: 0.01 }]);
  const { belief } = filterRows(drift, { edges, readings }, 0);
  expect(sumOf(belief.point.state) / 10000).toBeCloseTo(1, 3);
});
