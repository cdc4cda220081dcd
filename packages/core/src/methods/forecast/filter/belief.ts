import { range } from "@wabah/base";
import type { Matrix } from "../../../language/linear/vector";
import type { Point } from "./course";
import { type Drift, type Habit, keptOver, relaxed, wandering } from "./drift";
import type { Gaussian } from "./gaussian";

/** The model as it most likely stands, and the covariance of its unknowns. */
export interface Belief {
  point: Point;
  covariance: Matrix;
}

/** Standard deviations of the logarithms, before any count. The compartments mostly err together. */
const IGNORANCE = { together: 1, apart: 0.3, steering: 0.4, other: 1.5 };
/** Imports and chance move the infected by these shares in a week, together and each apart. */
const JOSTLING = { together: 0.03, apart: 0.01 };
/** Of the logarithm of Rt: what is as good as 0, and the most of it that a round of steering may leave. */
const STEERED = { near: 0.01, left: 0.9 };
/** Days for a few infected to spread over their compartments in the model's own proportions. */
const SETTLING = 40;

/** A start that needs no guess: an Rt of 1, and as many infected as give the first count. */
export function firstBelief(drift: Drift, before: Point, count: number, from: number, to: number): Belief {
  const { course, unknowns, steering } = drift;
  const size = unknowns.compartments.length;
  const covariance = range(size + unknowns.parameters.length).map((i, _, all) =>
    all.map((j) => {
      if (i < size && j < size) return IGNORANCE.together ** 2 + (i === j ? IGNORANCE.apart ** 2 : 0);
      return i === j ? (i === steering?.position ? IGNORANCE.steering : IGNORANCE.other) ** 2 : 0;
    }),
  );
  if (!unknowns.isInfection) return { point: before, covariance };

  const few = Math.log(1e-8 * Math.max(...before.state));
  let point = unknowns.placed(before, unknowns.of(before).fill(few, 0, size));
  for (let round = 0; round < 3; round++) {
    const steered = unknowns.placed(point, relaxed(drift, { step: 0, keeps: 0 }, point, from, 7));
    const [was, is] = [point, steered].map((one) => Math.abs(Math.log(course.rt(one, from))));
    // Where another member holds Rt up, steering on would leave this one with next to none of the infected.
    if (was > STEERED.near && is > STEERED.left * was) break;
    point = steered;
  }
  const settled = copied(point);
  for (let days = 0; days < SETTLING; days += to - from) course.advance(settled, from, to, true);
  const shape = unknowns.of(settled);
  const [expected] = course.advance(settled, from, to, true);
  const shift = Math.log(Math.max(count, 0.1) / expected);
  const scaled = shape.map((value, i) => (i < size && Number.isFinite(shift) ? value + shift : value));
  return { point: unknowns.placed(point, scaled), covariance };
}

/**
 * Nearly the belief that the same counts would have left under other assumptions, without filtering them again. Its
 * unknowns move as those of a steady count do: an illness twice as long has twice as many ill, who each infect half as
 * fast.
 */
export function reassumed(drift: Drift, belief: Belief, parameters: number[], from: number, to: number): Belief {
  const { unknowns } = drift;
  if (parameters.every((value, at) => value === belief.point.parameters[at])) return belief;
  const point = { ...belief.point, parameters };
  const [usual, other] = [belief.point, point].map((one) => unknowns.of(firstBelief(drift, one, 1, from, to).point));
  const values = unknowns.of(point).map((value, i) => value + (other[i] - usual[i] || 0));
  return { ...belief, point: unknowns.placed(point, values) };
}

/** The unknowns as a span of days begins, with the drift of that span. `kept` is how much of each remains. */
export function drifted(
  drift: Drift,
  habit: Habit,
  { point, covariance }: Belief,
  day: number,
  days: number,
): Gaussian & { kept: number[] } {
  const { unknowns, steering } = drift;
  const size = unknowns.compartments.length;
  const mean = relaxed(drift, habit, point, day, days);
  const kept = mean.map((_, i) => (i === steering?.position ? keptOver(habit, days) : 1));
  const infected = unknowns.compartments.reduce((total, at) => total + point.state[at], 0);
  const together = Math.min(1, (JOSTLING.together ** 2 + 0.5 / (1 + infected)) * (days / 7));
  const own = [...range(size).map(() => (JOSTLING.apart ** 2 * days) / 7), ...wandering(drift, habit, days)];
  const added = (i: number, j: number): number => (i < size && j < size ? together : 0) + (i === j ? own[i] : 0);
  return {
    mean,
    kept,
    covariance: covariance.map((row, i) => row.map((value, j) => kept[i] * kept[j] * value + added(i, j))),
  };
}

export function copied({ state, parameters }: Point): Point {
  return { state: state.slice(), parameters };
}
