import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

// From 1 in a million, an outbreak peaks near day ln(1e6) / (beta - 0.1): 35 as it is, and 140 with beta at 0.2.
const model = defineModel({
  name: "sir",
  compartments: { S: 1, I: { initial: 1e-6, infected: true }, R: 0 },
  parameters: { beta: 0.5 },
  flows: [
    { from: "S", to: "I", rate: "beta * S * I" },
    { from: "I", to: "R", rate: "0.1 * I" },
  ],
  outcomes: { cases: "final(R)" },
});
const beside = (scenario) => ({ scenarios: [{ name: "as it is" }, { name: "slow", ...scenario }] });
const target = (until) => ({ targets: [{ name: "slow", adjust: "beta", within: [0, 1], until }] });
const slow = beside({ set: { beta: 0.2 } });

it.each([
  ["a scenario", 100, slow, ["put-off"]],
  ["a second wave", 120, beside({ changes: [{ day: 25, until: 110, set: { beta: 0 } }] }), ["put-off"]],
  [
    "a plan",
    100,
    { optimise: [{ name: "slow", minimise: "cases", adjust: { beta: [0.2, 0.5] }, starts: 1 }] },
    ["put-off"],
  ],
  ["a target on a total", 100, target("cases < 0.01"), ["put-off"]],
  ["a target on a peak", 100, target("peak(I) < 0.01"), ["peak-at-end"]],
  [
    "a slow drift after the outbreak",
    120,
    beside({
      changes: [
        { day: 25, set: { beta: 0 } },
        { day: 90, set: { beta: 0.12 } },
      ],
    }),
    [],
  ],
  ["an outbreak that is over", 400, slow, []],
  ["an outbreak that is prevented", 100, beside({ set: { beta: 0.05 } }), []],
  ["a study that ends before the baseline's peak", 20, slow, []],
])("says whether the outbreak is only put off, for %s", (_, days, keys, codes) => {
  const { warnings } = runStudy(defineStudy({ name: "s", model, days, ...keys })).summary;
  expect(warnings.map(({ code }) => code)).toEqual(codes);
  for (const { message } of warnings) expect(message).toContain('"slow"');
});

it("does not take a return to the endemic level for an outbreak put off", () => {
  // With no immunity, fewer infected now never means more later.
  const sis = defineModel({
    name: "sis",
    compartments: { S: 0.5, I: { initial: 0.5, infected: true } },
    parameters: { beta: 0.2 },
    flows: [
      { from: "S", to: "I", rate: "beta * S * I" },
      { from: "I", to: "S", rate: "0.1 * I" },
    ],
    outcomes: { ill: "total(I)" },
  });
  const paused = beside({ changes: [{ day: 0, until: 40, set: { beta: 0 } }] });
  expect(runStudy(defineStudy({ name: "s", model: sis, days: 70, ...paused })).summary.warnings).toEqual([]);
});
