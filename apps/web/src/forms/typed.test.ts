import { expect, it } from "vitest";
import { shownExpression, typedExpression } from "./typed";

it.each([
  ["en", "N + 50,000", "N + 50000"],
  ["en", "0,5 * beta", "0.5 * beta"],
  ["en", "1.250 * beta", "1.250 * beta"],
  ["en", "max(1,200)", "max(1,200)"],
  ["id", "N + 50.000", "N + 50000"],
  ["id", "peak <= 5.000.000", "peak <= 5000000"],
  ["id", "r0() < 0,9", "r0() < 0.9"],
  ["id", "days_above(I,5.000) < (1,5 + gamma1)", "days_above(I,5000) < (1.5 + gamma1)"],
  ["id", "0.001 * 2024-02-05", "0.001 * 2024-02-05"],
])("in %s, %s is %s", (language, typed, meant) => expect(typedExpression(typed, language)).toBe(meant));

it("shows an expression so that typing it again changes no number", () =>
  expect(typedExpression(shownExpression("1.125 * beta", "id"), "id")).toBe("1.1250 * beta"));
