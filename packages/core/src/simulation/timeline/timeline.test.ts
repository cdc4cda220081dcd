import fc from "fast-check";
import { expect, it } from "vitest";
import { expectClose, modelOf, problemsOf, SEEDED } from "../../../test-support";
import { defineStudy } from "../../api/study";
import { parseExpression } from "../../language/expression/parse";
import { NUMBERS } from "../../language/expression/primitives";
import { schedule } from "../../language/graph/graph";
import { stepAt } from "../../language/graph/steps";
import { valuesOf } from "../../model/values";
import { runStudy } from "../../study/run";
import { changedParameters, parametersOn } from "../changes";
import { buildProgram } from "../program";
import { simulate } from "../simulate";
import { simulatorFor } from "../simulator";

const model = modelOf({ X: 0 }, { a: { value: 2, range: [0, 100] }, b: 3 }, { X: "a" });

it("gives many changes the values that they have when applied one by one", () => {
  const day = fc.integer({ min: 0, max: 60 }).map((halves) => halves / 2);
  const change = fc.record({
    day,
    length: fc.constantFrom(undefined, 0.5, 3, 20),
    over: fc.constantFrom(0, 0, 1, 4),
    own: fc.constantFrom("a", "b"),
    value: fc.constantFrom(
      ...["0.9 * X", "X / 1.1 + 0.2", "1.5", "Y", "0.5 * (X + Y)", "min(X, 2) + 0.1", "sqrt(X)", "2 + t / 30"],
      ...["X * (1 + sin(t) / 9)", "if(t > 12.25, X, 1)", "if(Y > 2, X, 1.2 * X)", "0 * X + 1", "X * (Y > 2) + 1"],
    ),
  });
  const { protocol } = defineStudy({ name: "many", model, days: 40, series: { A: "a", B: "b" } });
  const numbers = { ...NUMBERS, follow: (steps, t) => stepAt(steps, t).value };
  const steps = { days: [2, 5, 11.5, 30], values: [1, 4, 2, 3] };
  const data = { day: 2, over: 0, set: new Map([["a", parseExpression("0")]]), steps, underlying: true };
  const times = Float64Array.from({ length: 160 }, (_, index) => index / 4 + (index % 3 === 0 ? 0 : 0.1));

  const property = fc.property(fc.array(change, { minLength: 33, maxLength: 45 }), fc.boolean(), (specs, hasData) => {
    const changes = specs.map(({ day, length, over, own, value }) => {
      const expr = parseExpression(value.replaceAll("X", own).replaceAll("Y", own === "a" ? "b" : "a"));
      return { day, until: length && day + length, over, set: new Map([[own, expr]]) };
    });
    if (hasData) changes.push(data);
    const values = valuesOf(model);
    const solved = simulatorFor(buildProgram(protocol, changes))(values).series(times).slice(-2);
    for (const [index, t] of times.entries()) {
      if (index % 5 > 0) continue;
      const expected = changedParameters(model, changes, numbers, [...values.parameters], t);
      const found = parametersOn(model, changes, values.parameters, t);
      for (const position of [0, 1])
        for (const value of [solved[position][index], found[position]]) expectClose(value, expected[position], 1e-12);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 15, endOnFailure: true });
});

// Each ramp takes `a` from 2 to 4 in half a day, where it stays for a quarter: a mean of 3 over the day.
const ramps = (count, a = "2 * a") =>
  Array.from({ length: count }, (_, day) => ({ day, over: 0.5, until: day + 0.75, set: { a } }));

it("solves a thousand ramps with a graph no larger than for a hundred", () => {
  const sizeFor = (count) => {
    const { protocol, scenarios } = defineStudy({ name: "ramps", model, days: count, changes: ramps(count) });
    return schedule(buildProgram(protocol, scenarios[0].changes).dynamics.slopes).length;
  };
  expect(sizeFor(1000)).toBe(sizeFor(100));
  expectClose(simulate(model, { days: 1000, changes: ramps(1000) }).series.X[1000], 3000, 1e-12);
});

it("takes many changes through the kernel, and fails the samples that they take out of range", () => {
  const study = { name: "ramps", model, days: 50, changes: ramps(50), outcomes: { all: "final(X)" } };
  const { scenarios, summary } = runStudy(defineStudy({ ...study, sweep: { a: [1, 10, 60] } }));
  expectClose(scenarios[0].outcomes.all, 75, 1e-12);
  expectClose(scenarios[1].outcomes.all, 750, 1e-12);
  expect(summary.samples.sweep.failed).toBe(1);
});

it("names the one change among many that takes a parameter out of range", () => {
  const changes = ramps(50).with(37, { day: 37, over: 0.5, until: 37.75, set: { a: "60 * a" } });
  expect(problemsOf(() => simulate(model, { changes }))).toMatchObject([{ path: ["changes", 37, "set", "a"] }]);
});
