import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

it("does not list a probe as a fault because some other outcome has no value there", () => {
  const { summary } = runStudy(
    defineStudy({
      name: "threshold",
      model: defineModel({
        name: "decay",
        days: 1,
        compartments: { I: 1 },
        parameters: { gamma: 1 },
        flows: [{ from: "I", rate: "gamma * I" }],
        outcomes: { halved: "first_day(I < 0.5)" },
      }),
      targets: [{ name: "most stay", adjust: "gamma", within: [0, 1], until: "final(I) > 0.9" }],
    }),
  );
  expect(summary.targets[0].value).toBeCloseTo(-Math.log(0.9), 6);
  expect(JSON.stringify(summary.samples)).not.toContain("no value");
});

it.each([
  [10, ['In "flat": I is still rising']],
  [100, []],
])("says whether a target is met only by putting the peak off past day %d", (days, starts) => {
  // I = a t exp(-k t) peaks on day 1 / k, and a = 100 k², so its height is 100 k / e.
  const model = defineModel({
    name: "wave",
    compartments: { E: "100 * k", I: 0 },
    parameters: { k: 0.5 },
    equations: { E: "-k * E", I: "k * E - k * I" },
    outcomes: { peak: "peak(I)", day: "peak_day(I)" },
  });
  const targets = [{ name: "flat", adjust: "k", within: [0, 1], until: "peak < 1" }];
  const { warnings } = runStudy(defineStudy({ name: "flat", model, days, targets })).summary;
  expect(warnings.map(({ message }) => message.split(" on the last")[0])).toEqual(starts);
});
