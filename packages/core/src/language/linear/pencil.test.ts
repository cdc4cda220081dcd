import { range } from "@wabah/base";
import { expect, it } from "vitest";
import { expectClose } from "../../../test-support";
import { pencilRadius } from "./pencil";
import { sparseOf } from "./sparse";

const size = 40;
const matrix = (entry) => range(size).map((i) => sparseOf(range(size).map((j) => entry(i, j))));
const V = matrix((i, j) => (i === j ? 0.5 : 0));

it("finds the radius of a chain of groups, whose eigenvalues crowd together", () => {
  const F = matrix((i, j) => [1, 0.1][Math.abs(i - j)] ?? 0);
  expectClose(pencilRadius(F, V), 2 * (1 + 0.2 * Math.cos(Math.PI / (size + 1))), 1e-12);
});

it("finds it for groups that never meet", () => {
  expectClose(
    pencilRadius(
      matrix((i, j) => (i === j ? i : 0)),
      V,
    ),
    78,
    1e-12,
  );
});

it("declines a matrix with a negative entry", () =>
  expect(
    pencilRadius(
      matrix((i, j) => i - j),
      V,
    ),
  ).toBeUndefined());
