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

  it("crosses it when a change takes it there", () => {
    const changes = [{ day: 700, set: { b: 0.2 } }];
    expectClose(simulate(sis, { days: 2000, outcomes, changes }).outcomes.turn, 700, 1e-12);
  });

  it("has no reliable time above it", () => {
    const warned = (level) => codesOf(simulate(sis, { days: 2000, outcomes: { long: `days_above(Rt, ${level})` } }));
    expect([warned(1), warned(1.1)]).toEqual([["wavering"], []]);
  });
});
