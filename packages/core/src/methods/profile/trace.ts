import { attempts, minimise, type Optimum, type Problem } from "../fit/minimise";
import { bestOf } from "../fit/problem";

/** The best that the other estimates can do while one is held. The objective is infinite where nothing can be solved. */
export interface ProfilePoint extends Pick<Optimum, "shares" | "objective"> {
  /** The positions of the other estimates that would do better beyond an end of their range. */
  pressed?: number[];
}

export interface Tracing {
  problem: Problem;
  /** The position of the estimate that is held. */
  index: number;
  /** The best first. */
  optima: readonly ProfilePoint[];
  /** Other places from which to search. */
  probes: readonly number[][];
  /** The rise in the objective at the ends of the interval. */
  limit: number;
  /** A guess at the held share's standard error. */
  deviation: number;
}

/** Within the interval, steps aim at this share of the way to its end, and cover at most this share of the range. */
const STRIDE = 0.2;
const LONGEST_WITHIN = 0.04;
const LONGEST_BEYOND = 0.15;
/** In the log-likelihood. */
const NEGLIGIBLE = 1e-5;
const MOST_STEPS = 80;
const MOST_REFINEMENTS = 16;
/** An end is found to this share of its distance from the optimum. */
const CLOSE_ENOUGH = 2e-4;

/** 0 at the optimum and 1 at an end of the interval. It is a straight line where the likelihood is normal. */
export function depthOf(objective: number, least: number, limit: number): number {
  return Math.sqrt(Math.max(0, objective - least) / limit);
}

/** Follows a profile from the optimum to both ends of the range: closely within the interval, and in strides beyond it. */
export function trace({ problem, index, optima, probes, limit, deviation }: Tracing): ProfilePoint[] {
  const [best] = optima;
  const depth = ({ objective }: ProfilePoint): number => depthOf(objective, best.objective, limit);
  const others = (shares: readonly number[]): number[] => shares.toSpliced(index, 1);

  const fitAt = (share: number, near: readonly (readonly number[])[], isThorough = false): ProfilePoint => {
    const held: Problem = {
      ...problem,
      predict: (points) => problem.predict(points.map((shares) => shares.toSpliced(index, 0, share))),
      nudge: (at, own) => problem.nudge(at < index ? at : at + 1, own),
      // Far above the limit, it is enough to know that it is so.
      negligible: (objective) => Math.max(NEGLIGIBLE, 0.01 * (objective - best.objective - 2 * limit)),
    };
    const warm = bestOf(held, near.map(others));
    let found = warm && minimise(held, warm);
    // A warm start can stay in a valley that is no longer the lowest.
    if (!found || depth(found) > 1) {
      const cold = [
        [bestOf(held, probes.map(others))],
        attempts(
          held,
          optima.slice(1).map(({ shares }) => others(shares)),
        ),
      ];
      for (const start of cold.flat()) {
        if (!start || (!isThorough && found && start.objective >= found.objective)) continue;
        const rival = minimise(held, start);
        if (!found || rival.objective < found.objective - NEGLIGIBLE) found = rival;
      }
    }
    return {
      shares: (found?.shares ?? others(near[0])).toSpliced(index, 0, share),
      objective: found?.objective ?? Infinity,
      pressed: found?.pressures.toSpliced(index, 0, 0).flatMap((gain, at) => (gain > 100 * NEGLIGIBLE ? at : [])),
    };
  };

  /** Points ever nearer to where the profile leaves the interval between these two. */
  const refined = (within: ProfilePoint, beyond: ProfilePoint): ProfilePoint[] => {
    const points: ProfilePoint[] = [];
    while (points.length < MOST_REFINEMENTS && Math.min(1 - depth(within), depth(beyond) - 1) > CLOSE_ENOUGH) {
      const straight = (1 - depth(within)) / (depth(beyond) - depth(within));
      // Every third step halves the gap, in case the profile has a cliff there.
      const part = points.length % 3 === 2 || !(straight > 0) ? 0.5 : straight;
      const between = within.shares.map((share, at) => share + part * (beyond.shares[at] - share));
      const point = fitAt(between[index], [between, within.shares]);
      points.push(point);
      if (depth(point) > 1) beyond = point;
      else within = point;
    }
    return points;
  };

  const walk = (side: number): ProfilePoint[] => {
    const end = side > 0 ? 1 : 0;
    const points: ProfilePoint[] = [];
    let [before, last] = [best, best];
    let step = Math.min(LONGEST_WITHIN, Math.max(1e-7, 2 * STRIDE * deviation));
    for (let count = 1; last.shares[index] !== end; count++) {
      const from = last.shares[index];
      // Another optimum may lie in a dip that is narrower than a step.
      const ahead = optima.filter((other) => depth(other) <= 1 && side * (other.shares[index] - from) > step / 2);
      const reach = count === MOST_STEPS ? 1 : step;
      const stops = [end, from + side * reach, ...ahead.map(({ shares }) => shares[index])];
      const share = side > 0 ? Math.min(...stops) : Math.max(...stops);
      const onward = before === last ? 0 : (share - from) / (from - before.shares[index]);
      const guess = last.shares.map((own, at) => Math.min(1, Math.max(0, own + onward * (own - before.shares[at]))));
      const point = fitAt(share, [guess, last.shares, ...ahead.map(({ shares }) => shares)], depth(last) <= 1);
      points.push(point);
      if (depth(last) <= 1 && depth(point) > 1) points.push(...refined(last, point));
      const change = Math.abs(depth(point) - depth(last));
      step =
        depth(point) > 1.4
          ? Math.min(LONGEST_BEYOND, 4 * step)
          : Math.min(LONGEST_WITHIN, step * Math.min(3, Math.max(0.5, STRIDE / change)));
      [before, last] = [last, point];
    }
    return points;
  };
  return [best, ...walk(-1), ...walk(1)].sort((a, b) => a.shares[index] - b.shares[index]);
}
