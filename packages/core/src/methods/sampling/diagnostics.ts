import { normalQuantile } from "../probability/distribution";
import { deviation, mean, quantiles } from "../probability/statistics";

// Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021), Rank-normalization, folding, and localization: an improved
// R-hat for assessing convergence of MCMC. Bayesian Analysis 16. The chains all have one length.

type Chains = readonly Float64Array[];

/** The greater of the rank-normalised split R-hats of the draws and of their distances from the median. */
export function rHat(chains: Chains): number {
  const [median] = quantiles(pooled(chains), [0.5]);
  const folded = chains.map((chain) => chain.map((value) => Math.abs(value - median)));
  return Math.max(
    ...[chains, folded].map((some) => {
      const { within, total } = variancesOf(normalScores(halves(some)));
      return Math.sqrt(total / within);
    }),
  );
}

/** How many independent draws these are worth: for their centre, and for the worse of their 5% and 95% quantiles. */
export function effectiveSizes(chains: Chains): { bulk: number; tail: number } {
  const split = halves(chains);
  const tails = quantiles(pooled(chains), [0.05, 0.95]).map((edge) =>
    effectiveSize(split.map((chain) => chain.map((value) => Number(value <= edge)))),
  );
  return { bulk: effectiveSize(normalScores(split)), tail: Math.min(...tails) };
}

export function pooled(chains: Chains): Float64Array {
  const all = new Float64Array(chains.length * chains[0].length);
  for (const [at, chain] of chains.entries()) all.set(chain, at * chain.length);
  return all;
}

/** A chain that drifts then disagrees with itself. */
function halves(chains: Chains): Chains {
  const half = chains[0].length >> 1;
  return chains.flatMap((chain) => [chain.subarray(0, half), chain.subarray(chain.length - half)]);
}

/** Equal draws share their ranks. */
function normalScores(chains: Chains): Chains {
  const sorted = pooled(chains).sort();
  const scores = new Map<number, number>();
  for (let first = 0, end = 1; first < sorted.length; first = end++) {
    while (sorted[end] === sorted[first]) end++;
    scores.set(sorted[first], normalQuantile(((first + 1 + end) / 2 - 3 / 8) / (sorted.length + 1 / 4)));
  }
  return chains.map((chain) => chain.map((value) => scores.get(value) as number));
}

function variancesOf(chains: Chains): { within: number; total: number } {
  const { length } = chains[0];
  const within = mean(chains.map((chain) => deviation(chain) ** 2));
  return { within, total: (within * (length - 1)) / length + deviation(Float64Array.from(chains, mean)) ** 2 };
}

/** Sums the autocorrelations in pairs for as long as those are positive, and makes them fall (Geyer's monotone sequence). */
function effectiveSize(chains: Chains): number {
  const { length } = chains[0];
  const { within, total } = variancesOf(chains);
  if (!(total > 0)) return 1;
  const centred = chains.map((chain) => {
    const centre = mean(chain);
    return chain.map((value) => value - centre);
  });
  const count = chains.length * length;
  const correlationAt = (lag: number): number => {
    let sum = 0;
    for (const chain of centred) for (let at = lag; at < length; at++) sum += chain[at] * chain[at - lag];
    return lag === 0 ? 1 : 1 - (within - sum / count) / total;
  };
  let [time, least] = [-1, Infinity];
  for (let lag = 0; lag < length - 1; lag += 2) {
    const even = correlationAt(lag);
    const pair = even + correlationAt(lag + 1);
    if (pair < 0) {
      // The mean of the sums that end on an odd lag and on the next even one.
      time += Math.max(0, even);
      break;
    }
    least = Math.min(least, pair);
    time += 2 * least;
  }
  return count / Math.max(time, 1 / Math.log10(count));
}
