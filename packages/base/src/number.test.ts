import { expect, it } from "vitest";
import { formatNumber, formatPercent } from "./number";

it.each([
  [18_558_735.46, "18.6 M"],
  [155_872, "156,000"],
  [999_999, "1 M"],
  [-0.35016, "-0.35"],
  [1.4e-6, "1.4e-6"],
  [0.1 + 0.2 - 0.3, "0"],
  [1000.1 + 1000.2 - 2000.3, "0"],
  [5.551e-17, "5.55e-17"],
  [Number.NaN, "–"],
])("writes %d as %s", (value, text) => expect(formatNumber(value)).toBe(text));

it("never rounds a share to all or nothing", () => {
  expect([0.9999, 1, 0.62, 1e-6].map(formatPercent)).toEqual(["99.9%", "100%", "62%", "<0.01%"]);
});
