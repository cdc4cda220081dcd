import { expect, it } from "vitest";
import { expectClose, problemsOf } from "../../test-support";
import { defineStudy } from "../api/study";
import { defineModel } from "../model/check";
import { runStudy } from "../study/run";
import { simulate } from "./simulate";

const model = defineModel({
  name: "chain",
  days: 30,
  compartments: { A: 1000, B: 0, C: 0 },
  parameters: { k: 0.1 },
  flows: [
    { name: "onsets", from: "A", to: "B", rate: "k * A" },
    { name: "ends", from: "B", to: "C", rate: "0.2 * B" },
  ],
});
const movedBetween = (from, to) => 1000 * (Math.exp(-0.1 * from) - Math.exp(-0.1 * to));

it("counts what a flow moved since the previous output point, or what entered some compartments", () => {
  const series = {
    weekly: "new(onsets)",
    entered: "new(B)",
    either: "new(B + C)",
    seen: "if(t >= 14, 0.5, 1) * weekly",
  };
  const result = simulate(model, { step: 7, series });
  for (const [index, day] of result.time.entries()) {
    const expected = movedBetween(result.time[index - 1] ?? 0, day);
    for (const name of ["weekly", "entered", "either"]) expectClose(result.series[name][index], expected, 1e-7);
    expectClose(result.series.seen[index], (day >= 14 ? 0.5 : 1) * expected, 1e-7);
  }
});

it.each(["euler", "rk4"])("counts what the steps of %s moved, also where a change splits one", (solver) => {
  const changes = [{ day: 3.3, set: { k: 0.3 } }];
  const { series } = simulate(model, { solver, step: 2, changes, series: { moved: "new(onsets)" } });
  for (let index = 1; index < series.A.length; index++)
    expectClose(series.moved[index], series.A[index - 1] - series.A[index], 1e-13);
});

it("takes measures of a count at the output points", () => {
  const outcomes = {
    most: "peak(weekly)",
    when: "peak_day(new(onsets))",
    all: "total(weekly)",
    last: "final(weekly)",
    second: "at(new(onsets / initial(A)), 14)",
    busy: "days_above(weekly, 200)",
    quiet: "first_day(weekly < 200)",
  };
  const found = simulate(model, { step: 7, series: { weekly: "new(onsets)" }, outcomes }).outcomes;
  const expected = [
    movedBetween(0, 7),
    7,
    movedBetween(0, 30),
    movedBetween(28, 30),
    movedBetween(7, 14) / 1000,
    14,
    21,
  ];
  for (const [index, value] of Object.values(found).entries()) expectClose(value, expected[index], 1e-7);
});

it("gives a count its bands", () => {
  const study = { name: "bands", model, series: { daily: "new(onsets)" }, uncertainty: { samples: 4 } };
  const { bands } = runStudy(defineStudy({ ...study, vary: { k: { uniform: [0.099999, 0.100001] } } }));
  expectClose(bands.find(({ series }) => series === "daily").quantiles[2][5], movedBetween(4, 5), 1e-4);
});

it("refuses a count as an outcome by itself", () =>
  expect(problemsOf(() => simulate(model, { outcomes: { x: "new(onsets)" } }))[0].code).toBe("unknown-function"));
