import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf, problemsOf, sir } from "../../test-support";
import { bundledModel } from "../api/bundled";
import { defineStudy } from "../api/study";
import { sobolSequence } from "../methods/probability/sobol-sequence";
import { assembleResult } from "./assemble";
import { planStudy } from "./rounds";
import { chunkComputer, runStudy } from "./run";

const run = (model, spec) => runStudy(defineStudy({ name: "s", model, ...spec }));
const line = modelOf({ X: 0 }, { a: { value: 1, range: [0, null] }, b: 1, c: 1, d: 1 }, { X: "a" }, { days: 10 });
const unit = { uniform: [0, 1] };
const sensitivityOf = (y, vary, sensitivity, rest) =>
  run(line, { outcomes: { y }, vary, sensitivity, ...rest }).summary;

describe("Sobol indices", () => {
  const expectIndices = ({ sensitivity }, expected) => {
    for (const [name, exact] of Object.entries(expected)) {
      const { first, total, firstInterval, totalInterval } = sensitivity.sobol.y[name];
      for (const [index, [value, [low, high]]] of [
        [first, firstInterval],
        [total, totalInterval],
      ].entries()) {
        expectClose(value, exact[index], 0.005, 1);
        expect(low <= exact[index] && exact[index] <= high, `${name}: ${low} to ${high}`).toBe(true);
      }
    }
    expect(sensitivity.diagnostics.sobol.y.converged).toBe(true);
  };

  it.each([0, 1e6])("match Ishigami's function, plus %d", (offset) => {
    const angle = { uniform: [-Math.PI, Math.PI] };
    const [v1, v2, v13] = [(1 + (0.1 * Math.PI ** 4) / 5) ** 2 / 2, 49 / 8, (0.08 * Math.PI ** 8) / 225];
    const v = v1 + v2 + v13;
    const summary = sensitivityOf(
      `${offset} + sin(b) + 7*sin(c)^2 + 0.1*d^4*sin(b)`,
      { b: angle, c: angle, d: angle },
      { sobol: { samples: 16_384 } },
    );
    expectIndices(summary, { b: [v1 / v, (v1 + v13) / v], c: [v2 / v, v2 / v], d: [0, v13 / v] });
  });

  it("match Sobol's g function", () => {
    const weights = Object.entries({ a: 0, b: 1, c: 4.5, d: 9 });
    const parts = weights.map(([, weight]) => 1 / (3 * (1 + weight) ** 2));
    const all = parts.reduce((product, part) => product * (1 + part), 1);
    const y = weights.map(([name, weight]) => `(abs(4*${name} - 2) + ${weight})/${1 + weight}`).join(" * ");
    const expected = weights.map(([name], i) => [
      name,
      [parts[i] / (all - 1), (parts[i] * all) / (1 + parts[i]) / (all - 1)],
    ]);
    expectIndices(
      sensitivityOf(y, { a: unit, b: unit, c: unit, d: unit }, { sobol: { samples: 16_384 } }),
      Object.fromEntries(expected),
    );
  });

  it("say when they have not converged", () => {
    expect(codesOf(sensitivityOf("a * b", { a: unit, b: unit }, { sobol: { samples: 16 } }))).toEqual([
      "not-converged",
    ]);
  });

  it("come from points that fill every stratum of each dimension, and of the first pair", () => {
    const [design, point] = [sobolSequence(200, 7), new Float64Array(200)];
    const cells = [...point].map(() => new Set());
    const squares = new Set();
    for (let index = 0; index < 256; index++) {
      design(index, point);
      for (const [dimension, share] of point.entries()) cells[dimension].add(Math.floor(256 * share));
      squares.add(`${Math.floor(16 * point[0])} ${Math.floor(16 * point[1])}`);
    }
    expect(new Set([...cells, squares].map(({ size }) => size))).toEqual(new Set([256]));
  });
});

it("finds Morris's effect of Ishigami's second input, which repeats over half its range", () => {
  const angle = { uniform: [0, 2 * Math.PI] };
  const { sensitivity } = sensitivityOf(
    "sin(a) + 7*sin(b)^2 + 0.1*c^4*sin(a)",
    { a: angle, b: angle, c: angle },
    { morris: null },
  );
  const [outer, inner] = [0.95, 0.95 / 3].map((share) => 7 * Math.sin((1 - share) * Math.PI) ** 2);
  expect(sensitivity.morris.y.b.muStar).toBeCloseTo((inner - outer) / ((0.95 * 2) / 3), 9);
});

