import { range, uniformAt } from "@wabah/base";
import { expect, it } from "vitest";
import { expectClose } from "../../../test-support";
import { irreducibleBlocks } from "./blocks";
import { eigenvalues } from "./eigen";
import { pencilRadius } from "./pencil";
import { sparseOf, timesVector } from "./sparse";
import { sparseSolver, vanishingSums } from "./sparse-lu";

const dense = (size, entry) => range(size).map((i) => range(size).map((j) => entry(i, j)));
const sparse = (size, entry) => dense(size, entry).map(sparseOf);
const diagonal = (size, value) => sparse(size, (i, j) => (i === j ? value : 0));
const noise = (i, j) => uniformAt(i, j);

it("finds the blocks of a chain too long for recursion, the last first", () => {
  const blocks = irreducibleBlocks(range(20_000).map((i) => (i === 19_999 ? [i - 2] : [i + 1])));
  expect([blocks.length, blocks[0], blocks.at(-1)]).toEqual([19_998, [19_997, 19_998, 19_999], [0]]);
});

it.each([
  ["scattered entries and no diagonal", (i, j) => (j === (i + 1) % 120 || noise(i, j) < 0.03 ? noise(j, i) + 0.5 : 0)],
  [
    "blocks that feed one another",
    (i, j) => (Math.floor(i / 10) === Math.floor(j / 10) ? noise(i, j) - 0.5 + 2 * +(i === j) : +(i === j + 10)),
  ],
  [
    "a singular ring with a total for a border",
    (i, j) => (i === 119 || j === 119 ? +(i !== j) : 1e-5 * (1 + noise(0, j)) * (+(i === (j + 1) % 119) - +(i === j))),
  ],
])("solves a system with %s", (_, entry) => {
  const rows = sparse(120, entry);
  const x = range(120).map((i) => 1 + noise(7, i));
  for (const [i, value] of sparseSolver(rows)(timesVector(rows, x)).entries()) expectClose(value, x[i], 1e-7);
});

it("has no solver for a matrix with an empty column", () =>
  expect(sparseSolver(sparse(70, (i, j) => (j === 9 ? 0 : noise(i, j))))).toBeUndefined());

it("finds the totals that a walk between two traps conserves: the chances of ending in each", () => {
  const isTrap = (j) => j === 0 || j === 80;
  const laws = vanishingSums(sparse(81, (i, j) => (isTrap(j) ? 0 : ([-0.6, 0.3][Math.abs(i - j)] ?? 0))));
  expect(laws).toHaveLength(2);
  for (const i of range(81)) {
    expectClose(laws[0][i], 1 - i / 80, 1e-12, 1);
    expectClose(laws[1][i], i / 80, 1e-12, 1);
  }
});

it("finds every eigenvalue of a one-way ring", () => {
  const found = eigenvalues(dense(41, (i, j) => (i === j ? -1 : +(i === (j + 1) % 41))));
  expect(found).toHaveLength(41);
  for (const angle of range(41).map((k) => (2 * Math.PI * k) / 41)) {
    const misses = found.map(({ re, im }) => Math.hypot(re + 1 - Math.cos(angle), im - Math.sin(angle)));
    expect(Math.min(...misses)).toBeLessThan(1e-13);
  }
});

// Ten ages that mix evenly have a radius of 1, and twelve places in a row one of `1 + 2 c cos(pi / 13)`.
const inRow = (coupling) => (i, j) => 0.1 * ([1, coupling][Math.abs(Math.floor(i / 10) - Math.floor(j / 10))] ?? 0);
it.each([
  ["places with nearly the same R0", inRow(1e-5), 1 + 2e-5 * Math.cos(Math.PI / 13)],
  ["hosts and vectors that take turns", (i, j) => (i < 60 === j < 60 ? 0 : (i < 60 ? 9 : 1) / 60), 3],
  ["equal places that infect only the next", (i, j) => 0.1 * ([1, 1][Math.floor(i / 10) - Math.floor(j / 10)] ?? 0), 1],
  ["types whose shares differ by twelve digits", (i, j) => 10 ** ((i - j) / 10) / 120, 1],
])("finds the radius for %s", (_, entry, radius) => {
  expectClose(pencilRadius(sparse(120, entry), diagonal(120, 0.25)), 4 * radius, 1e-10);
});
