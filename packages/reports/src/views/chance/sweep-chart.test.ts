import { ENGLISH } from "@wabah/base";
import { expect, it } from "vitest";
import { sweepChart } from "./charts";

it("dots the undercounted points of a sweep, on their own scenario's line", () => {
  const summary = {
    model: { parameters: [], compartments: [] },
    sweep: { axes: [{ name: "N", values: [500, 4] }], scenarios: ["open", "closed"] },
    stochastic: { outbreak: { undercounted: [3] } },
  };
  const scenarios = [0.75, 0.5, 0.25, 0.125].map((chance) => ({ outbreak: { chance } }));
  expect(sweepChart(scenarios, { summary }, ENGLISH)[0].spec.lines).toMatchObject([
    { label: "open" },
    { label: "closed" },
    { label: "closed, may be undercounted", dots: "only", points: [{ x: 4, y: 12.5 }] },
  ]);
});