it("gives PRCC, Morris effects and a tornado that a linear outcome dictates", () => {
  const { sensitivity } = sensitivityOf(
    "3*a - b + 0*c",
    { a: unit, b: { uniform: [0, 2] }, c: unit },
    { prcc: { samples: 1000 }, morris: null },
  );
  expect(sensitivity.morris.y).toMatchObject({
    a: { mu: expect.closeTo(3, 9), sigma: expect.closeTo(0, 9) },
    b: { mu: expect.closeTo(-2, 9), muStar: expect.closeTo(2, 9) },
    c: { muStar: 0 },
  });
  expect(sensitivity.tornado.y.a).toEqual({
    from: 0.025,
    to: 0.975,
    baseline: 2,
    low: expect.closeTo(-0.925, 12),
    high: expect.closeTo(1.925, 12),
  });
  const { a, b, c } = sensitivity.prcc.y;
  expect([a.value > 0.95, b.value < -0.95, a.p < 1e-100]).toEqual([true, true, true]);
  // With a thousand samples Student's t is all but normal, whose two-sided tail this approximates to 1e-3.
  const t = Math.abs(c.value) * Math.sqrt(996);
  expectClose(c.p, 2 / (1 + Math.exp(1.5976 * t + 0.070566 * t ** 3)), 2e-3, 1);
});

it("finds an idle input's PRCC significant one time in twenty, by its p-value and its interval alike", () => {
  const idle = Array.from(
    { length: 400 },
    (_, seed) =>
      sensitivityOf("a * b", { a: unit, b: unit, c: unit }, { prcc: { samples: 100 } }, { seed }).sensitivity.prcc.y.c,
  );
  // Three standard deviations of a binomial count either side of 20.
  for (const isSignificant of [({ p }) => p < 0.05, ({ interval: [low, high] }) => low * high > 0]) {
    expect(Math.abs(idle.filter(isSignificant).length - 20)).toBeLessThanOrEqual(13);
  }
});

it("explains a constant outcome, with no NaN", () => {
  const summary = sensitivityOf(
    "final(X) / a",
    { a: { uniform: [1, 2] } },
    { sobol: { samples: 64 }, prcc: { samples: 64 }, morris: {} },
  );
  expect(codesOf(summary)).toEqual(Array(3).fill("constant-outcome"));
  expect(JSON.parse(JSON.stringify(summary.sensitivity))).toEqual(summary.sensitivity);
});

describe("uncertainty", () => {
  it.each([
    [{ uniform: [1, 3] }, [1.05, 2, 2.95]],
    [{ loguniform: [1, 100] }, [100 ** 0.025, 10, 100 ** 0.975]],
    [{ normal: [10, 1] }, [8.04004, 10, 11.95996]],
    [{ normal: [0, 1] }, [0.03134, 0.67449, 2.2414]],
    [{ lognormal: [0, 0.5] }, [Math.exp(-0.97998), 1, Math.exp(0.97998)]],
    [{ triangular: [0, 1, 4] }, [Math.sqrt(0.1), 4 - Math.sqrt(6), 4 - Math.sqrt(0.3)]],
  ])("has the quantiles of %j, in outcomes and bands", (a, expected) => {
    const { scenarios, bands } = run(line, {
      outcomes: { y: "final(X)" },
      vary: { a },
      uncertainty: { samples: 2048 },
    });
    const band = bands.find(({ series }) => series === "X");
    for (const [index, key] of ["q2.5", "q50", "q97.5"].entries()) {
      expectClose(scenarios[0].intervals.y[key], 10 * expected[index], 0.005, 10 * expected[2]);
      expectClose(band.quantiles[2 * index][4], 4 * expected[index], 0.005, 4 * expected[2]);
    }
  });

  it("pairs its draws, and lets a scenario read them", () => {
    const scenarios = [{ name: "usual" }, { name: "more", set: { a: "a + 1" } }];
    const { differences } = run(line, {
      outcomes: { y: "final(X)" },
      vary: { a: { uniform: [0, 50] } },
      uncertainty: {},
      scenarios,
    }).scenarios[1];
    const { sd, ...levels } = differences.y;
    for (const value of Object.values(levels)) expectClose(value, 10, 1e-9);
    expect(sd).toBeLessThan(1e-9);
  });

  it("reports the samples that fail or have no value, with their parameters", () => {
    const model = modelOf({ X: 1 }, { k: 0 }, { X: "k * X^2" }, { days: 1 });
    const { summary } = run(model, {
      outcomes: { y: "first_day(X > 2)" },
      vary: { k: { uniform: [0, 2] } },
      uncertainty: { samples: 32 },
    });
    expect(summary.samples.uncertainty).toMatchObject({ solves: 32, failed: 16, missing: { y: 8 } });
    for (const { kind, parameters } of summary.samples.uncertainty.examples)
      expect(kind).toBe(parameters.k > 1 ? "failed" : "missing");
    expect(codesOf(summary)).toEqual(["failed-samples", "null-samples"]);
  });

  it("takes 0 as a seed like any other", () => {
    const median = (seed) =>
      run(line, { seed, outcomes: { y: "a" }, vary: { a: unit }, uncertainty: { samples: 9 } }).scenarios[0].intervals.y
        .q50;
    expect(median(0)).toBe(median(0));
    expect(median(0)).not.toBe(median(undefined));
  });
});

