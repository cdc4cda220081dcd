import { range, uniformStream } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { normalQuantile } from "../probability/distribution";
import { deviation, mean } from "../probability/statistics";
import { sampleChain } from "./chain";
import { effectiveSizes, rHat } from "./diagnostics";

/** Chains with a variance of 1 whose neighbouring draws have the correlation `rho`. */
function autoregressive(rho, length = 4000) {
  const random = uniformStream(7);
  return range(4).map(() => {
    let value = normalQuantile(random());
    return Float64Array.from({ length }, () => {
      value = rho * value + Math.sqrt(1 - rho ** 2) * normalQuantile(random());
      return value;
    });
  });
}

describe("diagnostics", () => {
  it.each([0, 0.5, 0.8, -0.3])("an AR(1) chain of %d is worth (1 - rho) / (1 + rho) of its draws", (rho) => {
    const chains = autoregressive(rho);
    expect(effectiveSizes(chains).bulk / ((16_000 * (1 - rho)) / (1 + rho))).toBeCloseTo(1, 0.6);
    expect(rHat(chains)).toBeLessThan(1.01);
  });

  it("a chain that says each draw four times is worth a quarter, in the tails too", () => {
    const { bulk, tail } = effectiveSizes(autoregressive(0).map((chain) => chain.map((_, at) => chain[at >> 2])));
    expect(bulk / 4000).toBeCloseTo(1, 0.6);
    expect(tail / 4000).toBeCloseTo(1, 0.6);
  });

  it("go by ranks, so tails with no variance change nothing", () => {
    const chains = autoregressive(0.5, 500);
    expect(effectiveSizes(chains.map((chain) => chain.map((x) => Math.exp(x ** 3))))).toEqual(effectiveSizes(chains));
  });

  it("R-hat is the root of the whole variance over that within chains", () => {
    const shifted = autoregressive(0).map((chain, at) => chain.map((x) => x + (at % 2 ? 0.5 : -0.5)));
    expect(rHat(shifted)).toBeCloseTo(Math.sqrt(1 + (0.25 * 8) / 7), 1.7);
  });

  it.each([
    ["one chain is narrower", (x, _, chain) => (chain === 0 ? x / 3 : x)],
    ["all drift alike", (x, at) => x + at / 250],
  ])("R-hat sees that %s", (_, spoil) => {
    const chains = autoregressive(0, 500).map((chain, number) => chain.map((x, at) => spoil(x, at, number)));
    expect(rHat(chains)).toBeGreaterThan(1.05);
  });
});

it("a chain covers a bent ridge that is thousands of times as long as it is wide, from end to end of the cube", () => {
  // x is uniform, and y normal round a curve with a width that shrinks along it.
  const curve = (x) => 0.2 + 0.15 * Math.log1p(Math.exp(6 * (x - 0.5)));
  const width = (x) => 2e-4 * Math.exp(-2 * x);
  const score = ([x, y]) => (y - curve(x)) / width(x);
  const density = { together: 4, logAt: (points) => points.map((p) => -(score(p) ** 2) / 2 - Math.log(width(p[0]))) };
  const covariance = [
    [1e-4, 0],
    [0, 1e-4],
  ];
  const start = { point: [0.5, curve(0.5)], covariance };
  const draws = sampleChain(density, start, { draws: 1000, mostThinning: 32 }, uniformStream(1));
  const [along, across] = [([x]) => x, score].map((read) => Float64Array.from(draws, read));
  expect(mean(along)).toBeCloseTo(0.5, 1.1);
  expect(deviation(along)).toBeCloseTo(Math.sqrt(1 / 12), 1.4);
  expect(deviation(across)).toBeCloseTo(1, 0.7);
  expect(effectiveSizes([along]).bulk).toBeGreaterThan(500);
});
