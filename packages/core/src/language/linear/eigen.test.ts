import { expect, it } from "vitest";
import { expectClose } from "../../../test-support";
import { spectralRadius } from "./eigen";

it.each([
  ["regions that barely mix", 2, 1e-6, 1e-7, 1.999],
  ["a host and its vector", 0, 4e3, 1e-3, 0],
  ["a type that infects no other", 1, 5, 0, 3],
  ["strains apart", 2, 0, 0, 2.5],
])("the spectral radius of %s is the greater root of their quadratic", (_, a, b, c, d) => {
  const root = (a + d + Math.sqrt((a - d) ** 2 + 4 * b * c)) / 2;
  expectClose(
    spectralRadius([
      [a, b],
      [c, d],
    ]),
    root,
    1e-13,
  );
});

it("a matrix of zeros has a spectral radius of 0", () =>
  expect(
    spectralRadius([
      [0, 0],
      [0, 0],
    ]),
  ).toBe(0));
