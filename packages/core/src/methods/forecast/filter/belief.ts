import { range, sumOf } from "@wabah/base";
import type { Matrix } from "../../../language/linear/vector";
import type { Point } from "./course";
import { type Drift, type Habit, keptOver, relaxed, steers, wandering } from "./drift";
import type { Gaussian } from "./gaussian";
import type { Steering } from "./steering";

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

/** The compartments of one epidemic err together, and so do those of none. */
function epidemicsOf({ unknowns, steerings }: Drift): Steering["own"][] {
  return unknowns.compartments.map((_, i) => steerings.find(({ own }) => own?.compartments.includes(i))?.own);
}

/** A start that needs no guess: an Rt of 1, and as many infected as give the first counts. Those to pass over are NaN. */
export function firstBelief(drift: Drift, before: Point, counts: readonly number[], from: number, to: number): Belief {
  const { course, unknowns } = drift;
  const epidemics = epidemicsOf(drift);
  const size = unknowns.compartments.length;
  const covariance = range(size + unknowns.parameters.length).map((i, _, all) =>
    all.map((j) => {
      if (i < size && j < size)
        return (epidemics[i] === epidemics[j] ? IGNORANCE.together ** 2 : 0) + (i === j ? IGNORANCE.apart ** 2 : 0);
      return i === j ? (steers(drift, i) ? IGNORANCE.steering : IGNORANCE.other) ** 2 : 0;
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
  const expected = course.advance(settled, from, to, true);
  const shiftFor = (quantities: readonly number[]): number =>
    Math.log(sumOf(quantities.map((at) => Math.max(counts[at], 0.1))) / sumOf(quantities.map((at) => expected[at])));
  const counted = range(counts.length).filter((at) => counts[at] >= 0);
  const shifts = epidemics.map((own) => shiftFor(own && counted.includes(own.quantity) ? [own.quantity] : counted));
  const scaled = shape.map((value, i) => (Number.isFinite(shifts[i]) ? value + shifts[i] : value));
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
  const ones = drift.leaders.map((leader) => (leader === undefined ? 1 : Number.NaN));
  const [usual, other] = [belief.point, point].map((one) => unknowns.of(firstBelief(drift, one, ones, from, to).point));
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
  const { unknowns } = drift;
  const size = unknowns.compartments.length;
  const mean = relaxed(drift, habit, point, day, days);
  const kept = mean.map((_, i) => (steers(drift, i) ? keptOver(habit, days) : 1));
  const epidemics = epidemicsOf(drift);
  const together = epidemics.map((epidemic) => {
    const infected = unknowns.compartments.reduce(
      (total, at, i) => total + (epidemics[i] === epidemic ? point.state[at] : 0),
      0,
    );
    return Math.min(1, (JOSTLING.together ** 2 + 0.5 / (1 + infected)) * (days / 7));
  });
  const own = [...range(size).map(() => (JOSTLING.apart ** 2 * days) / 7), ...wandering(drift, habit, days)];
  const added = (i: number, j: number): number =>
    (i < size && j < size && epidemics[i] === epidemics[j] ? together[i] : 0) + (i === j ? own[i] : 0);
  return {
    mean,
    kept,
    covariance: covariance.map((row, i) => row.map((value, j) => kept[i] * kept[j] * value + added(i, j))),
  };
}

export function copied({ state, parameters }: Point): Point {
  return { state: state.slice(), parameters };
}
