import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf } from "../../test-support";
import { defineStudy } from "../api/study";
import { defineModel } from "../model/check";
import { runStudy } from "../study/run";
import { simulate } from "./simulate";

const doses = (rate = "if(S > 0, doses, 0)") =>
  defineModel({
    name: "doses",
    compartments: { S: 1e5, V: 0 },
    parameters: { doses: 2000, omega: 1 / 180 },
    flows: [
      { name: "jabs", from: "S", to: "V", rate },
      { from: "V", to: "S", rate: "omega * V" },
    ],
  });
// V = 180 doses (1 - exp(-t / 180)) until everyone has a dose. From then on only those who lose it get another.
const runsOut = (daily) => -180 * Math.log(1 - 1e5 / (180 * daily));
const givenBy = (day, daily = 2000) => daily * runsOut(daily) + ((day - runsOut(daily)) * 1e5) / 180;

const epidemic = (infections, { compartments = {}, flows = [{ from: "I", to: "R", rate: "gamma * I" }] } = {}) =>
  defineModel({
    name: "epidemic",
    compartments: { S: "N - 10", I: { initial: 10, infected: true }, R: 0, ...compartments },
    parameters: { N: 1e6, beta: 0.3, gamma: 0.1, cap: 20_000, beds: 1000 },
    flows: [{ name: "infections", from: "S", to: "E" in compartments ? "E" : "I", rate: infections }, ...flows],
  });
const capped = (condition) => epidemic(`beta * if(${condition}, 0.2, 1) * S * I / N`);

describe.each([
  ["auto", 1e-7],
  ["explicit", 1e-7],
  ["stiff", 1e-7],
  ["rk4", 1e-6],
  ["euler", 2e-3],
])("with %s", (solver, within) => {
  it("doses that run out of people go only to those who lose theirs", () => {
    const result = simulate(doses(), {
      solver,
      series: { square: "jabs^2", daily: "new(jabs)" },
      outcomes: { given: "total(jabs)", busy: "days_above(jabs, 1000)", open: "total(S > 0)", left: "final(S)" },
    });
    expectClose(result.outcomes.given, givenBy(365), within);
    expectClose(result.outcomes.busy, runsOut(2000), 2 * within);
    expectClose(result.outcomes.open, givenBy(365) / 2000, within);
    expect(result.outcomes.left).toBe(0);
    for (const name of ["jabs", "daily"]) expectClose(result.series[name][200], 1e5 / 180, 1e-9);
    expectClose(result.series.square[200], (1e5 / 180) ** 2, 1e-9);
    expect(codesOf(result)).toEqual(["sliding"]);
  });

  const respelt = solver === "auto" ? ["not (I <= cap)", "I - cap >= 0", "log(I) > log(cap) and t > 1"] : [];
  it.each(["I > cap", "I / (S + I + R) > 0.05", ...respelt])(
    "Rt is 1 while restrictions on %s hold cases level",
    (condition) => {
      const outcomes = { reached: "first_day(I > 19999.99)", top: "peak_day(I)", falls: "first_day(Rt < 1)" };
      const { series, outcomes: found } = simulate(capped(condition), {
        solver,
        set: { N: 4e5 },
        days: 200,
        outcomes: { ...outcomes, left: "at(S, falls)", over: "days_above(Rt, 1)" },
      });
      expectClose(series.Rt[80], 1, 1e-8);
      expectClose(series.infections[80], 2000, 1e-7);
      for (const day of [found.top, found.over]) expectClose(day, found.reached, 1e-6);
      // The hold ends when the susceptible are too few to keep cases level with no restrictions.
      expectClose(found.left, 4e5 / 3, 1e-6);
    },
  );
});

// The expected values were computed apart from Wabah, with SciPy.
it.each(["H >= beds", "H > beds", "H / beds >= 1", "beds - H <= 0"])("a full ward refuses people when %s", (isFull) => {
  const flows = [
    { from: "I", to: "R", rate: "0.98 * gamma * I" },
    { from: "I", to: "H", rate: "if(H < beds, 0.02 * gamma * I, 0)" },
    { name: "refused", from: "I", to: "O", rate: `if(${isFull}, 0.02 * gamma * I, 0)` },
    { from: "H", to: "R", rate: "0.1 * H" },
  ];
  const { outcomes } = simulate(epidemic("beta * S * I / N", { compartments: { H: 0, O: 0 }, flows }), {
    days: 300,
    outcomes: { refused: "total(refused)", full: `first_day(${isFull})`, most: "peak(refused) - 0.002 * peak(I)" },
  });
  expectClose(outcomes.refused, 11717.9425, 1e-6);
  expectClose(outcomes.full, 49.1862235, 1e-6);
  expectClose(outcomes.most, -100, 1e-7);
});

it.each(["auto", "stiff"])("%s holds two thresholds at once, where one feeds the other", (solver) => {
  const [first, second] = ["if(A > 0, 5, 0)", "if(B > 0, 9, 0)"];
  const model = modelOf(
    { A: 10, B: 40, C: 0 },
    {},
    { A: "2 + sin(t) - first", B: "first + 1 - second", C: "second" },
    { definitions: { first, second } },
  );
  const { series } = simulate(model, { solver, days: 30 });
  expectClose(series.first[25], 2 + Math.sin(25), 1e-9);
  expectClose(series.second[25], 3 + Math.sin(25), 1e-9);
  expectClose(series.C[30], 50 + 90 + 1 - Math.cos(30), 1e-7);
});

