import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf, problemsOf, SEEDED, sir } from "../../../test-support";
import { analyze } from "../../analysis/analyze";
import { parseModel } from "../../exchange/read-model";
import { modelToYaml } from "../../exchange/yaml";
import { defineModel } from "../../model/check";
import { simulate } from "../simulate";

const growth = modelOf({ X: 1, Y: 0 }, { r: 0.1, start: 3, k: 1 }, { X: "r * X", Y: "k" });
const decay = defineModel({
  name: "decay",
  compartments: { A: 100, B: 0 },
  parameters: { k: 0.1, start: 5 },
  flows: [{ name: "out", from: "A", to: "B", rate: "k * A" }],
});
const daysOf = ({ events }) => events.map(({ day }) => day);

describe("a trigger", () => {
  const thermostat = [{ when: "X > 4", until: "X < 2", set: { r: "-2 * r" } }];

  it.each([
    ["auto", 50, 1e-7],
    ["stiff", 7, 1e-6],
    ["rk4", 0.3, 1e-6],
  ])("starts and ends on its levels under %s, whatever the step", (solver, step, within) => {
    const outcomes = { top: "peak(X)", when: "peak_day(X)", above: "days_above(X, 3)" };
    const run = simulate(growth, { days: 30, solver, step, changes: thermostat, outcomes });
    const [first, fall, rise] = [10 * Math.log(4), 5 * Math.log(2), 10 * Math.log(2)];
    expect(run.events).toHaveLength(2);
    for (const [round, { day, until }] of run.events.entries()) {
      expectClose(day, first + round * (fall + rise), within);
      expectClose(until, day + fall, within);
    }
    expectClose(run.outcomes.top, 4, 1e-12);
    expectClose(run.outcomes.when, first, within);
    expectClose(run.outcomes.above, 30 * Math.log(4 / 3), within);
  });

  it("ends an Euler step where its line meets the level", () => {
    const run = simulate(growth, { days: 3, solver: "euler", changes: [{ when: "X > 1.155", set: { r: 0 } }] });
    expectClose(run.events[0].day, 1.5, 1e-12);
    expectClose(run.series.X[3], 1.155, 1e-12);
  });

  it.each(["auto", "stiff"])("is found under %s when its condition holds for a moment within a step", (solver) => {
    const arc = modelOf({ H: 0, V: 20, n: 0 }, {}, { H: "V - 10", V: "-1", n: "0" });
    const changes = ["H > 50 - 5e-7", "H > 20 and H < 20.0001"].map((when) => ({ when, move: { to: "n", amount: 1 } }));
    const days = daysOf(simulate(arc, { days: 19, step: 19, solver, changes }));
    const expected = [10 - Math.sqrt(60), 10 - 1e-3, 10 + Math.sqrt(2 * (30 - 1e-4))];
    expect(days).toEqual(expected.map((day) => expect.closeTo(day, 6)));
  });

  it("starts on day 0, and again after its length while its condition holds", () => {
    const run = simulate(growth, { days: 30, changes: [{ when: "Y < 5", for: 4, set: { k: "k / 2" } }] });
    expect(run.events).toMatchObject([0, 4, 8].map((day) => ({ day, until: day + 4 })));
    expectClose(run.series.Y[30], 24, 1e-12);
  });

  it("takes the place of its last start, and gives way to a later change", () => {
    const pulses = [{ when: "mod(t, 10) >= 5", set: { k: "2 * k" } }];
    expectClose(simulate(growth, { days: 30, changes: pulses }).series.Y[30], 5 + 50, 1e-12);
    const changes = [...pulses, { when: "t >= 8", set: { k: 10 } }];
    expectClose(simulate(growth, { days: 30, changes }).series.Y[30], 5 + 6 + 70 + 300, 1e-12);
  });

  it("starts only before a day that ends it", () => {
    const changes = [{ when: "mod(t, 10) >= 5", until: "6 * start", move: { to: "Y", amount: 100 } }];
    expect(daysOf(simulate(growth, { days: 40, changes }))).toEqual([5, 15]);
  });

  it("reads Rt, and gives R0 the values that it has set", () => {
    const changes = [{ when: "Rt < 2", set: { beta: "beta / 5" } }];
    const run = simulate(sir(), { days: 60, changes, outcomes: { before: "r0(1)", after: "r0(60)" } });
    expectClose(simulate(sir(), { days: run.events[0].day }).series.S.at(-1), 800, 1e-7);
    expect(run.outcomes).toEqual({ before: expect.closeTo(2.5, 9), after: expect.closeTo(0.5, 9) });
  });

  it.each([
    [{ when: "X > 2", until: "X < 2", set: { r: "-r" } }, /trigger "X > 2" fires without end/],
    [{ name: "flip", when: "r > 0", until: "r < 0", set: { r: "-r" } }, /change "flip" fires without end/],
    [{ when: "X > 2", for: 1e-6, set: { k: 0 } }, /trigger "X > 2" fires without end/],
  ])("is stopped by name when it fires without end (%#)", (change, cause) =>
    expect(() => simulate(growth, { changes: [change] })).toThrow(cause),
  );

  it("fails the solve when it takes a parameter out of its range", () => {
    const model = modelOf({ X: 1 }, { r: { value: 1, range: [0, 2] } }, { X: "r" });
    expect(() => simulate(model, { changes: [{ when: "X > 4", set: { r: "3 * r" } }] })).toThrow(/day 3, r/);
  });
});

