import { expect, it } from "vitest";
import { defineStudy } from "../../../api/study";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";

/** I settles at 1 - (0.1 + treated) / 0.3, and dies out once `treated` is 0.2. */
const model = defineModel({
  name: "sis",
  days: 1,
  compartments: { S: 0.99, I: { initial: 0.01, infected: true } },
  parameters: { treated: 0, seen: 1 },
  flows: [
    { from: "S", to: "I", rate: "0.3 * S * I" },
    { from: "I", to: "S", rate: "(0.1 + treated) * I" },
  ],
  outcomes: { level: "endemic(I)" },
});

it("counts an infection that dies out as none in the search for a plan", () => {
  const optimise = [
    { name: "least", minimise: "treated", keeping: "level <= 0.1", adjust: { treated: [0.25, 1] }, starts: 1 },
  ];
  const [{ set }] = runStudy(defineStudy({ name: "s", model, optimise })).summary.optima;
  expect(set).toEqual({ treated: 0.25 });
});

it("counts it as none in the draws of a target too", () => {
  const study = defineStudy(
    {
      name: "s",
      model,
      data: { file: "t" },
      fit: {
        method: "poisson",
        observe: [{ model: "1e4 * seen * I", column: "ill" }],
        estimate: { seen: [0.5, 2] },
        posterior: { samples: 100 },
        starts: 1,
      },
      set: { treated: 0.25 },
      uncertainty: { samples: 4 },
      targets: [{ name: "gone", adjust: "treated", within: [0, 1], until: "level <= 0" }],
    },
    { t: "date,ill\n2024-01-01,100\n2024-01-02,95\n" },
  );
  expect(runStudy(study).summary.targets[0].uncertainty).toMatchObject({ reached: 1, holds: 1 });
});
