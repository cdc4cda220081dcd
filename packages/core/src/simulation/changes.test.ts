import { expect, it } from "vitest";
import { codesOf, expectClose, modelOf, problemsOf } from "../../test-support";
import { simulate } from "./simulate";

const model = modelOf({ X: "k" }, { k: { value: 8, range: [0, 100] }, other: 3 }, { X: "k" });
const run = (changes, options) => simulate(model, { days: 60, changes, series: { rate: "k" }, ...options });
const ratesOn = (days, changes, options) => days.map((day) => run(changes, options).series.rate[day]);

it("starts on its day and ends on its until", () => {
  expect(ratesOn([9, 10, 19, 20], [{ day: 10, until: 20, set: { k: 1 } }])).toEqual([8, 1, 1, 8]);
});

it("multiplies overlapping changes, ends each alone, and ignores their order", () => {
  const changes = [
    { day: 10, until: 30, set: { k: "k / 2" } },
    { day: 20, until: 40, set: { k: "k / 4" } },
  ];
  for (const order of [changes, changes.toReversed()])
    expect(ratesOn([5, 15, 25, 35, 45], order)).toEqual([8, 4, 1, 2, 8]);
});

it("restores the value that an earlier change left", () => {
  const changes = [
    { day: 10, set: { k: 5 } },
    { day: 20, until: 30, set: { k: 0 } },
  ];
  expect(ratesOn([15, 25, 35], changes)).toEqual([5, 0, 5]);
});

it("ramps in a straight line", () => {
  const { series } = run([{ day: 10, over: 4, until: 20, set: { k: 0 } }]);
  expect(series.rate.slice(10, 16)).toEqual([8, 6, 4, 2, 0, 0]);
  expectClose(series.X[60], 8 + 8 * 50 + 16, 1e-12);
});

it("reads another parameter as it was just before", () => {
  const changes = [
    { day: 5, until: 15, set: { other: 6 } },
    { day: 10, set: { k: "other", other: "k" } },
    { day: 20, set: { other: 50 } },
  ];
  expect(ratesOn([12, 17, 25], changes)).toEqual([6, 6, 6]);
});

it("reads the value after set, and leaves initial values to set alone", () => {
  const { series } = run([{ day: 0, set: { k: "2 * k" } }], { set: { k: "k + 2" } });
  expect([series.X[0], series.rate[0]]).toEqual([10, 20]);
});

it("takes dates once there is a start", () => {
  const changes = [{ day: "2024-02-28", until: "2024-03-01", set: { k: 0 } }];
  expect(ratesOn([26, 27, 28, 29], changes, { start: "2024-02-01", days: "2024-03-31" })).toEqual([8, 0, 0, 8]);
});

it("warns of a change that comes too late", () =>
  expect(codesOf(run([{ day: 61, set: { k: 0 } }]))).toEqual(["late-change"]));

it.each([
  [{ day: 1, set: { k: "20 * k" } }, "out-of-range"],
  [{ day: 1, over: 5, set: { k: -1 } }, "out-of-range"],
  [{ day: 9, until: 5, set: { k: 1 } }, "wrong-value"],
  [{ day: -1, set: { k: 1 } }, "wrong-value"],
  [{ day: "2024-01-01", set: { k: 1 } }, "date"],
  [{ day: 1, set: { X: 1 } }, "misplaced-name"],
  [{ day: 1, set: { othr: 1 } }, "unknown-name"],
])("refuses %j", (change, code) => expect(problemsOf(() => run([change]))[0].code).toBe(code));
