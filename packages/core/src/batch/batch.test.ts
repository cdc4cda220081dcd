import fc from "fast-check";
import { expect, it } from "vitest";
import { expectClose, modelOf, SEEDED } from "../../test-support";
import { bundledModel } from "../api/bundled";
import { defineStudy } from "../api/study";
import { defineModel } from "../model/check";
import { buildProgram } from "../simulation/program";
import { simulate } from "../simulation/simulate";
import { batchSolvers } from "./batch";

function batchOf(model, options, inputs, rows) {
  const { protocol, scenarios } = defineStudy({ name: "batch", model, ...options });
  const solve = batchSolvers(buildProgram(protocol, scenarios[0].changes))({
    settings: new Map(),
    inputs,
    assignments: new Map(),
  });
  const batch = solve(Float64Array.from(rows.flat()));
  const width = protocol.outcomes.length;
  return { ...batch, of: (sample) => [...batch.outcomes.slice(sample * width, (sample + 1) * width)] };
}

function expectScalar(model, options, inputs, rows) {
  const batch = batchOf(model, options, inputs, rows);
  for (const [sample, row] of rows.entries()) {
    const set = Object.fromEntries(inputs.map((name, index) => [name, row[index]]));
    const { outcomes } = simulate(model, { ...options, set, step: 1e3, rtol: 1e-11 });
    for (const [index, value] of Object.values(outcomes).entries()) {
      if (value === null) expect(batch.of(sample)[index]).toBeNaN();
      else expectClose(batch.of(sample)[index], value, 2e-6, Math.max(1, Math.abs(value)));
    }
  }
  return batch;
}

it("agrees with the scalar solver on random models, changes, conditions and outcomes", () => {
  const end = fc.integer({ min: 0, max: 3 });
  const shapes = [
    "a",
    "b * X1 / 500",
    "a * exp(-X2 / 300)",
    "if(t > 20 * b and t < 31, 1, 0.2)",
    "if(X1 > 150, a, 1)",
    "1 + sin(t / 9) / 2",
    "min(a, X3 / 100)",
    "(1 + X0 / 1000)^b",
  ];
  const flow = fc.tuple(
    end,
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: 2, max: 30 }),
    fc.constantFrom(...shapes),
  );
  const change = fc.record({
    day: fc.integer({ min: 0, max: 40 }),
    length: fc.constantFrom(0.25, 13),
    over: fc.constantFrom(0, 5),
    name: fc.constantFrom("a", "b"),
  });
  const row = fc.array(
    fc.integer({ min: 30, max: 170 }).map((value) => value / 101),
    { minLength: 2, maxLength: 2 },
  );
  const outcomes = {
    top: "peak(X1)",
    flow: "peak(a * X2)",
    sum: "total(b * X1)",
    left: "final(X0) / initial(X0)",
    mid: "at(X2, 17.3 * a)",
    long: "days_above(X1, 77 * b)",
    when: "first_day(X0 < 700 and t > 2)",
    both: "top + left",
  };
  let scalar = 0;
  const property = fc.property(
    fc.array(flow, { maxLength: 5 }),
    fc.array(change, { maxLength: 2 }),
    fc.array(row, { minLength: 3, maxLength: 3 }),
    (flows, changes, rows) => {
      const model = defineModel({
        name: "random",
        compartments: { X0: 900, X1: "10 * a", X2: 5, X3: 0 },
        parameters: { a: 1, b: 1 },
        flows: [[0, 1, 10, "a"], ...flows].map(([from, ahead, rate, shape]) => ({
          from: `X${from}`,
          to: `X${(from + ahead) % 4}`,
          rate: `${rate / 100} * X${from} * (${shape})`,
        })),
      });
      const timed = changes.map(({ day, length, over, name }) => ({
        day,
        until: day + length,
        over,
        set: { [name]: `0.6 * ${name}` },
      }));
      scalar += expectScalar(model, { days: 60, changes: timed, outcomes }, ["a", "b"], rows).effort.scalar;
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 60 });
  // The comparison would be empty if the kernel handed its samples over.
  expect(scalar).toBeLessThan(10);
});

const staged = bundledModel("staged-vaccination");
const rates = [[0.0008], [0.008], [0.08], [0.002], [0.03]];

it("solves the vaccination model in a known number of steps", () => {
  const { effort } = expectScalar(staged, {}, ["gamma1"], rates);
  expect(effort.scalar).toBe(0);
  expect(effort.attempts).toBeLessThan(50 * rates.length);
});

it("gives a sample the same bits whatever shares the kernel with it", () => {
  const options = { changes: [{ day: 50, until: 80, set: { beta: 0.3 } }] };
  const together = batchOf(staged, options, ["gamma1"], rates);
  for (const [sample, row] of rates.entries())
    expect(batchOf(staged, options, ["gamma1"], [row]).of(0)).toEqual(together.of(sample));
});

it("takes a model too large to inline by the same path", () => {
  const names = Array.from({ length: 100 }, (_, index) => `X${index}`);
  const flows = names.slice(1).map((to, index) => ({ from: names[index], to, rate: `k * ${names[index]}` }));
  const model = defineModel({
    name: "chain",
    compartments: Object.fromEntries(names.map((name, index) => [name, Number(index === 0)])),
    parameters: { k: 1 },
    flows,
  });
  const batch = batchOf(model, { days: 60, outcomes: { day: "peak_day(X20)" } }, ["k"], [[1], [0.5], [2]]);
  for (const [sample, day] of [20, 40, 10].entries()) expectClose(batch.of(sample)[0], day, 1e-6);
  expect(batch.effort.scalar).toBe(0);
});

