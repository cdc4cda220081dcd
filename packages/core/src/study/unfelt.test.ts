import { addDays, range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { defineStudy } from "../api/study";
import { defineModel } from "../model/check";
import { simulate } from "../simulation/simulate";

const model = defineModel({
  name: "priced",
  days: 60,
  compartments: { S: 995, I: { initial: 5, infected: true }, R: 0 },
  parameters: { beta: 0.4, later: 0.3, gamma: 0.2, nu: 0.01, rho: 0.5, price: 10 },
  definitions: { sick: "I", N: "S + I + R" },
  flows: [
    { name: "infections", from: "S", to: "I", rate: "beta * S * I / N" },
    { from: "I", to: "R", rate: "gamma * I" },
    { name: "doses", from: "S", to: "R", rate: "nu * S" },
    { from: "R", to: "S", rate: "0.003 * R" },
  ],
  outcomes: { top: "peak(I)", given: "total(doses)" },
});
const t = [
  "date,b,cases",
  ...range(8).map((week) => `${addDays("2024-01-07", 7 * week)},0.3${week},${9 + (week % 3)}`),
];
const data = { file: "t" };
const observe = [{ model: "new(infections)", column: "cases" }];
const keysOf = (keys) =>
  defineStudy({ name: "s", model, ...keys }, keys.data && { t: t.join("\n") }).warnings.map(({ key }) => key);

describe("a count of a level", () => {
  it.each(["0.5 * I", "rho * I", "I / N", "0.5 * I + R / 4", "sick"])("is warned of in new(%s)", (level) =>
    expect(keysOf({ outcomes: { x: `total(new(${level}))` } })).toEqual(["count-of-level"]),
  );

  it("is warned of in a fit, a forecast and a simulation", () => {
    const halved = [{ model: "new(0.5 * I)", column: "cases" }];
    expect(keysOf({ data, fit: { observe: halved, estimate: { beta: [0.1, 1] } } })).toContain("count-of-level");
    expect(keysOf({ data, fit: { observe: halved, drift: ["beta"] } })).toContain("count-of-level");
    expect(simulate(model, { series: { x: "new(0.5 * I)" } }).warnings[0].key).toBe("count-of-level");
  });

  it.each(["I", "I + R", "rho * infections", "rho * gamma * I", "0.003 * R", "nu"])("is not what new(%s) is", (rate) =>
    expect(keysOf({ outcomes: { x: `total(new(${rate}))` } })).toEqual([]),
  );
});

describe("a change that sets a parameter outright", () => {
  const HIDDEN = "overridden-input/change";
  const movers = [
    { sweep: { beta: [0.2, 0.4] } },
    { vary: { beta: { uniform: [0.2, 0.4] } }, uncertainty: {} },
    { targets: [{ name: "t", adjust: "beta", within: [0, 1], until: "top < 9" }] },
    { optimise: [{ name: "o", minimise: "top", adjust: { beta: [0, 1] } }] },
    { data, fit: { observe, estimate: { beta: [0.1, 1] } } },
    { data, fit: { observe, drift: ["beta"] } },
    { scenarios: [{ name: "a" }, { name: "b", set: { beta: 0.1 } }] },
    { data, inputs: { beta: "b" }, scenarios: [{ name: "a" }, { name: "b", set: { beta: "2 * beta" } }] },
  ];

  it.each(movers)("is warned of beside %j, and a multiple or a stop is not", (keys) => {
    const under = (change) => keysOf({ ...keys, changes: [change] });
    expect(under({ day: 10, set: { beta: 0.3 } })).toContain(HIDDEN);
    if (!keys.fit?.drift) expect(under({ when: "I > 9", set: { beta: 0.3 } })).toContain(HIDDEN);
    expect(under({ day: 0, set: { beta: 0 } })).toContain(HIDDEN);
    expect(under({ day: 10, set: { beta: "0.5 * beta" } })).not.toContain(HIDDEN);
    expect(under({ day: 10, set: { beta: 0 } })).not.toContain(HIDDEN);
  });

  it("is not, where it hands over to another estimate", () => {
    const fit = { observe, estimate: { beta: [0.1, 1], later: [0.1, 1] } };
    expect(keysOf({ data, fit, changes: [{ day: 20, set: { beta: "later" } }] })).toEqual([]);
  });

  it("is, whatever else it reads for another parameter", () => {
    const changes = [{ day: 5, set: { beta: 0.3, nu: "2 * nu" } }];
    expect(keysOf({ sweep: { beta: [0.2, 0.4], nu: [0, 0.1] }, changes })).toEqual([HIDDEN]);
  });
});

describe("a value that is read once", () => {
  const dearer = [{ day: 10, set: { price: 20 } }];

  it.each(["price * total(doses)", "price * given", "days_above(I, price)"])("is warned of in %s", (x) => {
    expect(keysOf({ outcomes: { x }, changes: dearer })).toEqual(["read-once/outcome"]);
    expect(simulate(model, { outcomes: { x }, changes: dearer }).warnings[0].key).toBe("read-once/outcome");
  });

  it.each([{ estimate: { beta: { range: [0.1, 1], breaks: [20] } } }, { drift: ["beta"] }])(
    "is warned of in an outcome under %j",
    (how) => {
      const under = (x) => keysOf({ data, fit: { observe, ...how }, days: 120, outcomes: { x } });
      expect(under("beta * total(I)")).toContain("read-once/outcome");
      expect(under("gamma * total(I)")).not.toContain("read-once/outcome");
    },
  );

  it("is not, in a forecast, for a column that moves only before it begins", () => {
    const keys = { data, inputs: { nu: "b" }, days: 120, outcomes: { x: "nu * total(S)", y: "growth_rate()" } };
    expect(keysOf(keys)).toEqual(["read-once/outcome", "read-once/column"]);
    expect(keysOf({ ...keys, fit: { observe, drift: ["beta"] } }).join()).not.toContain("read-once");
  });

  it("is not, inside a measure, alone, or where it holds from day 0", () => {
    expect(keysOf({ outcomes: { x: "total(price * doses)", y: "2 * price" }, changes: dearer })).toEqual([]);
    expect(keysOf({ outcomes: { x: "price * given" }, changes: [{ day: 0, set: { price: 20 } }] })).toEqual([]);
  });

  it("is warned of in a study's set, if something moves it", () => {
    const set = { beta: "2 * gamma" };
    expect(keysOf({ set, sweep: { gamma: [0.1, 0.2] } })).toEqual(["read-once/set"]);
    expect(keysOf({ set, data, fit: { observe, estimate: { gamma: [0.1, 1] } } })).toEqual(["read-once/set"]);
    expect(keysOf({ set, scenarios: [{ name: "a", set: { gamma: 0.1 } }] })).toEqual(["read-once/set"]);
    expect(keysOf({ set, scenarios: [{ name: "a", set: { gamma: 0.1, beta: 0.2 } }] })).toEqual([]);
    expect(keysOf({ set, sweep: { beta: [0.1, 0.2] } })).toEqual([]);
  });

  it.each([
    { targets: [{ name: "t", adjust: "gamma", within: [0, 1], until: "top < 9" }] },
    { optimise: [{ name: "o", minimise: "top", adjust: { gamma: [0, 1] }, scenario: "a" }] },
  ])("is warned of in a scenario's set under %j, and not under a sweep, which it follows", (search) => {
    const scenarios = [{ name: "a", set: { beta: "2 * gamma" } }];
    expect(keysOf({ scenarios, ...search })).toEqual(["read-once/set"]);
    expect(keysOf({ scenarios, sweep: { gamma: [0.1, 0.2] } })).toEqual([]);
  });

  it("is warned of in an event's day", () => {
    const changes = [{ day: "price", move: { to: "I", amount: 1 } }];
    expect(keysOf({ changes, data, inputs: { price: "cases" } })).toEqual(["read-once/day"]);
    expect(keysOf({ changes, sweep: { price: [5, 9] } })).toEqual([]);
  });

  it.each([{ estimate: { beta: [0.1, 1] } }, { drift: ["beta"] }])("is warned of in a column under %j", (how) => {
    const fit = { observe: [{ model: "new(infections)", column: "[cases] / rho" }], ...how };
    const movers = [{ inputs: { rho: "b" } }, { changes: [{ day: 9, set: { rho: 1 } }] }, { sweep: { rho: [0.5, 1] } }];
    for (const keys of movers) expect(keysOf({ data, fit, ...keys })).toContain("read-once/observed");
    expect(keysOf({ data, fit })).not.toContain("read-once/observed");
  });

  it("is warned of where it follows a column that is passed over", () => {
    const following = { data, inputs: { beta: "b" } };
    expect(keysOf({ ...following, outcomes: { x: "growth_rate()" } })).toEqual(["read-once/column"]);
    expect(keysOf({ ...following, scenarios: [{ name: "a", set: { gamma: "beta" } }] })).toEqual(["read-once/column"]);
    expect(keysOf({ ...following, set: { beta: 0.3 }, outcomes: { x: "growth_rate()" } })).toEqual([]);
  });
});
