import { uniformStream } from "@wabah/base";
import { expect, it } from "vitest";
import { climbOf, looksCumulative } from "./cumulative";

const rows = (count, valueOn) => Array.from({ length: count }, (_, row) => valueOn(row));
const summed = (counts, total = 0) => counts.map((count) => (total += count));
function poisson(mean, random) {
  let count = 0;
  const wait = () => -Math.log(random());
  for (let time = wait(); time < mean; time += wait()) count++;
  return count;
}

it.each([
  [25, 3, 0.2],
  [30, 100, 0.1],
  [60, 5, 0.03],
])(
  "tells %i Poisson counts that grow from %i at %d from their running total, nine times in ten",
  (count, first, rate) => {
    const outbreaks = rows(50, (seed) => {
      const random = uniformStream(seed);
      return rows(count, (day) => poisson(first * Math.exp(rate * day), random));
    });
    expect(outbreaks.filter((counts) => looksCumulative("cases", counts)).length).toBeLessThanOrEqual(5);
    expect(outbreaks.filter((counts) => looksCumulative("cases", summed(counts, 50))).length).toBeGreaterThanOrEqual(
      45,
    );
  },
);

const growth = rows(30, (day) => Math.round(10 * Math.exp(0.15 * day)));

it.each([
  ["cases", growth, "unclear"],
  ["cases", rows(30, (day) => 10 + 5 * day), "unclear"],
  ["Total kasus baru", growth, "unclear"],
  ["Kumulatif", growth, "total"],
  ["cases", summed(growth), "total"],
  ["cases", rows(60, (day) => 1000 / (1 + Math.exp((25 - day) / 4))), "total"],
  ["cases", [100, 110, 120, 130, 128, 150, 160, null, 180], "total"],
  ["Total", [5, 9, 2, 7, 1, 8], "counts"],
])("judges %s (%#)", (name, values, climb) => expect(climbOf(name, values)).toBe(climb));

it("does not overrule a name that says that the counts are new, however like a sum they start", () => {
  const climb = [22, 43, 80, 140, 240, 390, 600, 900, 1320, 1847];
  expect(["cases", "Kasus baru", "weekly cases"].map((name) => climbOf(name, climb))).toEqual([
    "total",
    "unclear",
    "unclear",
  ]);
});
