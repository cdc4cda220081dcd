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