describe("a move", () => {
  it("belongs to no flow, and the measures see both sides of it", () => {
    const outcomes = {
      flowed: "total(out)",
      entered: "total(new(B))",
      left: "final(A)",
      after: "at(A, 5)",
      top: "peak(A)",
      topDay: "peak_day(A)",
      topOfB: "peak(B)",
      above: "days_above(A, 100)",
      first: "first_day(A > 120)",
    };
    const move = [
      { to: "A", amount: 100 },
      { from: "B", amount: "B" },
    ];
    const run = simulate(decay, { days: 6, step: 2, changes: [{ day: "start", move }], outcomes });
    const after = 100 * Math.exp(-0.5) + 100;
    const left = after * Math.exp(-0.1);
    const [flowed, topOfB] = [200 - left, 200 - after];
    const expected = { flowed, entered: flowed, left, after, top: after, topDay: 5, topOfB, above: 1, first: 5 };
    for (const [name, value] of Object.entries(expected)) expectClose(run.outcomes[name], value, 1e-7);
    expect(run.events).toEqual([{ change: 0, day: 5, moved: expect.closeTo(100 + topOfB, 5) }]);
  });

  it("comes in rounds until their end, and reads what is set on its day", () => {
    const changes = [
      { day: 2, every: 3, until: 11, move: { from: "A", to: "B", amount: "start" } },
      { day: 5, set: { start: 7 } },
    ];
    const { events } = simulate(decay, { days: 20, changes });
    expect(events.flatMap(({ day, moved }) => [day, moved])).toEqual([2, 5, 5, 7, 8, 7]);
  });

  it("is cut to the people who are there, and says so", () => {
    const changes = [{ day: 1, every: 1, move: { from: "A", to: "B", amount: 40 } }];
    const run = simulate(decay, { days: 5, set: { k: 0 }, changes });
    expect(run.series.A).toEqual([100, 60, 20, 0, 0, 0]);
    expect(run.events.map(({ cut }) => !!cut)).toEqual([false, false, true, true]);
    expect(run.warnings).toMatchObject([
      { code: "move-cut", message: expect.stringMatching(/day 3.*40 from A.*20.*2 times/) },
    ]);
    const backward = simulate(decay, { days: 2, changes: [{ day: 1, move: { to: "B", amount: "-A" } }] });
    expect([codesOf(backward), backward.events[0].moved]).toEqual([["move-cut"], 0]);
  });

  it("takes the state off a threshold that held it", () => {
    const doses = modelOf({ S: 10, V: 0 }, {}, { S: "-if(S > 0, 2, 0)", V: "if(S > 0, 2, 0)" });
    const { series } = simulate(doses, { days: 20, changes: [{ day: 10, move: { to: "S", amount: 6 } }] });
    expect([series.S[12], series.V[20]]).toEqual([expect.closeTo(2, 9), expect.closeTo(16, 9)]);
  });
});

