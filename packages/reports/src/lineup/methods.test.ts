import { ENGLISH } from "@wabah/base";
import { defineModel, defineStudy, runStudy } from "@wabah/core";
import { expect, it } from "vitest";
import { inputView } from "../views/inputs";
import { checkedLineup } from "./entrants";

const model = defineModel({ name: "m", compartments: { X: 1 }, parameters: { k: 2 }, equations: { X: "k" }, days: 2 });
const USUAL = { outcomes: { end: "final(X)" }, vary: { k: { uniform: [1, 3] } }, uncertainty: { samples: 8 } };

function compared(change) {
  const runs = [USUAL, { ...USUAL, ...change }].map((spec, id) => {
    const study = defineStudy({ name: "s", model, ...spec });
    return {
      id,
      engine: "1",
      seed: study.seed,
      studyDocument: JSON.stringify(spec),
      findings: runStudy(study),
    } as never;
  });
  return checkedLineup(runs, {});
}

it.each([
  [{ seed: 7 }, "seed", ["1", "7"]],
  [{ uncertainty: { samples: 16 }, scenarios: [{ name: "a" }, { name: "b" }] }, "uncertainty", [8, 16, 16]],
  [{ sensitivity: { prcc: { samples: 32 } } }, "sensitivity", [null, expect.stringMatching(/ 32$/)]],
  [
    { targets: [{ name: "t", adjust: "k", within: [0, 4], until: "end <= 3" }] },
    "targets",
    [null, "k [0, 4]: end <= 3"],
  ],
])("shows that runs differ in %j", (change, name, values) => {
  expect(compared(change).inputs).toMatchObject([{ name, values }]);
});

it("calls the inputs of two runs the same only if their files are", () => {
  const said = (change) =>
    JSON.stringify(inputView.ofLineup(compared(change), { locale: ENGLISH, mostRows: 9, mostGroups: 9 }));
  expect(said({})).toContain("the same inputs");
  expect(said({ series: { twice: "2 * X" } })).toContain("different files");
});
