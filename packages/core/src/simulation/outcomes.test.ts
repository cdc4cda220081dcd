import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf, sir } from "../../test-support";
import { simulate } from "./simulate";

// A = exp(-t) and B = t exp(-t), which peaks at 1/e on day 1.
const chain = modelOf({ A: 1, B: 0 }, { k: 1 }, { A: "-k*A", B: "k*A - k*B" });
const outcome = (expr, options) =>
  simulate(chain, { days: 10, step: 7, outcomes: { it: expr }, ...options }).outcomes.it;

describe.each(["explicit", "stiff"])("from the dense output of %s", (solver) => {
  it.each([
    ["peak(B)", 1 / Math.E],
    ["peak_day(B)", 1],
    ["peak(-A) + peak_day(-A)", 10 - Math.exp(-10)],
    ["initial(A) + final(A)", 1 + Math.exp(-10)],
    ["at(B, 2.5 * k)", 2.5 * Math.exp(-2.5)],
    ["total(B)", 1 - 11 * Math.exp(-10)],
    ["total(max(0, A - 0.5))", 0.5 - Math.LN2 / 2],
    ["total(if(A > 0.5, 1, 0))", Math.LN2],
    ["total(if(t > 3 and t < 3.001, 1000, 0))", 1],
    ["days_above(A, 0.1)", Math.LN10],
    ["days_above(t, 4)", 6],
    ["first_day(A < 0.5)", Math.LN2],
    ["first_day(A <= 0.5 and A > 0.499999)", Math.LN2],
    ["first_day(B > A or t >= 5)", 1],
    ["1 + first_day(A > 0)", 1],
    ["at(A, peak_day(B))", 1 / Math.E],
    ["peak(B / peak(B))", 1],
  ])("%s", (expr, expected) => expectClose(outcome(expr, { solver }), expected, 1e-6));

  it("finds a spell far shorter than a step", () => {
    // Near its peak, B = (1 - x^2 / 2) / e.
    expectClose(outcome("days_above(B, peak(B) * (1 - 5e-7))", { solver }), 2e-3, 2e-3);
  });
});

it.each(["first_day(A > 2)", "at(A, 11)", "at(A, first_day(A > 2))", "final(A) / initial(B)", "peak(A / B)", "r0()"])(
  "%s has no value",
  (expr) => {
    expect(outcome(expr)).toBeNull();
  },
);

it("lets an outcome read another", () => {
  expectClose(simulate(chain, { outcomes: { twice: "2 * top", top: "peak(B)" } }).outcomes.twice, 2 / Math.E, 1e-7);
});

it("warns when the peak is only the last day", () => {
  expect(codesOf(simulate(chain, { days: 0.5, outcomes: { day: "peak_day(B)" } }))).toEqual(["peak-at-end"]);
  expect(codesOf(simulate(chain, { days: 0.5, outcomes: { top: "peak(B)" } }))).toEqual(["peak-at-end"]);
});

it("ends the output on the last day, on round times", () => {
  expect(simulate(chain, { days: 0.35, step: 0.1 }).time).toEqual([0, 0.1, 0.2, 0.3, 0.35]);
});

it("refuses more than a million output points", () => {
  expect(() => simulate(chain, { days: 1000, step: 0.0001 })).toThrow(/limit of 1,000,000 output points/);
});

describe("Rt", () => {
  const outcomes = { atPeak: "at(Rt, peak_day(I))", falls: "first_day(Rt < 1)", day: "peak_day(I)" };
  const options = { infected: ["I"], outcomes };
  const parameters = { beta: 0.5, gamma: 0.2, N: 1000 };
  const withTotal = (total) => ({ S: `-beta*S*I/${total}`, I: `beta*S*I/${total} - gamma*I`, R: "gamma*I" });

  it.each([
    ["a fixed N", sir({}, { outcomes })],
    ["N as a sum", modelOf({ S: 990, I: 10, R: 0 }, parameters, withTotal("(I + R + S)"), options)],
    [
      "N as a definition",
      modelOf({ S: 990, I: 10, R: 0 }, parameters, withTotal("T"), {
        ...options,
        definitions: { T: "S + rest", rest: "I + R" },
      }),
    ],
    [
      "S eliminated",
      modelOf({ I: 10, R: 0 }, parameters, { I: "beta*(N - I - R)*I/N - gamma*I", R: "gamma*I" }, options),
    ],
  ])("is 1 at the peak of an SIR model with %s", (_, model) => {
    const { atPeak, falls, day } = simulate(model).outcomes;
    expectClose(atPeak, 1, 1e-6);
    expectClose(falls, day, 1e-6);
  });

  it("follows changes", () => {
    const { series } = simulate(sir(), { days: 20, changes: [{ day: 10, set: { beta: 0.1 } }] });
    expectClose(series.Rt[9], (2.5 * series.S[9]) / 1000, 1e-12);
    expectClose(series.Rt[10], (0.5 * series.S[10]) / 1000, 1e-12);
  });

  it("is absent where nothing is infected", () => expect(Object.keys(simulate(chain).series)).toEqual(["A", "B"]));
});
