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
