import { ENGLISH } from "@wabah/base";
import { expect, it } from "vitest";
import { formatChange, formatDifference } from ".";

it("writes one day in the singular", () => {
  const later = (absolute) => formatDifference({ absolute, relative: 0.1 }, { kind: "day" }, ENGLISH);
  expect([1.002, 1.5].map(later)).toEqual(["+1 day", "+1.5 days"]);
  expect(formatChange({ day: 3, every: 1, for: 1, over: 1, set: { nu: "0" } }, ENGLISH)).toBe(
    "nu = 0 every day from day 3, for 1 day, ramped over 1 day",
  );
});
