import { quantiles } from "../probability/statistics";

/** A distribution in the shape of some values, from which to propose others. */
export interface Margin {
  quantile(share: number): number;
  logDensity(value: number): number;
}

/** A histogram has its edges at these quantiles. */
const LEVELS = [0.025, 0.07, 0.15, 0.27, 0.42, 0.58, 0.73, 0.85, 0.93, 0.975];
/** Each tail is proposed more often than it was seen, and falls off as a power, so that no chain sticks out there. */
const TAIL = 0.035;
const POWER = 3;
const SHARES = [TAIL, ...LEVELS.slice(1, -1), 1 - TAIL];
const LAST = LEVELS.length - 1;
/** Of values with a deviation of about 1. Walkers that have not moved would make a bin of no width. */
const NARROWEST = 1e-3;

export function marginOf(values: Float64Array): Margin {
  const edges = quantiles(values.slice(), LEVELS);
  for (let at = 1; at <= LAST; at++) edges[at] = Math.max(edges[at], edges[at - 1] + NARROWEST);
  const [below, above] = [2 * (edges[1] - edges[0]), 2 * (edges[LAST] - edges[LAST - 1])];
  const densities = edges.slice(1).map((edge, at) => (SHARES[at + 1] - SHARES[at]) / (edge - edges[at]));
  const logs = densities.map(Math.log);
  const beyond = (share: number, reach: number): number => reach * ((share / TAIL) ** (-1 / POWER) - 1);
  const logTail = (distance: number, reach: number): number =>
    Math.log((TAIL * POWER) / reach) - (POWER + 1) * Math.log1p(distance / reach);
  const binOf = (bounds: readonly number[], value: number): number => {
    let bin = 0;
    while (bin < LAST - 1 && value >= bounds[bin + 1]) bin++;
    return bin;
  };
  return {
    quantile(share) {
      if (share < TAIL) return edges[0] - beyond(share, below);
      if (share > 1 - TAIL) return edges[LAST] + beyond(1 - share, above);
      const bin = binOf(SHARES, share);
      return edges[bin] + (share - SHARES[bin]) / densities[bin];
    },
    logDensity(value) {
      if (value < edges[0]) return logTail(edges[0] - value, below);
      return value > edges[LAST] ? logTail(value - edges[LAST], above) : logs[binOf(edges, value)];
    },
  };
}
