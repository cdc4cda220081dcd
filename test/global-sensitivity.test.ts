import { expect, it } from "vitest";
import reference from "./fixtures/reference/global-sensitivity.json";
import { workplace } from "./support/wabah";

it("the bundled sensitivity study agrees with SciPy, to the same bits on one thread and on three", async () => {
  const { json } = workplace();
  const [one, three] = [
    await json("run", "vaccination-sensitivity", "--threads", 1),
    await json("run", "vaccination-sensitivity", "--threads", 3),
  ];
  for (const key of ["scenarios", "sensitivity", "samples"]) expect(three[key]).toEqual(one[key]);
  expect(one.warnings).toEqual([]);
  for (const [name, { first, total, prcc }] of Object.entries(reference.indices)) {
    expect(Math.abs(one.sensitivity.sobol.deaths[name].first - first)).toBeLessThan(0.01);
    expect(Math.abs(one.sensitivity.sobol.deaths[name].total - total)).toBeLessThan(0.01);
    expect(Math.abs(one.sensitivity.prcc.deaths[name].value - prcc)).toBeLessThan(0.02);
  }
});

it("the quantiles of deaths agree with SciPy's", async () => {
  const { model, days, vary, outcome, quantiles } = reference;
  const study = { name: "spread", model, days, vary, outcomes: { deaths: outcome }, uncertainty: { samples: 65_536 } };
  const { scenarios } = await workplace({ "spread.json": JSON.stringify(study) }).json("run", "spread.json");
  // Both sides are estimates from samples.
  for (const [key, value] of Object.entries(quantiles))
    expect(Math.abs(scenarios[0].intervals.deaths[key] / value - 1)).toBeLessThan(0.02);
});
