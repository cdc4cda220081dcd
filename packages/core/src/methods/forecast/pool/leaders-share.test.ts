import { range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { unlogged } from "./history";
import { predict } from "./predict";

const ROWS = 20;
const weekly = (countAt) => ({ counts: Float64Array.from(range(ROWS), (row) => Math.round(countAt(row))), days: 7 });
const deathsAfter = (cases, deaths) =>
  predict(weekly(deaths), 4, undefined, predict(weekly(cases), 4)).centres.map((ahead) => unlogged(ahead[ROWS - 1]));

describe("a few deaths beside many cases", () => {
  it("rise with the cases that are already counted", () => {
    const deaths = (row) => 7 * Math.exp(0.2 * (row - ROWS + 1));
    const ahead = deathsAfter((row) => 50 * deaths(row + 2), deaths);
    for (const lead of [0, 1]) expect(Math.abs(ahead[lead] / deaths(ROWS + lead) - 1)).toBeLessThan(0.15);
  });

  it("do not rise with a backlog of their own", () => {
    const deaths = (row) => (row === ROWS - 2 ? 60 : 2);
    expect(Math.max(...deathsAfter(() => 200, deaths))).toBeLessThan(3);
  });

  it("stay at none where there have been none", () => {
    const cases = (row) => 10 * 1.3 ** row;
    expect(Math.max(...deathsAfter(cases, () => 0))).toBeLessThan(0.5);
  });
});

it("keeps a steady column steady when a first column of next to none breaks out", () => {
  const outbreak = (row) => Math.max(1, 100 * (row - ROWS + 4));
  for (const median of deathsAfter(outbreak, () => 100)) expect(Math.abs(median - 100)).toBeLessThan(5);
});
