import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf } from "../../../test-support";
import { simulate } from "../../simulation/simulate";
import { analyze } from "../analyze";
import { analysisHeadline } from "../words";

const P = { b: 0.09, swing: 0.8, kappa: 0.05, g: 0.1, mu: 0.0001, pi: Math.PI };
const WAVE = "(1 + swing*cos(2*pi*t/365))";
const options = { infected: ["E", "I", "W"] };
const seir = (beta, values) =>
  modelOf(
    { S: 0.99, E: 0, I: 0.01 },
    { ...P, ...values },
    { S: "mu - beta*S*I - mu*S", E: "beta*S*I - (kappa + mu)*E", I: "kappa*E - (g + mu)*I" },
    { ...options, definitions: { beta } },
  );
const outcomesOf = (model, outcomes) => simulate(model, { days: 1, outcomes });

describe("a seasonal SEIR", () => {
  const model = seir(`b*${WAVE}`);
  const analysis = analyze(model, { bifurcation: "b" });
  // SciPy's value, from the monodromy matrix.
  const R0 = 0.825554717;

  it("has the periodic R0, which is below that of the mean rates", () => {
    expectClose(analysis.r0.value, R0, 1e-6);
    expectClose(analysis.r0.cycle.averaged, (0.09 * 0.05) / 0.0501 / 0.1001, 1e-12);
    expect(analysisHeadline(analysis)).toMatch(/^Over a 365-day cycle, R0 is 0.826 in the long run, but Rt is/);
  });

  it("has no formula and no equilibria", () => {
    expect(analysis).toMatchObject({ r0: { formula: null }, equilibria: [], bifurcation: { a: null, branches: [] } });
    const found = outcomesOf(model, { level: "endemic(I)" });
    expect([found.outcomes.level, codesOf(found)]).toEqual([null, ["no-equilibrium"]]);
    expect(analyze(model, { set: { swing: 0 }, bifurcation: "swing" }).bifurcation.branches).toEqual([]);
  });

  it("is in proportion to transmission, in its elasticity and its threshold alike", () => {
    expectClose(analysis.elasticities.b, 1, 1e-6);
    expectClose(analysis.bifurcation.critical, 0.09 / R0, 1e-6);
    // Speeding up every rate and the seasons too only changes the unit of time.
    const { b, kappa, g, mu, pi } = analysis.elasticities;
    expectClose(b + kappa + g + mu + pi, 0, 1e-5, 1);
  });

  it("gives the same in outcomes, and a day's frozen value only when asked", () => {
    const found = outcomesOf(model, { all: "r0()", moves: "elasticity(b)", day: "r0(0)" });
    expectClose(found.outcomes.all, R0, 1e-6);
    expectClose(found.outcomes.moves, 1, 1e-6);
    expectClose(found.outcomes.day, 1.8 * analysis.r0.cycle.averaged, 1e-12);
    expect(codesOf(found)).toEqual(["time-dependent"]);
  });

  it("is an ordinary model when the swing is zero", () => {
    expect(analyze(model, { set: { swing: 0 } })).toMatchObject({
      timing: "constant",
      r0: { cycle: null },
      warnings: [],
    });
  });

  it("has no R0 if transmission turns negative", () => {
    expect(codesOf(analyze(model, { set: { swing: 1.2 } }))).toEqual(["no-r0"]);
  });
});

// With one infected compartment, R0 is the mean of F over the mean of V (Wang and Zhao, Lemma 2.2).
it.each([
  ["school terms", "mu - mu*S", "b*if(mod(t, 365) < 273, 1.2, 0.4)", (0.9 * (273 * 1.2 + 92 * 0.4)) / 365],
  ["a day's festival", "mu - mu*S", "b*if(200 < mod(t, 365) < 200.5, 50, 1)", 0.9 * (1 + 24.5 / 365)],
  ["weekends and seasons", "mu - mu*S", `b*${WAVE}*if(mod(t, 7) < 5, 1, 0.3)`, (0.9 * 5.6) / 7],
  ["seasonal births", `0.01*${WAVE} - 0.01*S`, `b*${WAVE}`, 0.9 * (1 + 0.32 / (1 + ((2 * Math.PI) / 3.65) ** 2))],
  // S is exp(x sin(wt)) with x = 1, whose mean is the Bessel function I0(1).
  ["births per head that just match deaths", "2*pi/365*cos(2*pi*t/365)*S", "b", 0.9 * 1.2660658777520084],
  // The mean of S'/S is zero, so that of S is the mean growth rate over the crowding.
  ["logistic hosts", "0.02*(1 + 3*cos(2*pi*t/365))*S - 0.01*S^2", "b", 1.8],
])("is the ratio of the means under %s", (_, hosts, beta, expected) => {
  const equations = { S: `${hosts} - ${beta}*S*I`, I: `${beta}*S*I - g*I` };
  const { outcomes } = outcomesOf(modelOf({ S: 1, I: 0 }, P, equations, options), {
    r0: "r0()",
    rate: "growth_rate()",
  });
  expectClose(outcomes.r0, expected, 1e-6);
  expectClose(outcomes.rate, 0.1 * (expected - 1), 1e-6, 0.1);
});

it.each([
  ["school terms", { S: 1, E: 0 }, { S: "0", E: "b*if(mod(t, 365) < 273, 3, 0.5)*I - kappa*E", I: "kappa*E - g*I" }],
  ["a brief latency", { S: 1, E: 0 }, { S: "0", E: `b*${WAVE}*I - 50*E`, I: "50*E - g*I" }],
  [
    "vaccination campaigns",
    { S: 1, E: 0 },
    { S: "0.02*(1 - S) - if(mod(t, 365) < 30, 0.1, 0)*S", E: `b*${WAVE}*S*I - kappa*E`, I: "kappa*E - g*I" },
  ],
  [
    "seasonal mosquitoes",
    { U: 1e4, W: 0 },
    { U: `0.3*U*(1 - U/(1e4*${WAVE})) - 0.1*U`, W: "U*I - 0.1*W", I: "b*W/1e5 - g*I" },
  ],
])("is the number by which infections must be cut to break even under %s", (_, start, equations) => {
  const model = modelOf({ ...start, I: 1 }, P, equations, {
    ...options,
    newInfections: [equations.E ?? equations.I].map((text) => text.split(" - ")[0]),
  });
  const set = { b: P.b / outcomesOf(model, { r0: "r0()" }).outcomes.r0 };
  const { outcomes } = simulate(model, {
    set,
    days: 1095,
    rtol: 1e-9,
    atol: 1e-30,
    outcomes: { ratio: "final(I) / at(I, 730)" },
  });
  expectClose(outcomes.ratio, 1, 1e-4);
});

it("shares a periodic R0 among its routes", () => {
  const equations = { S: "0", I: `b*${WAVE}*S*I + 0.03*I - g*I` };
  const newInfections = [`b*${WAVE}*S*I`, "0.03*I"];
  const { routes } = analyze(modelOf({ S: 1, I: 0 }, P, equations, { ...options, newInfections })).nextGeneration;
  expect(routes).toMatchObject([0.9, 0.3].map((r0) => ({ part: expect.closeTo(r0, 5), alone: expect.closeTo(r0, 6) })));
});

it("says that R0 is for day 0 where rates change without repeating", () => {
  const analysis = analyze(seir("3*b*exp(-t/50)", { mu: 0.01 }));
  expect(analysisHeadline(analysis)).toMatch(/^With the rates of day 0, R0 is 2.05/);
  expect([analysis.r0.note, codesOf(analysis)]).toEqual([expect.stringContaining("day 0"), ["time-dependent"]]);
});