it("runs each scenario at every point of a sweep", () => {
  const sweep = { beta: [0.1, 0.4], gamma: { from: 0.01, to: 1, steps: 3, scale: "log" } };
  const { scenarios } = run(sir(), {
    sweep,
    outcomes: { start: "initial(beta / gamma)" },
    scenarios: [{ name: "a" }, { name: "b", set: { beta: "2 * beta" } }],
  });
  expect(scenarios[7]).toMatchObject({ name: "b, beta = 0.1, gamma = 0.1", set: { beta: 0.2, gamma: 0.1 } });
  const expected = [10, 1, 0.1, 40, 4, 0.4, 20, 2, 0.2, 80, 8, 0.8].map((value) => expect.closeTo(value, 9));
  expect(scenarios.map(({ r0 }) => r0)).toEqual(expected);
  expect(scenarios.map(({ outcomes }) => outcomes.start)).toEqual(expected);
});

describe("targets", () => {
  const valueFor = (model, adjust, within, until) =>
    run(model, { targets: [{ name: "t", adjust, within, until }] }).summary.targets[0].value;

  it("find the first-dose rate that protects hospitals", () => {
    expect(valueFor(bundledModel("staged-vaccination"), "gamma1", [0, 0.1], "peak <= 5000000")).toBeCloseTo(
      0.0100255,
      7,
    );
  });

  it.each([
    ["r0() < 1", [0, 1], 0.2],
    ["r0() > 1", [0, 1], 0.5],
    ["r0() > 1", [0.6, 1], 0.6],
    ["r0() < 0.5 or r0() > 3", [0, 1], 0.6],
    ["r0() < 1", [0.3, 1], null],
  ])("take the value nearest the baseline for %s in %j", (until, within, expected) => {
    expect(valueFor(sir(), "beta", within, until)).toEqual(expected && expect.closeTo(expected, 6));
  });
});

it("gives the same bits whichever thread takes each chunk, in any order", () => {
  const vary = { beta: { uniform: [0.3, 0.6] }, I0: { loguniform: [1, 10] } };
  const sensitivity = { sobol: { samples: 9000 }, prcc: {}, morris: {} };
  const study = defineStudy({
    name: "s",
    model: sir(),
    days: 60,
    outcomes: { y: "peak(I)" },
    vary,
    uncertainty: { samples: 64 },
    sensitivity,
  });
  const scattered = planStudy(study)
    .reverse()
    .map((chunk) => chunkComputer(study)(chunk));
  expect(assembleResult(study, scattered.reverse())).toEqual(runStudy(study));
});

it.each([
  [{ uncertainty: {} }, "missing-key"],
  [{ vary: { a: { uniform: [-1, 1] } } }, "out-of-range"],
  [{ vary: { a: { loguniform: [0, 1] } } }, "wrong-value"],
  [{ vary: { a: { unifrom: [0, 1] } } }, "unknown-key"],
  [{ vary: { aa: unit } }, "unknown-name"],
  [{ vary: { a: unit }, sweep: { a: [1] } }, "wrong-value"],
  [{ vary: { a: unit }, uncertainty: { samples: 2e8 } }, "limit"],
  [{ sweep: { a: { from: 0, to: 1, steps: 1e9 } } }, "limit"],
  [{ sweep: { a: { from: 0, to: 1, steps: 5, scale: "log" } } }, "wrong-value"],
  [{ sweep: { X: [-1] } }, "out-of-range"],
  [{ targets: [{ name: "t", adjust: "a", within: [0, 1], until: "final(X)" }] }, "wrong-value"],
])("refuses %j", (spec, code) =>
  expect(problemsOf(() => defineStudy({ name: "s", model: line, ...spec }))[0].code).toBe(code),
);
