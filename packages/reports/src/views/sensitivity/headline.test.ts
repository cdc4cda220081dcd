import { defineModel, defineStudy, runStudy } from "@wabah/core";
import { expect, it } from "vitest";
import { headlinesOf } from "../../result";

// Beds are in proportion to k as things are, and to m with the ward shut, so one input explains all in each.
const model = defineModel({
  name: "ward",
  compartments: { X: 0 },
  parameters: { k: 1, m: 1, open: 1 },
  equations: { X: "open * k + (1 - open) * m" },
  outcomes: { beds: "final(X)" },
  days: 1,
});

const headlinesFor = (scenario) =>
  headlinesOf(
    runStudy(
      defineStudy({
        name: "beds",
        model,
        scenarios: [{ name: "as now" }, { name: "ward shut", set: { open: 0 } }],
        vary: { k: { uniform: [0, 2] }, m: { uniform: [0, 2] } },
        sensitivity: { scenario, sobol: { samples: 4096 } },
      }),
    ),
  );

it("names the scenario that a sensitivity headline explains", () => {
  expect(headlinesFor("ward shut")).toEqual({
    en: expect.stringMatching(/^m matters most for beds: .* of the variation in the scenario “ward shut”$/),
    id: expect.stringMatching(/^m paling berpengaruh pada beds: .* dari keragaman pada skenario “ward shut”$/),
  });
});

it.each([undefined, "as now"])("names none for the baseline, given as %s", (scenario) => {
  expect(headlinesFor(scenario).en).toMatch(/^k matters most for beds: .* of the variation$/);
});
