import { range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { expectClose, sir as typedSir } from "../../test-support";
import { simulate } from "../api/simulate";
import { parseModel } from "../exchange/read-model";
import { modelToSbml } from "../exchange/sbml/export";
import { modelToYaml } from "../exchange/yaml";
import { defineModel } from "../model/check";

const METHODS = ["exact", "leap", "auto"];
const modelOf = (compartments, flows, rest = {}) => defineModel({ name: "test", compartments, flows, ...rest });
const sir = (parameters = {}, more = [], compartments = {}) =>
  modelOf(
    { S: "N - I0", I: { initial: "I0", infected: true }, R: 0, ...compartments },
    [
      { name: "infections", from: "S", to: "I", rate: "beta * S * I / N" },
      { name: "recoveries", from: "I", to: "R", rate: "gamma * I" },
      ...more,
    ],
    { parameters: { N: 200, I0: 5, beta: 0.4, gamma: 0.2, ...parameters } },
  );
const run = (model, days, outcomes, runs, method = "exact", rest = {}) =>
  simulate(model, { days, step: days, outcomes, stochastic: { runs, method }, ...rest });

/** Within four standard errors of a mean and of a deviation, the latter as for a normal spread. */
function expectSpread({ mean, sd }, runs, rightMean, rightSd) {
  expect(Math.abs(mean - rightMean)).toBeLessThan((4 * rightSd) / Math.sqrt(runs));
  expect(Math.abs(sd / rightSd - 1)).toBeLessThan(4 / Math.sqrt(2 * runs));
}

/** Each of the outcomes is 0 in every run. */
function expectNone(model, days, outcomes, method, rest) {
  const { intervals } = run(model, days, outcomes, 12, method, rest);
  for (const [name, { mean, sd }] of Object.entries(intervals)) expect(Math.abs(mean) + sd, name).toBeLessThan(1e-7);
}

describe.each(METHODS)("%s", (method) => {
  it.each([
    ["a rate that is zero at first", "0.002 * t", {}, 0.9],
    ["a season", "0.03 * (1 + sin(t))", {}, 0.03 * (31 - Math.cos(30))],
    ["a brief pulse", "if(t > 11.3 and t < 11.4, 8, 0)", {}, 0.8],
    ["a narrow bump", "3 * exp(-100 * (t - 17)^2)", {}, 0.3 * Math.sqrt(Math.PI)],
    ["a ramp", "k", { changes: [{ day: 10, over: 10, set: { k: 0.06 } }] }, 0.9],
  ])("loses people binomially under %s", (_, rate, rest, hazard) => {
    const model = modelOf({ X: 400 }, [{ from: "X", rate: `${rate} * X` }], { parameters: { k: 0 } });
    const { left } = run(model, 30, { left: "final(X)" }, 300, method, rest).intervals;
    const share = Math.exp(-hazard);
    expectSpread(left, 300, 400 * share, Math.sqrt(400 * share * (1 - share)));
  });

  it("has the mean and the spread of a birth and death process", () => {
    const model = modelOf({ X: 150 }, [
      { to: "X", rate: "0.3 * X" },
      { from: "X", rate: "0.2 * X" },
    ]);
    const sd = Math.sqrt(150 * 5 * Math.E * (Math.E - 1));
    expectSpread(run(model, 10, { x: "final(X)" }, 1500, method).intervals.x, 1500, 150 * Math.E, sd);
  });

  it("pauses a flow that has nobody left to take, and says so", () => {
    const model = modelOf({ S: 3000, V: 0 }, [{ name: "doses", from: "S", to: "V", rate: 500 }]);
    const outcomes = { doses: "total(doses)", least: "-peak(-S)", rate: "final(doses)" };
    const result = run(model, 10, outcomes, 20, method);
    expect(result.outcomes).toEqual({ doses: 3000, least: 0, rate: 0 });
    expect(result.warnings).toMatchObject([{ code: "empty-source" }]);
  });

  it("moves whole people in rounds, the right number on average", () => {
    const model = modelOf({ S: 3, R: 0 }, [{ from: "S", to: "R", rate: 0 }]);
    const changes = [{ day: 1, every: 2, move: { from: "S", to: "R", amount: "0.25 * S" } }];
    const { intervals } = run(model, 4, { left: "final(S)", part: "mod(final(S), 1)" }, 1000, method, { changes });
    expect(Math.abs(intervals.left.mean - 3 * 0.75 ** 2)).toBeLessThan(0.07);
    expect(intervals.part.mean).toBe(0);
  });

  it("sets a trigger off at the event that passes its level", () => {
    const model = modelOf({ X: 0 }, [{ to: "X", rate: "k" }], { parameters: { k: 300 } });
    const { x } = run(model, 50, { x: "final(X)" }, 100, method, {
      changes: [{ when: "X > 2000", set: { k: 0 } }],
    }).intervals;
    expect(x["q2.5"]).toBe(2001);
    expect(x.mean - 2001).toBeLessThanOrEqual(method === "exact" ? 0 : 2);
  });

  it("counts the events that happened, however they are written", () => {
    const model = sir({ N: 3000, I0: 30 }, [{ to: "C", rate: "S * beta * I / N" }], { C: 0 });
    const outcomes = {
      named: "total(infections) - (initial(S) - final(S))",
      spelt: "total(beta * I * S / N) - total(infections)",
      weighed: "total(gamma * infections + 2 * recoveries) - gamma * total(infections) - 2 * final(R)",
      counter: "final(C) - total(infections)",
      entries: "total(new(I)) - total(infections)",
      later: "total(if(t < 20, 0, recoveries)) - final(R) + at(R, 20)",
    };
    expectNone(model, 60, outcomes, method, { step: 7 });
  });

  it("reaches the level at which a trigger moves people away", () => {
    const changes = [{ when: "X >= 5", move: { from: "X", amount: "X" } }];
    const outcomes = { peak: "peak(X) - 5", day: "first_day(X >= 5) - peak_day(X)", long: "days_above(X, 4.5)" };
    expectNone(modelOf({ X: 0 }, [{ to: "X", rate: 3 }]), 20, outcomes, method, { changes });
  });

  it("counts a rate that is split between two flows", () => {
    const flows = [
      { from: "I", to: "R", rate: "0.7 * g * I" },
      { from: "I", to: "D", rate: "0.3 * g * I" },
      { from: "I", rate: "0.05 * I" },
      { to: "C", rate: "g * I" },
    ];
    const model = modelOf({ I: 50, R: 0, D: 0, C: 0 }, flows, { parameters: { g: 0.2 } });
    expectNone(model, 9, { total: "total(g * I) - final(R + D)", counter: "final(C - R - D)" }, method);
  });

  it("keeps a counter of several flows in step with them", () => {
    const more = [
      { name: "imports", to: "I", rate: 0.5, infection: false },
      { name: "again", from: "R", to: "I", rate: "0.1 * beta * R * I / N" },
      { name: "seen", to: "C", rate: "infections + imports" },
      { to: "D", rate: "beta * (S + 0.1 * R) * I / N" },
      { to: "E", rate: "seen + gamma * I" },
    ];
    const outcomes = {
      named: "final(C) - total(infections) - total(imports)",
      factored: "final(D) - total(infections + again)",
      nested: "final(E) - total(seen) - total(recoveries)",
      entries: "total(new(C + E)) - final(C + E)",
    };
    expectNone(sir({}, more, { C: 0, D: 0, E: 0 }), 30, outcomes, method);
  });
});

it("warns of a counter that has events of its own, and of no other", () => {
  const codesWith = (rate) => run(sir({}, [{ to: "C", rate }], { C: 0 }), 5, {}, 2).warnings.map(({ code }) => code);
  expect(codesWith("0.9 * infections")).toEqual(["own-events"]);
  expect(codesWith("infections + recoveries")).toEqual([]);
});

it("refuses a model in shares whose first cases come later", () => {
  const changes = [{ day: 5, move: { from: "S", to: "I", amount: 0.001 } }];
  expect(() => run(sir({ N: 1, I0: 0 }), 10, {}, 2, "exact", { changes })).toThrow("in shares");
});

it("gives the exact distribution of an outbreak's size among three people", () => {
  // The first case recovers before infecting with 1 / (1 + 2 b), where b = beta / (N gamma) = 2 / 3.
  const b = 2 / 3;
  const chances = [1 / (1 + 2 * b), (2 * b) / (1 + 2 * b) / (1 + b) ** 2];
  const outcomes = { none: "total(infections) == 0", one: "total(infections) == 1" };
  const { none, one } = run(sir({ N: 3, I0: 1 }), 1000, outcomes, 10_000).outcomes;
  for (const [at, share] of [none, one].entries()) expect(Math.abs(share - chances[at])).toBeLessThan(0.02);
});

it("draws the same events in the generated loop as in the general one", () => {
  const outcomes = { size: "total(infections)", peak: "peak(I)", day: "peak_day(I)", long: "days_above(I, 9)" };
  for (const changes of [[], [{ day: 5, over: 20, set: { beta: 0.25 } }]]) {
    const quick = run(sir(), 80, outcomes, 20, "exact", { changes }).outcomes;
    // Only the general loop can follow a series that reads the time.
    const general = run(sir(), 80, { ...outcomes, timed: "total(t)" }, 20, "exact", { changes }).outcomes;
    for (const name of Object.keys(quick)) expectClose(general[name], quick[name], 1e-12);
  }
});

it("has every measure, also of the time, of Rt and of other measures", () =>
  expectNone(
    sir(),
    40,
    {
      atPeak: "at(I, peak_day(I)) - peak(I)",
      first: "first_day(I >= peak(I)) - peak_day(I)",
      nested: "peak(I / initial(S)) * 195 - peak(I)",
      days: "total(I > 3) - days_above(I, 3)",
      time: "total(t * (S + I + R)) - 200 * 800",
      crest: "peak_day(t * exp(-t / 7)) > 7.001 or peak_day(t * exp(-t / 7)) < 6.999",
      late: "days_above(t + 0 * I, 12.5) - 27.5",
      rt: "final(Rt) - 2 * final(S) / 200",
      growth: "(growth_rate() + gamma) / gamma - r0()",
      weekly: "peak(new(R)) - final(R)",
    },
    "exact",
  ));

it("runs a model that is typed as equations just as its flows", () => {
  const outcomes = { left: "final(S)", size: "total(beta * S * I / N)" };
  const typed = run(typedSir({ N: 200, I0: 5, beta: 0.4 }), 100, outcomes, 50).outcomes;
  expect(typed).toEqual(run(sir(), 100, outcomes, 50).outcomes);
});

it("leaps as the equations go, where counts are large", () => {
  const outcomes = { size: "total(infections)", peak: "peak(I)", day: "peak_day(I)", ill: "total(I)" };
  const model = sir({ N: 1e10, I0: 1e7 });
  const [solved, leapt] = [simulate(model, { days: 150, outcomes }), run(model, 150, outcomes, 10, "leap")];
  for (const name of ["size", "peak", "ill"]) expectClose(leapt.outcomes[name], solved.outcomes[name], 5e-4);
  expect(Math.abs(leapt.outcomes.day - solved.outcomes.day)).toBeLessThan(0.25);
});

it("lets one case among ten million die out as a branching process does, while others are born in their hundreds", () => {
  const model = sir({ N: 1e7, I0: 1 }, [
    { to: "S", rate: 500 },
    { from: "S", rate: "5e-5 * S" },
  ]);
  // Of a linear birth and death process, by day 20.
  const extinct = (0.2 * (Math.exp(4) - 1)) / (0.4 * Math.exp(4) - 0.2);
  expect(Math.abs(run(model, 20, { over: "final(I) == 0" }, 2500, "auto").outcomes.over - extinct)).toBeLessThan(0.03);
});

it("leaps again once a case that came late has taken off", () => {
  const model = sir({ N: 1e12, I0: 0 }, [
    { to: "I", rate: 0.01 },
    { to: "S", rate: 1000 },
  ]);
  const { size } = run(model, 3000, { size: "total(infections)" }, 3, "auto").outcomes;
  expectClose(size, 0.7968e12, 1e-3);
});

it("takes the 0 / 0 of a population that has died out for no rate", () => {
  const model = modelOf({ X: 4, Y: 4 }, [
    { from: "X", rate: "X * X / (X + Y) + 0.5 * X" },
    { from: "Y", rate: "Y * Y / (X + Y)" },
  ]);
  expect(run(model, 500, { left: "final(X + Y)" }, 5).outcomes.left).toBe(0);
});

it("plays a run the same whatever the output step, and another with another seed", () => {
  const finalOf = (rest) => run(sir(), 60, { s: "final(S)", p: "peak(I)" }, 30, "exact", rest).intervals;
  expect(finalOf({ step: 0.37 })).toEqual(finalOf({}));
  expect(finalOf({ seed: 0 })).not.toEqual(finalOf({}));
});

it("fires a reaction as one event, also after the model is exported", () => {
  const flows = [
    { from: "A", to: "B", rate: "pairing" },
    { from: "A", rate: "pairing" },
  ];
  const model = modelOf({ A: 11, B: 0 }, flows, { definitions: { pairing: "A" }, reactions: ["pairing"] });
  for (const own of [model, parseModel(modelToYaml(model)), parseModel(modelToSbml(model), "model.xml")]) {
    const { outcomes } = run(own, 50, { a: "final(A)", b: "final(B)", n: "total(pairing)" }, 10);
    expect(outcomes).toEqual({ a: 1, b: 5, n: 5 });
  }
});

it("rounds the initial values, keeps their totals, and says so", () => {
  const infected = Object.fromEntries(
    range(4).map((n) => [`I${n}`, { initial: [0.2, 0.4, 0.2, 0.2][n], infected: true }]),
  );
  const { series, warnings } = run(modelOf({ S: 99.6, ...infected }, [{ from: "S", to: "I0", rate: 0 }]), 1, {}, 1);
  expect(["S", "I0", "I1", "I2", "I3"].map((name) => series[name][0])).toEqual([100, 0, 1, 0, 0]);
  expect(warnings[0].message).toContain("S from 99.6 to 100, I0 from 0.2 to 0, I1 from 0.4 to 1");
});

it.each([
  [sir({ N: 1, I0: 0.01 }), /is in shares/],
  [sir({ N: 100, I0: 0.01 }), /in whole people is nobody/],
  [modelOf({ X: 5 }, [{ to: "X", rate: "3 - t" }]), /the flow into X is -.* on day 3\.\d.*cannot be negative/],
  [modelOf({ X: 5, Y: 0 }, [{ from: "X", to: "Y", rate: "X - 2.5" }]), /X -> Y is -0\.5 /],
  [
    modelOf({ X: 5, Y: 0 }, [
      { from: "X", rate: "X" },
      { to: "Y", rate: "1 / X" },
    ]),
    /into Y has no finite value/,
  ],
  [modelOf({ X: 5 }, [{ to: "X", rate: "5 * X" }]), /X has grown past/],
  [
    modelOf({ X: 5 }, [{ from: "X", rate: "X * loss" }], { definitions: { loss: 1 }, reactions: ["loss"] }),
    /X does not change by fixed/,
  ],
])("refuses what is no process of whole people (%#)", (model, cause) =>
  expect(() => run(model, 30, {}, 20, "auto")).toThrow(cause),
);

it("takes no runs or seed without chance", () =>
  expect(() => simulate(sir(), { runs: 5 })).toThrow(/for runs by chance/));

it("counts events in a multiple of a rate, wherever the multiplier stands", () => {
  const outcomes = {
    first: "total(p * beta * S * I / N) - p * total(infections)",
    within: "total(beta * S / 4 * (1 - p) * I / N) - (1 - p) / 4 * total(infections)",
    days: "total(p * I) - p * total(I)",
  };
  expectNone(sir({ p: 0.3, gamma: 1, beta: 2 }), 10, outcomes, "exact");
});
