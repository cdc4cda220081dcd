import { ENGLISH } from "@wabah/base";
import { expect, it } from "vitest";
import { chanceView } from "./view";
import { outbreakHeadline, ruleNote } from "./words";

it("gives an outbreak's size as infections, of which a model's cases may be a part", () => {
  const baseline = { name: "as now", outbreak: { chance: 0.5, size: { "q2.5": 20, q50: 100, "q97.5": 200 } } };
  expect(outbreakHeadline({ stochastic: { runs: 100 } }, baseline, [baseline], ENGLISH)).toBe(
    "50% chance of an outbreak, of about 100 infections (20 to 200)",
  );
});

it("writes one infection in the singular", () => {
  const baseline = { name: "Closed", outbreak: { chance: 0.5, size: { "q2.5": 1, q50: 1.2, "q97.5": 3 } } };
  expect(outbreakHeadline({ stochastic: { runs: 100 } }, baseline, [baseline, { ...baseline }], ENGLISH)).toBe(
    "50% chance of an outbreak, of about 1 infection (1 to 3). Closed: 50%, of about 1 infection",
  );
});

it("does not say that a number lies between the humps where it cuts into one", () => {
  const noteOf = (undercounted) =>
    ruleNote(
      { stochastic: { outbreak: { basis: "humps", above: 50, undercounted } }, outcomes: [], days: 90 },
      ENGLISH,
    );
  expect(noteOf()).toContain("lies between");
  expect(noteOf([1])).toContain("are not counted");
});

it.each([
  [[1], undefined, "20% chance of an outbreak. Village: 30%. In “class”,"],
  [[0], undefined, "Class: No outbreak in 50 runs. Village: 30%. In “town”,"],
  [[1], {}, "The chance of an outbreak goes from 20% (town) to 30% (village). In “class”,"],
  [[1, 2], {}, "The chance of an outbreak is 20% (town). In “class” and 1 more,"],
  [[0, 1, 2], undefined, "In “town” and 2 more,"],
])("keeps the chances of the undercounted %j out of the headline", (undercounted, sweep, opening) => {
  const summary = { sweep, stochastic: { runs: 50, outbreak: { undercounted } } };
  const scenarios = Object.entries({ town: 0.2, class: 0, village: 0.3 }).map(([name, chance]) => ({
    name,
    outbreak: { chance, size: {} },
  }));
  expect(chanceView.headline({ summary, scenarios }, ENGLISH)).toBe(
    `${opening} outbreaks can be too small to be counted`,
  );
});