it("acts as dated changes on the days that it fired would", () => {
  const change = fc.record({
    day: fc.integer({ min: 0, max: 8 }),
    length: fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined }),
    over: fc.constantFrom(0, 0, 2),
    kind: fc.constantFrom("dated", "formula", "trigger"),
    set: fc.constantFrom(
      { k: 3 },
      { k: "k / 2 + r" },
      { k: "min(k, 1.2)" },
      { k: "k + t / 9" },
      { r: "k / 7" },
      { r: "r * r", k: "r" },
    ),
  });
  const model = modelOf({ Y: 0 }, { r: 0.5, k: 1, zero: 0 }, { Y: "k + if(t > 8 * r, r, 0)" });
  const property = fc.property(fc.array(change, { minLength: 1, maxLength: 5 }), (drawn) => {
    // On one day a trigger comes after the others, so each has a moment of its own.
    const timed = drawn.map((one, i) => ({ ...one, day: one.day + (one.kind === "trigger" ? (i + 1) / 8 : 0) }));
    const dated = timed.map(({ day, length, over, set }) => ({ day, for: length, over, set }));
    const events = timed.map(({ day, length, over, kind, set }, i) => {
      if (kind === "trigger") return { when: `t >= ${day}`, until: length && `t >= ${day + length}`, over, set };
      return kind === "dated" ? dated[i] : { ...dated[i], day: `${day} + zero` };
    });
    const [a, b] = [dated, events].map((changes) => simulate(model, { days: 12, changes }).series.Y[12]);
    expectClose(b, a, 1e-7);
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});

it("piles rounds of a set up, unless each has a length", () => {
  const total = (rest) => simulate(growth, { days: 9, changes: [{ day: 0, every: 3, set: { k: "2 * k" }, ...rest }] });
  expectClose(total({}).series.Y[9], 3 * (2 + 4 + 8), 1e-12);
  expectClose(total({ for: 1 }).series.Y[9], 12, 1e-12);
});

it("keeps a model's own changes in its file, ahead of a simulation's and out of its analysis", () => {
  const changes = [
    { day: "I0 - 1", set: { beta: 0.3 } },
    { name: "reset", when: "I > 20", for: 5, set: { I: 1, gamma: "I / 100" }, move: { to: "R", amount: 2 } },
  ];
  const model = parseModel(modelToYaml(sir({}, { changes })));
  const options = {
    days: 40,
    changes: [{ day: 0, set: { beta: "2 * beta" } }],
    outcomes: { r: "r0()", top: "peak(I)" },
  };
  const run = simulate(model, options);
  expect(run).toEqual(simulate(sir({}, { changes }), options));
  expect(run.outcomes).toEqual({ r: expect.closeTo(3, 9), top: expect.closeTo(20, 9) });
  expect([analyze(model).r0.value, codesOf(analyze(model))]).toEqual([expect.closeTo(2.5, 9), ["own-changes"]]);
});

it.each([
  [{ set: { k: 1 } }, /needs "day" or "when"/],
  [{ day: 1 }, /needs "set" or "move"/],
  [{ day: 1, when: "A < 5", set: { k: 1 } }, /"day" does not go with "when"/],
  [{ when: 50, set: { k: 1 } }, /no condition/],
  [{ when: "A < 5", until: "B", set: { k: 1 } }, /no condition/],
  [{ day: "A", set: { k: 1 } }, /"A" in the day/],
  [{ day: "start - 6", set: { k: 1 } }, /"day" comes to -1/],
  [{ day: 1, every: 0, set: { k: 1 } }, /"every" is 0 days/],
  [{ day: 1, for: 3, move: { to: "A", amount: 1 } }, /takes no time/],
  [{ day: 1, move: { to: "a", amount: 1 } }, /"a"/],
  [{ day: 1, move: { amount: 1 } }, /nobody anywhere/],
  [{ day: 1, move: { to: "A", amount: -1 } }, /amount of a move is -1/],
  [{ day: 1, set: { k: "A" } }, /"A"/],
])("refuses %j", (change, cause) =>
  expect(problemsOf(() => simulate(decay, { changes: [change] }))).toMatchObject([
    { message: expect.stringMatching(cause) },
  ]),
);
