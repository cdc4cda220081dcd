import { ENGLISH, range } from "@wabah/base";
import { expect, it } from "vitest";
import { sweepView } from "./sweep";

function heatMap(betas, gammas) {
  const axes = Object.entries({ beta: betas, gamma: gammas }).map(([name, values]) => ({ name, values }));
  const summary = {
    model: { parameters: axes, compartments: [] },
    outcomes: [{ name: "peak" }],
    sweep: { axes, scenarios: ["baseline"] },
  };
  const scenarios = betas.flatMap((beta) => gammas.map((gamma) => ({ r0: beta / gamma, outcomes: { peak: beta } })));
  return JSON.stringify(sweepView.ofRun({ summary, scenarios }, { locale: ENGLISH }));
}

it("draws a large sweep to its last values, and says that it leaves some out", () => {
  const betas = range(100).map((step) => step + 1);
  const map = heatMap(betas, [99.5, 200]);
  expect(map).toContain("The orange line is where R0 = 1. R0 runs from 0.005 to 1.01.");
  expect(map).toContain("160 of the 200 points");
});

it("draws all of a small one", () => expect(heatMap([1, 2], [4])).not.toContain("points"));

it.each([
  [[900, 800, 90, 10], "from 800 to 900 in the scenario “none”"],
  [[900, 900, 90, 10], "from 10 to 90 in the scenario “masks”"],
])("credits a sweep with nothing that a scenario does: %j", (peaks, words) => {
  const summary = {
    outcomes: [{ name: "peak", kind: "level" }],
    model: { parameters: [], compartments: [] },
    sweep: { axes: [{ name: "nu", values: [1, 2] }], scenarios: ["none", "masks"] },
  };
  const scenarios = peaks.map((peak) => ({ outcomes: { peak } }));
  expect(sweepView.headline({ summary, scenarios }, ENGLISH)).toContain(words);
});
