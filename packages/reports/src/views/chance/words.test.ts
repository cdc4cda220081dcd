import { ENGLISH } from "@wabah/base";
import { expect, it } from "vitest";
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
