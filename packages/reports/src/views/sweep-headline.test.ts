import { localeOf } from "@wabah/base";
import { expect, it } from "vitest";
import { sweepView } from "./sweep";

const summary = {
  outcomes: [{ name: "peak", kind: "level" }],
  model: { parameters: [], compartments: [] },
  sweep: { axes: [{ name: "nu", values: [1, 2] }], scenarios: ["none", "masks"] },
};

it.each([
  [[900, 800, 90, 10], "from 800 to 900 in the scenario “none”"],
  [[900, 900, 90, 10], "from 10 to 90 in the scenario “masks”"],
])("credits a sweep with nothing that a scenario does: %j", (peaks, words) => {
  const scenarios = peaks.map((peak) => ({ outcomes: { peak } }));
  expect(sweepView.headline({ summary, scenarios }, localeOf("en"))).toContain(words);
});
