import { boundsOf, range } from "@wabah/base";
import { countingVariance, logged, trailingMeans, unlogged } from "./history";

/** What the rows up to each one say of the logged counts. All are NaN before the first count. */
export interface Trend {
  level: Float64Array;
  slope: Float64Array;
  /** The variance of `level`. */
  doubt: Float64Array;
  /** The variance of a report round the level, beyond that of counting. */
  noise: Float64Array;
  /** The variance of the slope's change in one row. */
  volatility: Float64Array;
  /** How far the row lies from the level, squashed so that a wild one is next to nothing. */
  surprise: Float64Array;
  /** The logged count less any backlog in it, or NaN for one that is more likely a fault than a fact. */
  trusted: Float64Array;
}

/** A Kalman filter of a level and its damped slope, with its own sizes of noise. */
interface Tracker {
  noise: number;
  volatility: number;
  level: number;
  slope: number;
  /** The variance of the level, its covariance with the slope, and the variance of the slope. */
  ll: number;
  ls: number;
  ss: number;
  weight: number;
  /** The chance that the last count was sound. */
  trust: number;
}

const NOISES = [0.03, 0.08, 0.2, 0.5];
const VOLATILITIES = [0.01, 0.035, 0.08, 0.17];
const DAMPING = 0.72;
/** The level's own steps, against the slope's. */
const LEVEL_STEPS = 0.2;
/** Cases come in clusters, so counts scatter more than a Poisson's. */
const CLUSTERING = 1.3;
/** The odds of a faulty report. Late reports make a count too low far more often than a backlog makes it too high. */
const FAULTS = { low: 0.08, high: 0.02 };
/** The chance that what looks like a fault is a lasting change of level. */
const JUMP = 0.15;
const MEMORY = 0.96;
/** Keeps every tracker within reach, as a table's noise changes over the years. */
const LEAST_WEIGHT = 0.001;
/** A zero where this many were expected is a report that has not come, and the next one may include it. */
const OVERDUE = 8;
/** The rows over which the level's lag is averaged, and the share of its weight that each keeps from row to row. */
const LAG = { rows: 8, memory: 0.7 };

/**
 * Follows the counts with trackers for several sizes of noise, weighted by how well each has predicted. `drift` is the
 * change in level that is expected of each row for other reasons, such as the season.
 */
export function trendOf(counts: Float64Array, drift?: Float64Array): Trend {
  const blank = (): Float64Array => new Float64Array(counts.length).fill(Number.NaN);
  const [level, slope, doubt, noise, volatility, surprise, trusted] = range(7).map(blank);
  const first = counts.findIndex((count) => count >= 0);
  const trackers = trackersAt(logged(counts[first]));
  let overdue = 0;
  for (let row = first; row >= 0 && row < counts.length; row++) {
    const shift = drift?.[row] ?? 0;
    for (const tracker of trackers) predict(tracker, shift);
    const expected = row === first ? logged(counts[row]) : level[row - 1] + DAMPING * slope[row - 1] + shift;
    const [whole, shared] = [logged(counts[row]), logged(counts[row] / (1 + overdue))];
    const seen = Math.abs(shared - expected) < Math.abs(whole - expected) ? shared : whole;
    if (!Number.isNaN(seen)) {
      const counting =
        CLUSTERING * countingVariance(Math.max(expected, logged((unlogged(expected) + unlogged(seen)) / 2)));
      for (const tracker of trackers) update(tracker, seen, counting);
    }
    const mean = weighted(trackers);
    level[row] = mean((tracker) => tracker.level);
    slope[row] = mean((tracker) => tracker.slope);
    doubt[row] = mean((tracker) => tracker.ll);
    noise[row] = mean((tracker) => tracker.noise);
    volatility[row] = mean((tracker) => tracker.volatility);
    const gap = seen - level[row] || 0;
    surprise[row] = gap / (1 + gap * gap);
    if (mean((tracker) => tracker.trust) > 0.5) trusted[row] = seen;
    for (const tracker of trackers) tracker.weight = tracker.weight ** MEMORY + LEAST_WEIGHT;
    overdue = counts[row] === 0 && unlogged(expected) > OVERDUE ? overdue + 1 : 0;
  }
  return { level, slope, doubt, noise, volatility, surprise, trusted };
}

/**
 * A damped slope leaves the level behind a steady rise or fall. This is by how much, over the latest rows. It never
 * takes the level past the last trusted count, as the gaps of a sudden outbreak would once the level has caught up.
 */
export function lagOf({ level, trusted }: Trend): number {
  const gaps = trusted.map((value, row) => value - level[row]);
  const usual = trailingMeans(Float64Array.of(...gaps.subarray(-LAG.rows), Number.NaN), LAG.memory).at(-1) || 0;
  const [least, most] = boundsOf([0, gaps.findLast(Number.isFinite) ?? 0]);
  return Math.max(least, Math.min(most, usual));
}

function trackersAt(level: number): Tracker[] {
  const start = { level, slope: 0, ll: 1, ls: 0, ss: 0.1, weight: 1, trust: 1 };
  return NOISES.flatMap((noise) =>
    VOLATILITIES.map((step) => ({ noise: noise ** 2, volatility: step ** 2, ...start })),
  );
}

/** Scales the weights to add up to 1, and gives the means to average by them. */
function weighted(trackers: readonly Tracker[]): (of: (tracker: Tracker) => number) => number {
  const total = trackers.reduce((sum, { weight }) => sum + weight, 0);
  for (const tracker of trackers) tracker.weight /= total;
  return (of) => trackers.reduce((sum, tracker) => sum + tracker.weight * of(tracker), 0);
}

function predict(tracker: Tracker, shift: number): void {
  const { ls, ss, volatility } = tracker;
  tracker.slope *= DAMPING;
  tracker.level += tracker.slope + shift;
  tracker.ss = DAMPING * DAMPING * ss + volatility;
  tracker.ls = DAMPING * ls + tracker.ss;
  tracker.ll += 2 * DAMPING * ls + tracker.ss + LEVEL_STEPS * volatility;
}

/**
 * The count is sound or a fault, and the two are merged by their moments. A fault may be a jump, which the next row
 * shows.
 */
function update(tracker: Tracker, seen: number, counting: number): void {
  const { ll, ls, noise } = tracker;
  const error = seen - tracker.level;
  const [square, variance] = [error * error, ll + noise + counting];
  // The densities of Student's t with 7 degrees of freedom, and of Cauchy's.
  const sound = 0.385 / ((1 + square / variance / 7) ** 4 * Math.sqrt(variance));
  const faulty = (error < 0 ? FAULTS.low : FAULTS.high) / (Math.PI * (1 + square));
  const trust = sound / (sound + faulty);
  const jump = (1 - trust) * JUMP;
  const [toLevel, toSlope] = [ll / variance, ls / variance];
  const [levelGain, slopeGain] = [trust * toLevel, trust * toSlope];
  tracker.level += levelGain * error;
  tracker.slope += slopeGain * error;
  tracker.ll += square * (trust * toLevel * toLevel + jump - levelGain * levelGain) - trust * toLevel * ll;
  tracker.ls += square * (trust * toLevel * toSlope - levelGain * slopeGain) - trust * toLevel * ls;
  tracker.ss += square * (trust * toSlope * toSlope - slopeGain * slopeGain) - trust * toSlope * ls;
  tracker.weight *= sound + faulty;
  tracker.trust = trust;
}
