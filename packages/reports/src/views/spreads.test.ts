import { ENGLISH } from "@wabah/base";
import { defineModel, defineStudy, runStudy } from "@wabah/core";
import { expect, it } from "vitest";
import { entrantsOf, lineUp } from "../lineup/entrants";
import { briefOf } from "../report/brief";
import { blocksOf } from "../result";

const model = defineModel({
  name: "arrivals",
  days: 1,
  compartments: { X: 0 },
  parameters: { k: 1 },
  flows: [{ to: "X", rate: "k" }],
  outcomes: { some: "final(X) > 0", size: "final(X)" },
});

function lineupOf(keys) {
  const runs = [{ id: 1, findings: runStudy(defineStudy({ name: "s", model, ...keys })) }];
  return lineUp(runs, entrantsOf(runs, ENGLISH), {}, ENGLISH);
}

it("gives a condition's chance on a report's first page, and not its median of 0 or 1", () => {
  const table = briefOf(lineupOf({ stochastic: { runs: 400 } }), [], ENGLISH).find(({ kind }) => kind === "table");
  const [, percent] = table.rows[0][1].match(/^in (\d+)% of the runs$/);
  // Three standard errors.
  expect(Math.abs(percent / 100 - (1 - Math.exp(-1)))).toBeLessThan(0.075);
});

it("says that a tornado holds the other inputs as in the scenario that it explains", () => {
  const lineup = lineupOf({
    scenarios: [{ name: "usual" }, { name: "other", set: { X: 5 } }],
    vary: { k: { uniform: [1, 2] } },
    sensitivity: { tornado: {}, scenario: "other" },
  });
  const { lead } = blocksOf(lineup, { locale: ENGLISH, mostRows: 9, mostGroups: 9 });
  expect(JSON.stringify(lead)).toContain("with the others as in that scenario");
});

const pageOf = (lineup) => JSON.stringify(blocksOf(lineup, { locale: ENGLISH, mostRows: 9, mostGroups: 9 }));
const drawn = { vary: { k: { uniform: [1, 2] } }, uncertainty: { samples: 8 } };

it("says that the figures without chance have none of the draws", () => {
  expect(pageOf(lineupOf({ ...drawn, stochastic: { runs: 8 } }))).toContain("none of the draws");
  expect(pageOf(lineupOf({ stochastic: { runs: 8 } }))).not.toContain("none of the draws");
});

it("leaves the solver's noise out of a paired difference", () => {
  const besides = (X) => pageOf(lineupOf({ ...drawn, scenarios: [{ name: "a" }, { name: "b", set: { X } }] }));
  expect(besides(1.1e-8)).not.toMatch(/\)","1\.1e-8"/);
  expect(besides(1.1e-5)).toMatch(/\)","1\.1e-5"/);
});

it("says why a paired range by chance spans zero, and only where one does", () => {
  const outbreak = defineModel({
    name: "outbreak",
    days: 30,
    compartments: { S: 50, I: 1, R: 0 },
    parameters: { k: 2 },
    flows: [
      { from: "S", to: "I", rate: "k * S * I / 50" },
      { from: "I", to: "R", rate: "I" },
    ],
    outcomes: { size: "final(R)" },
  });
  const against = (set, keys) => pageOf(lineupOf({ ...keys, scenarios: [{ name: "a" }, { name: "b", set }] }));
  const stochastic = { runs: 200 };
  const vaccine = { name: "b", changes: [{ day: 0, move: { from: "S", amount: 10.5 } }] };
  expect(pageOf(lineupOf({ model: outbreak, stochastic, scenarios: [{ name: "a" }, vaccine] }))).toContain(
    "their own luck",
  );
  expect(against({ X: 5 }, { stochastic })).not.toContain("their own luck");
  expect(against({ k: 1.5 }, drawn)).not.toContain("their own luck");
});

it("gives a condition's share of the draws, and no paired difference of a comparison", () => {
  const outcomes = { large: "size > 1.75", more: "size - baseline(size)" };
  const page = pageOf(lineupOf({ ...drawn, outcomes, scenarios: [{ name: "a" }, { name: "b", set: { X: 0.25 } }] }));
  expect(page).toContain('"in 50% of the draws","+25 percentage points"');
  expect(page).toContain('"more","0.25","–"');
});
