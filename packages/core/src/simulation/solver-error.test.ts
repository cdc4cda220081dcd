import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf } from "../../test-support";
import { simulate } from "./simulate";

// The logistic curve, whose Rt falls towards 1 and never reaches it.
const sis = modelOf(
  { S: 0.99, I: 0.01 },
  { b: 0.3, g: 0.1 },
  { S: "g*I - b*S*I", I: "b*S*I - g*I" },
  { infected: ["I"] },
);
const outcomes = { turn: "first_day(Rt < 1)" };

describe("a series that settles on a level", () => {
  it("does not cross it by the solver's error", () => {
    expect(simulate(sis, { days: 2000, outcomes }).outcomes.turn).toBeNull();
  });

  it("does not cross it just before the last day", () => {
    const turns = Array.from({ length: 30 }, (_, k) => simulate(sis, { days: 90 + 4 * k, outcomes }).outcomes.turn);
    expect(turns.filter((day) => day !== null)).toEqual([]);
  });

  it("crosses a level that lies just short of where it settles", () => {
    // I = K / (1 + (K / 0.01 - 1) exp(-0.2 t)), with K = 2/3.
    const { near } = simulate(sis, { days: 150, outcomes: { near: "first_day(I > 2/3 / (1 + 1e-6))" } }).outcomes;
    expectClose(near, 5 * Math.log((200 / 3 - 1) * 1e6), 1e-2);
  });

  it("crosses it when a change takes it there", () => {
    const changes = [{ day: 700, set: { b: 0.2 } }];
    expectClose(simulate(sis, { days: 2000, outcomes, changes }).outcomes.turn, 700, 1e-12);
  });

  it("has no reliable time above it", () => {
    const warned = (level) => codesOf(simulate(sis, { days: 2000, outcomes: { long: `days_above(Rt, ${level})` } }));
    expect([warned(1), warned(1.1)]).toEqual([["wavering"], []]);
  });
});