it("hands over only the samples that turn stiff", () => {
  const model = modelOf({ A: 1, B: 0 }, { k: 1 }, { A: "k*(B - A) - 0.01*A", B: "k*(A - B)" });
  expect(expectScalar(model, { outcomes: { left: "final(B)" } }, ["k"], [[0.1], [1e5], [0.2]]).effort.scalar).toBe(1);
});

it("works out measures that need the analysis or the dense output", () => {
  expect(expectScalar(staged, { outcomes: { r0: "r0()" } }, ["gamma1"], rates).effort.scalar).toBe(0);
  expectScalar(
    staged,
    { outcomes: { turn: "first_day(Rt < 1)", later: "at(S, peak_day(I))" } },
    ["gamma1"],
    rates.slice(0, 2),
  );
});

it("counts and describes the samples that fail, lack a value or go negative", () => {
  const model = modelOf({ X: 1 }, { k: { value: 0, range: [-1, 5] } }, { X: "if(k > 0, k * X^2, k)" });
  const { report, of } = batchOf(
    model,
    { days: 10, outcomes: { empty: "first_day(X < 0.5)" } },
    ["k"],
    [[1], [0.01], [-0.25], [9]],
  );
  expect(report).toMatchObject({ solves: 4, failed: 2, missing: { empty: 1 }, negative: 1 });
  expect(report.examples.map(({ kind, parameters }) => [kind, parameters.k])).toEqual([
    ["failed", 1],
    ["failed", 9],
    ["negative", -0.25],
    ["missing", 0.01],
  ]);
  expectClose(of(2)[0], 2, 1e-6);
});

it("meets closed forms for series that rest on a threshold, are capped, or vary with time alone", () => {
  const model = modelOf({ X: 1, V: 0, W: 0 }, { r: 0.05, nu: 0 }, { X: "r * X", V: "nu", W: "0" });
  const outcomes = {
    begins: "first_day(V > 0)",
    lasts: "days_above(V, 0)",
    fills: "peak_day(min(X, 20))",
    spills: "first_day(max(X - 20, 0) > 0)",
    short: "days_above(max(20 - X, 0), 0)",
  };
  const options = { days: 140, changes: [{ day: 60, set: { nu: 1 } }] };
  const rates = [0.03, 0.05, 0.08];
  const batch = batchOf(model, { ...options, outcomes }, ["r"], rates);
  for (const [sample, r] of rates.entries()) {
    const full = Math.log(20) / r;
    expect(batch.of(sample)).toEqual([60, 80, full, full, full].map((day) => expect.closeTo(day, 4)));
  }
  expect(batch.effort.scalar).toBe(0);

  const weekly = { days: 140, outcomes: { high: `days_above(W + sin(${2 * Math.PI} * t / 7), 0.9)` } };
  const expected = (140 * Math.acos(0.9)) / Math.PI;
  expectClose(batchOf(model, weekly, ["r"], [0.001]).of(0)[0], expected, 1e-5);
  expectClose(simulate(model, { ...weekly, set: { r: 0.001 } }).outcomes.high, expected, 1e-6);
});

it("has sines, cosines and exponentials that are right to the last digits", () => {
  const model = modelOf({ One: 1 }, { x: 0 }, { One: "0" });
  const outcomes = { sin: "peak(sin(x * One))", cos: "peak(cos(x * One))", exp: "peak(exp(x * One))" };
  const edges = [0, 1e-300, Math.PI / 2, Math.PI, -745, -720, -800, 709.7, 12_345.678, 1e6];
  const xs = [...edges, ...Array.from({ length: 500 }, (_, index) => (index - 250) ** 3 / 30_011)];
  const batch = batchOf(model, { days: 1, outcomes }, ["x"], xs);
  for (const [sample, x] of xs.entries()) {
    const [sin, cos, exp] = batch.of(sample);
    expectClose(sin, Math.sin(x), 1e-15);
    expectClose(cos, Math.cos(x), 1e-15);
    if (x > 710) expect(exp).toBeNaN();
    else expectClose(exp, Math.exp(x), 1e-15, Math.max(Math.exp(x), 1e-308));
  }
  expect(batch.effort.scalar).toBe(0);
});

it("takes long steps through seasons, and still meets each pulse of a sharp one", () => {
  const wave = `cos(${2 * Math.PI} * t / period)`;
  const options = { days: 3650, outcomes: { all: "final(X)" } };
  const solve = (rate, periods) =>
    batchOf(modelOf({ X: 0 }, { period: 365 }, { X: rate }), options, ["period"], periods);
  const periods = [365, 730, 3.65, 182.5, 36.5];
  const gentle = solve(`1 + ${wave}`, periods);
  for (const [sample, period] of periods.entries()) {
    expectClose(gentle.of(sample)[0], 3650, 1e-8);
    expect(solve(`1 + ${wave}`, [period]).of(0)).toEqual(gentle.of(sample));
  }
  expect(solve(`1 + ${wave}`, [365]).effort.attempts).toBeLessThan(200);
  // The mean of exp(k (cos - 1)) is I0(k) / exp(k), which for a large k is nearly (1 + 1 / 8k) / sqrt(2 pi k).
  const pulses = solve(`exp(4000 * (${wave} - 1))`, [365]);
  expectClose(pulses.of(0)[0], (3650 * (1 + 1 / 32_000)) / Math.sqrt(8000 * Math.PI), 1e-6);
});
