import { expect, it } from "vitest";
import { modelOf } from "../../../test-support";
import { simulate } from "../simulate";

/** X is the day, so a trigger on it starts when it says. */
const clock = modelOf({ X: 0, K: 0 }, { k: 1, j: 1 }, { X: "1", K: "k * j" });
const measure = { when: "X > 10", set: { k: "0.5 * k" } };

it.each([
  ["ends where a dated change sets its parameter for good", { day: 30, set: { k: 1 } }, 30],
  ["ends where a trigger does", { when: "X > 40", set: { k: 1 } }, 40],
  ["ends where such a ramp does", { day: 30, over: 5, set: { k: 1 } }, 35],
  ["ends under one that outlasts the solve", { day: 30, until: 500, set: { k: 1 } }, 30],
  ["ends under one that lasts to the last day", { day: 30, until: 100, set: { k: 1 } }, 30],
  ["ends at the first of several starts with no gap", { when: "X > 40", for: 14, set: { k: 1 } }, 40],
  ["ends at the last of several with gaps", { day: 30, every: 20, for: 15, set: { k: 1 } }, 90],
  ["goes on under a change that reads it", { day: 30, set: { k: "2 * k" } }, null],
  ["goes on after a passing one", { day: 30, until: 40, set: { k: 1 } }, null],
  ["goes on over an earlier one", { day: 5, set: { k: 1 } }, null],
  ["goes on beside a change of another parameter", { day: 30, set: { j: 2 } }, null],
])("a start %s", (_, later, until) => {
  const [first] = simulate(clock, { days: 100, changes: [measure, later] }).events;
  expect(first.until).toEqual(until && expect.closeTo(until, 6));
});

it("a start of two parameters lasts until both are overridden", () => {
  const changes = [
    { ...measure, set: { k: 0, j: 0 } },
    { day: 20, set: { k: 1 } },
    { day: 50, set: { j: 1 } },
  ];
  expect(simulate(clock, { days: 100, changes }).events[0].until).toBe(50);
});
