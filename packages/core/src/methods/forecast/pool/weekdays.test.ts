import { range } from "@wabah/base";
import { expect, it } from "vitest";
import { weekdayFactors, weeklyTotals } from "./weekdays";

function factorsOf(week, weeks) {
  const counts = Float64Array.from(range(7 * weeks), (row) => week[row % 7]);
  return weekdayFactors(counts, weeklyTotals(counts)).at(-1);
}

it("takes weekdays to be alike until their counts differ by more than chance", () => {
  const week = [1, 0, 2, 1, 2, 1, 2];
  // Pearson's chi-square, on 6 degrees of freedom, grows by 2.7 with each week.
  expect(factorsOf(week, 3)).toEqual(range(7).map(() => 1));
  for (const [day, factor] of factorsOf(week, 52).entries()) expect(factor).toBeCloseTo((7 * week[day]) / 9, 1);
});

it("keeps a day on which a small office is closed", () => {
  expect(factorsOf([6, 6, 6, 6, 6, 6, 0], 10)[6]).toBeLessThan(0.1);
});
