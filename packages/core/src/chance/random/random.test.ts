import { range } from "@wabah/base";
import { expect, it } from "vitest";
import { expectClose } from "../../../test-support";
import { exp, log, logFactorial } from "./elementary";
import { poisson } from "./poisson";
import { nextWord, restart, waiting } from "./stream";

const DRAWS = 200_000;

function streamOf(seed, index = 0) {
  const stream = new Int32Array(4);
  restart(stream, seed, index);
  return stream;
}

/** Pearson's statistic in standard deviations, over the cells that expect ten or more. */
function misfit(counts, chances) {
  const cells = chances.flatMap((chance, at) => (chance * DRAWS < 10 ? [] : [[counts[at] ?? 0, chance * DRAWS]]));
  const statistic = cells.reduce((total, [seen, due]) => total + (seen - due) ** 2 / due, 0);
  return (statistic - cells.length) / Math.sqrt(2 * cells.length);
}

function tallied(draw) {
  const counts = [];
  for (let n = 0; n < DRAWS; n++) {
    const cell = draw();
    counts[cell] = (counts[cell] ?? 0) + 1;
  }
  return counts;
}

it("steps as xoshiro128++ does", () => {
  // From (1, 2, 3, 4): rotl(1 + 4, 7) + 1, and then the same of the state (7, 0, 1026, 12288).
  const stream = Int32Array.of(1, 2, 3, 4);
  expect([nextWord(stream), nextWord(stream)]).toEqual([641, 1573767]);
});

it("has its own logarithm and exponential, which agree with the engine's", () => {
  for (const x of [1e-300, 0.003, Math.SQRT1_2, 0.99999, 1.41, 1.42, 77, 3e18]) expectClose(log(x), Math.log(x), 1e-15);
  for (const x of [-600, -7.7, -0.35, 1e-9, 12]) expectClose(exp(x), Math.exp(x), 1e-15);
  for (const k of [3, 17, 18, 170])
    expectClose(logFactorial(k), Math.log(range(k).reduce((all, n) => all * (n + 1), 1)), 1e-13);
});

it("draws waiting times that are exponential, far into the tail", () => {
  const stream = streamOf(1);
  const counts = tallied(() => Math.floor(8 * waiting(stream)));
  const chances = range(100).map((cell) => Math.exp(-cell / 8) - Math.exp(-(cell + 1) / 8));
  expect(misfit(counts, chances)).toBeLessThan(3);
  const beyond = counts.slice(64).reduce((total, count) => total + count, 0);
  expect(Math.abs(beyond - DRAWS * Math.exp(-8))).toBeLessThan(3 * Math.sqrt(DRAWS * Math.exp(-8)));
});

it("begins the streams of neighbouring runs as if at random", () => {
  let index = 0;
  const counts = tallied(() => 16 * (nextWord(streamOf(1, index)) >>> 28) + (nextWord(streamOf(1, ++index)) >>> 28));
  expect(misfit(counts, new Array(256).fill(1 / 256))).toBeLessThan(3);
});

it.each([0.05, 3, 9.9, 10, 47, 500])("draws Poisson counts with a mean of %d", (mean) => {
  const stream = streamOf(2);
  const chances = [Math.exp(-mean)];
  for (let k = 1; k < 2 * mean + 30; k++) chances.push((chances[k - 1] * mean) / k);
  expect(
    misfit(
      tallied(() => poisson(stream, mean)),
      chances,
    ),
  ).toBeLessThan(3);
});
