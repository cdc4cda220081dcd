import { expect, it } from "vitest";
import { joinedMoments, momentsOf, summaryOf } from "./summary";

it("gives the mean and the sample's deviation of the values that there are", () => {
  const { q50, mean, sd } = summaryOf(Float64Array.of(2, 4, Number.NaN, 9));
  expect([q50, mean, sd]).toEqual([4, 5, Math.sqrt(13)]);
  expect(summaryOf(Float64Array.of(Number.NaN))).toMatchObject({ q50: null, mean: null, sd: null });
  expect(summaryOf(new Float64Array(7).fill(0.1))).toMatchObject({ mean: 0.1, sd: 0 });
});

it("joins the moments of two parts into those of the whole, however far from zero", () => {
  const parts = [[1, 2], [], [3, 4, 5]].map((part) => momentsOf(Float64Array.from(part, (value) => 1e9 + value)));
  expect(parts.reduce(joinedMoments)).toEqual({ count: 5, mean: 1e9 + 3, squares: 10 });
});
