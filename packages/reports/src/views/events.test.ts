import { ENGLISH } from "@wabah/base";
import { defineModel, defineStudy, runStudy } from "@wabah/core";
import { expect, it } from "vitest";
import { entrantsOf, lineUp } from "../lineup/entrants";
import { blocksOf } from "../result";

it("dates an event by the day that it shows", () => {
  const model = defineModel({ name: "m", days: 11, compartments: { X: 0 }, flows: [{ to: "X", rate: 1 }] });
  const changes = [{ day: 9.9999, move: { to: "X", amount: 1 } }];
  const runs = [{ id: 1, findings: runStudy(defineStudy({ name: "s", model, start: "2024-01-01", changes })) }];
  const blocks = blocksOf(lineUp(runs, entrantsOf(runs, ENGLISH), {}, ENGLISH), {
    locale: ENGLISH,
    mostRows: 9,
    mostGroups: 9,
  });
  expect(JSON.stringify(blocks)).toContain("11 Jan 2024 (day 10)");
});

it("takes no rounding error for days in force", () => {
  const flows = [{ from: "I", rate: "k * I" }];
  const model = defineModel({ name: "m", days: 5, compartments: { I: 1 }, parameters: { k: 0.1 }, flows });
  const changes = [{ when: "I >= 1", until: "I < 1", set: { k: 0.2 } }];
  const runs = [{ id: 1, findings: runStudy(defineStudy({ name: "s", model, changes })) }];
  const reader = { locale: ENGLISH, mostRows: 9, mostGroups: 9 };
  const text = JSON.stringify(blocksOf(lineUp(runs, entrantsOf(runs, ENGLISH), {}, ENGLISH), reader));
  expect(text).toContain("starts once");
  expect(text).not.toContain("It is in force");
});
