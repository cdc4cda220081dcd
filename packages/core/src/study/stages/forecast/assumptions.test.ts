import { addDays, range } from "@wabah/base";
import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

const model = defineModel({
  name: "sir",
  compartments: { S: 1e8, I: { initial: 1, infected: true }, R: 0 },
  parameters: { beta: 0.5, gamma: 0.3, reporting: 0.5, delay: 0 },
  definitions: { cases: "reporting * beta * S * I / 1e8" },
  flows: [
    { from: "S", to: "I", rate: "beta * S * I / 1e8" },
    { from: "I", to: "R", rate: "gamma * I" },
  ],
});

const WEEKLY = 700;
const table = ["date,Kasus", ...range(12).map((week) => `${addDays("2024-01-07", 7 * week)},${WEEKLY}`)].join("\n");

function run(keys) {
  const fit = { observe: [{ model: "new(cases)", column: "Kasus" }], drift: ["beta"] };
  const outcomes = { reported: "total(cases)" };
  const study = { name: "level", model, data: { file: "table" }, days: "last + 28", fit, outcomes, ...keys };
  return runStudy(defineStudy(study, { table }));
}

it("keeps level counts level, whichever assumption a sensitivity analysis moves", () => {
  const vary = { gamma: { uniform: [0.2, 0.4] }, reporting: { uniform: [0.25, 0.75] } };
  const { summary, scenarios } = run({ vary, sensitivity: { tornado: {} } });
  const { gamma, reporting } = summary.sensitivity.tornado.reported;
  for (const end of [gamma.low, gamma.high, reporting.low, reporting.high])
    expect(end / (4 * WEEKLY)).toBeCloseTo(1, 1);
  expect(gamma.baseline / scenarios[0].outcomes.reported).toBeCloseTo(1, 5);
});

it("has as many ill as a level count needs, for each length of illness", () => {
  const outcomes = { ill: "initial(I)", spread: "initial(Rt)" };
  const { summary } = run({ outcomes, vary: { gamma: { uniform: [0.05, 0.6] } }, sensitivity: { tornado: {} } });
  const { ill, spread } = summary.sensitivity.tornado;
  const daily = WEEKLY / 7 / 0.5;
  expect((ill.gamma.low * ill.gamma.from) / daily).toBeCloseTo(1, 1);
  expect((ill.gamma.high * ill.gamma.to) / daily).toBeCloseTo(1, 1);
  for (const rt of [spread.gamma.low, spread.gamma.high]) expect(rt).toBeCloseTo(1, 1);
});

it("names no multiple of the drift among the inputs of a draw that fails", () => {
  const { warnings } = run({
    vary: { delay: { uniform: [-7, 7] } },
    uncertainty: { samples: 4 },
    scenarios: [{ name: "late", changes: [{ day: "last + delay", set: { gamma: 0.4 } }] }],
  }).summary;
  const { message } = warnings.find(({ code }) => code === "failed-samples");
  expect(message).toContain("delay = ");
  expect(message).not.toContain("~");
});

it("lists a scenario's value over an input from the end of the data, where it begins to act", () => {
  const { scenarios } = run({
    inputs: { gamma: `0.3 * [Kasus] / ${WEEKLY}` },
    scenarios: [
      { name: "set", set: { gamma: 0.4 } },
      { name: "change", changes: [{ day: "last", set: { gamma: 0.4 } }] },
    ],
  });
  const [set, change] = scenarios.map(({ changes }) => changes.find(({ span }) => !span).day);
  expect([set, change]).toEqual([12 * 7, 12 * 7]);
  expect(scenarios[0].outcomes.reported / scenarios[1].outcomes.reported).toBeCloseTo(1, 5);
});