it("passes the hold from the people to the stock when that runs out too", () => {
  const model = modelOf(
    { S: 10, Stock: 60 },
    {},
    { S: "3 - jabs", Stock: "2 - jabs" },
    { definitions: { jabs: "if(S > 0 and Stock > 0, 8, 0)" } },
  );
  const { series } = simulate(model, { days: 60 });
  for (const [day, jabs] of [
    [1, 8],
    [20, 3],
    [55, 2],
  ])
    expectClose(series.jabs[day], jabs, 1e-9);
  expectClose(series.S[60], 10, 1e-9);
});

it("blends whole branches, and not the condition inside them", () => {
  // Held at 0, X needs a mean outflow of 2 from branches of 10 and 1: a ninth of the time in the first.
  const model = modelOf(
    { X: 1, Y: 0 },
    {},
    { X: "2 - 10 / wait", Y: "wait^2" },
    { definitions: { wait: "if(X > 0, 1, 10)" } },
  );
  const { series } = simulate(model, { days: 3 });
  expectClose(series.Y[3] - series.Y[2], 1 / 9 + 800 / 9, 1e-9);
});

it("follows a threshold that moves, and lets go of one that jumps", () => {
  const changes = [
    { day: 60, over: 40, set: { cap: 30_000 } },
    { day: 120, set: { cap: 10_000 } },
  ];
  const { series } = simulate(capped("I > cap"), { days: 200, changes });
  expectClose(series.I[80], 25_000, 1e-9);
  expectClose(series.infections[80], 2500 + 250, 1e-9);
  expectClose(series.Rt[122], (0.6 * series.S[122]) / 1e6, 1e-9);
  expectClose(series.I[190], 10_000, 1e-9);
});

it("settles on a threshold that the rule reaches only through a latent stage", () => {
  const flows = [
    { from: "E", to: "I", rate: "0.5 * E" },
    { from: "I", to: "R", rate: "gamma * I" },
  ];
  const compartments = { E: { initial: 0, infected: true } };
  const model = epidemic("beta * if(I > cap, 0.2, 1) * S * I / N", { compartments, flows });
  const { series, effort } = simulate(model, { days: 450 });
  for (const [name, value] of Object.entries({ I: 20_000, E: 4000, infections: 2000, Rt: 1 }))
    expectClose(series[name][250], value, 1e-6);
  expect(series.I[450]).toBeLessThan(19_000);
  expect(effort.steps).toBeLessThan(3000);
});

it("shares doses between two groups that run out together", () => {
  const model = defineModel({
    name: "shared",
    compartments: { S: 900, R: 100, V: 0 },
    flows: [
      { to: "S", rate: 6 },
      { to: "R", rate: 2 },
      { name: "toS", from: "S", to: "V", rate: "if(S + R > 0, 50 * S / (S + R), 0)" },
      { name: "toR", from: "R", to: "V", rate: "if(S + R > 0, 50 * R / (S + R), 0)" },
    ],
  });
  const { series, outcomes } = simulate(model, { days: 100, outcomes: { given: "total(toS + toR)" } });
  expectClose(series.toS[60], 6, 1e-4);
  expectClose(outcomes.given, 1800, 1e-5);
});

it("reads a branch only on its own side, and no comparison holds for 0 / 0", () => {
  const root = modelOf({ X: 4 }, {}, { X: "-1 - out" }, { definitions: { out: "if(X > 0, sqrt(X), 0)" } });
  const { outcomes } = simulate(root, { days: 3, outcomes: { out: "total(out)" } });
  expectClose(outcomes.out, 2 * Math.log(3), 1e-6);
  const ratio = modelOf({ X: 0, Y: 0 }, {}, { X: "0", Y: "if(X / X >= 0.5, 1, 2)" });
  expectClose(simulate(ratio, { days: 3 }).series.Y[3], 6, 1e-12);
});

it("sees a condition end whose sides come to be equal and no more", () => {
  for (const condition of ["max(X - 2, 0) > 0", "floor(X / 2) > 0"]) {
    const model = modelOf({ X: 5, Y: 0 }, {}, { X: "-0.2 * X", Y: `if(${condition}, 1, 0)` });
    expectClose(simulate(model, { days: 20 }).series.Y[20], 5 * Math.log(2.5), 1e-7);
  }
  const { series } = simulate(capped("max(I - cap, 0) > 0"), { days: 100 });
  expectClose(series.I[80], 20_000, 1e-6);
  expectClose(series.Rt[80], 1, 1e-3);
});

it("lets go of a threshold that jumps with the state", () => {
  const model = modelOf({ X: 0, Clock: 0 }, {}, { X: "if(X < 1 + floor(Clock), 4, -1)", Clock: "0.1" });
  const { X } = simulate(model, { days: 25 }).series;
  for (const [day, level] of [
    [5, 1],
    [15, 2],
    [25, 3],
  ])
    expectClose(X[day], level, 1e-8);
});

it("leaves Euler's steps plain where a threshold is only crossed", () => {
  const model = modelOf({ X: 0 }, {}, { X: "if(X < 3, 2, 1)" });
  expect(simulate(model, { solver: "euler", days: 3 }).series.X).toEqual([0, 2, 4, 5]);
});

it.each([1e-8, 1e-2])("a batch reports the blend too, at rtol %d", (rtol) => {
  const sweep = { doses: [100, 2000, 4000] };
  const outcomes = { given: "total(jabs)", later: "at(jabs, 200)" };
  const { scenarios } = runStudy(defineStudy({ name: "doses", model: doses(), rtol, sweep, outcomes }));
  expectClose(scenarios[0].outcomes.given, 36_500, 1e-6);
  for (const index of [1, 2]) {
    expectClose(scenarios[index].outcomes.given, givenBy(365, sweep.doses[index]), 1e-6);
    expectClose(scenarios[index].outcomes.later, 1e5 / 180, 1e-6);
  }
});
