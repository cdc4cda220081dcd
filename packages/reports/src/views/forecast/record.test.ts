import { ENGLISH } from "@wabah/base";
import { overallSkill } from "@wabah/core/workbench";
import { expect, it } from "vitest";
import { recordOf } from "./words";

const trackOf = (...records) =>
  records.map(([forecasts, skill], lead) => ({ horizon: lead + 1, forecasts, skill, cover50: 0.5, cover95: 1 }));

it("gives the verdict that the warning gives, whatever a horizon with a short record says", () => {
  const track = trackOf([9, 1.2], [8, 1], [7, 0.2]);
  expect(overallSkill(track)).toBeCloseTo(1.1, 12);
  expect(recordOf(track, ENGLISH)).toContain("no better");
});

it("judges by short records where there are no others", () => {
  expect(recordOf(trackOf([2, 0.5], [1, 1], [0, null]), ENGLISH)).toContain("25% less");
});
