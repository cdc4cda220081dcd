import { expect, it } from "vitest";
import { foundOutbreak } from "./outbreak";

/** Runs in order of size, from pairs of a size and how many runs have it. */
const runs = (...pairs) => Float64Array.from(pairs.flatMap(([size, count]) => Array(count).fill(size)));
const unchecked = runs([0, 300], [1, 70], [2, 30], [4, 20], [8, 10], [14, 4], [320, 566]);
// A response at the third case ends most chains there.
const stopped = runs([0, 400], [1, 60], [3, 250], [5, 100]);
const leaking = runs([0, 400], [1, 60], [3, 250], [5, 30], [120, 260]);

it.each([
  ["beside a scenario that takes off", [unchecked, stopped]],
  ["where others escape it", [leaking]],
])("takes the chains that a response cuts short for no outbreak, %s", (_, sizes) => {
  const { basis, above, undercounted } = foundOutbreak(sizes, 1, [370, 370]);
  expect(basis).toBe("humps");
  expect(undercounted).toBeUndefined();
  expect(above).toBeGreaterThanOrEqual(5);
  expect(above).toBeLessThan(120);
});

it("counts no scenario's chains that died out, however small another's outbreaks are", () => {
  const slow = runs([0, 400], [1, 100], [3, 60], [5, 40], [8, 30], [14, 25], [20, 15], [30, 5], [2900, 325]);
  const checked = runs([0, 400], [1, 100], [3, 60], [5, 20], [8, 60], [14, 200], [20, 160]);
  const { above, undercounted } = foundOutbreak([slow, checked], 1, [5000, 5000]);
  expect(undercounted).toEqual([1]);
  expect(above).toBeGreaterThanOrEqual(20);
  expect(above).toBeLessThan(2900);
});

it("takes a few cases for an outbreak where they are most of the people", () => {
  expect(foundOutbreak([runs([0, 400], [1, 20], [5, 200])], 1, [6])).toEqual({ basis: "humps", above: 2 });
});

it("misses no outbreak in a scenario whose chains of up to ten cases go uncounted", () => {
  const slow = runs([0, 400], [1, 100], [3, 40], [5, 30], [8, 20], [2900, 410]);
  const halved = runs([0, 400], [1, 60], [6, 100], [8, 100], [14, 200], [60, 140]);
  const { above, undercounted } = foundOutbreak([slow, halved], 1, [5000, 5000]);
  expect(above).toBeGreaterThanOrEqual(6);
  expect(undercounted).toBeUndefined();
});
