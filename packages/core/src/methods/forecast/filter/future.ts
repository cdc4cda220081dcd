import { logged } from "../pool/history";
import { type Belief, copied, drifted } from "./belief";
import type { Point } from "./course";
import { type Drift, type Habit, relaxed, wandering } from "./drift";
import { type Gaussian, linearised, updated } from "./gaussian";

/** One way in which the drift may go on, if nothing else is changed. */
export interface Future {
  /** As the first piece begins. */
  point: Point;
  /** For each later piece, each drifting parameter's value as a multiple of that in the piece before. */
  multiples: number[][];
  /** By piece and then by quantity. */
  counts: number[][];
}

/** The belief is widened and the aims are taken as nearly exact, so that the aims prevail. */
const WIDENING = 4;
const AIM_VARIANCE = 0.03 ** 2;
const ROUNDS = { least: 2, most: 8 };
/** The root mean square of the misses, in logged counts, that is near enough. */
const NEAR = 0.1;
/** A round that leaves more than this share of the miss is the last, as the model can come little nearer. */
const STALLED = 0.9;
const HALVINGS = 6;

/**
 * Moves the belief until the model's first pieces give `aims`, the logged counts of the pool's forecast by piece and
 * then by quantity. The later pieces drift by `shock`, which gives standard normal numbers.
 */
export function futureOf(
  drift: Drift,
  habit: Habit,
  belief: Belief,
  edges: readonly number[],
  aims: readonly (readonly number[])[],
  shock: () => number,
): Future {
  const { course, unknowns } = drift;
  const size = unknowns.compartments.length;

  /** Calls `visit` with each piece's parameters and counts. */
  const run = (start: Point, pieces: number, visit: (point: Point, counts: number[]) => void): void => {
    let point = copied(start);
    for (let piece = 0; piece < pieces; piece++) {
      const [from, to] = [edges[piece], edges[piece + 1]];
      if (piece > 0) {
        const values = relaxed(drift, habit, point, from, to - from);
        if (piece >= aims.length) {
          for (const [i, variance] of wandering(drift, habit, to - from).entries())
            values[size + i] += Math.sqrt(variance) * shock();
        }
        point = unknowns.placed(point, values);
      }
      visit(point, course.advance(point, from, to));
    }
  };
  const countsFrom = (values: number[]): number[] => {
    const all: number[] = [];
    run(unknowns.placed(belief.point, values), aims.length, (_, counts) => all.push(...counts.map(logged)));
    return all;
  };

  const { mean, covariance } = drifted(drift, habit, belief, edges[0], edges[1] - edges[0]);
  const prior = { mean, covariance: covariance.map((row) => row.map((value) => WIDENING * value)) };
  const point = unknowns.placed(belief.point, aimed(prior, countsFrom, aims.flat()));
  const [path, counts]: number[][][] = [[], []];
  run(point, edges.length - 1, ({ parameters }, own) => {
    path.push(unknowns.parameters.map((at) => parameters[at]));
    counts.push(own);
  });
  return { point, counts, multiples: path.slice(1).map((own, piece) => own.map((value, i) => value / path[piece][i])) };
}

/**
 * An iterated Kalman update, whose steps are halved until they come nearer to the aims. The logged count is almost flat
 * below one case, so a whole step from there can turn an aim of three cases into thousands.
 */
function aimed(prior: Gaussian, countsFrom: (values: number[]) => number[], aims: readonly number[]): number[] {
  const readings = aims.map((value) => ({ value, variance: AIM_VARIANCE }));
  const missOf = (counts: number[]): number =>
    Math.hypot(...aims.map((aim, i) => (Number.isNaN(aim) ? 0 : counts[i] - aim))) / Math.sqrt(aims.length);
  let values = prior.mean;
  for (let round = 1; round <= ROUNDS.most; round++) {
    const response = linearised(countsFrom, values);
    const before = missOf(response.values);
    let next = updated(prior, response, readings, values).mean;
    if (!next.every(Number.isFinite)) break;
    let miss = missOf(countsFrom(next));
    for (let halvings = 0; !(miss <= Math.max(before, NEAR)); halvings++) {
      if (halvings === HALVINGS) return values;
      next = next.map((value, i) => (value + values[i]) / 2);
      miss = missOf(countsFrom(next));
    }
    values = next;
    if (round >= ROUNDS.least && (miss <= NEAR || miss > STALLED * before)) break;
  }
  return values;
}
