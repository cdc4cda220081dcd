import type { Expr } from "../../../language/expression/tree";
import type { Change } from "../../../model/change";
import type { Model } from "../../../model/model";
import { type Settings, valuesOf } from "../../../model/values";
import { type Course, courseOf, type Point } from "./course";
import { type Unknowns, unknownsOf } from "./unknowns";

/** A model some of whose parameters move over time, and what of it is observed. */
export interface DriftTask {
  model: Model;
  changes: readonly Change[];
  settings: Settings;
  drifting: readonly string[];
  quantities: readonly Expr[];
  /** The last day that will be solved. */
  days: number;
}

/** How the parameter that steers Rt moves in a week: by a random share, and back toward an Rt of 1. */
export interface Habit {
  step: number;
  /** The share of the logarithm of Rt that it keeps. */
  keeps: number;
}

/** From a nearly constant parameter to one that swings from week to week. The data chooses. */
export const HABITS: readonly Habit[] = [
  { step: 0.015, keeps: 1 },
  { step: 0.08, keeps: 0.9 },
  { step: 0.2, keeps: 0.72 },
];

/** The weekly step of a parameter that does not steer Rt, such as the share of cases who die. */
const SIDE_STEP = 0.08;

export interface Drift {
  course: Course;
  unknowns: Unknowns;
  /** The study's values on day 0. */
  start: Point;
  /** The position among the unknowns of the first drifting parameter that moves Rt, and Rt's elasticity to it. */
  steering?: { position: number; elasticity: number };
  /** For each drifting parameter, Rt's elasticity to it. */
  elasticities: number[];
}

export function driftOf({ model, changes, settings, drifting, quantities, days }: DriftTask): Drift {
  const values = valuesOf(model, settings);
  const course = courseOf(model, changes, quantities, values, days);
  const unknowns = unknownsOf(model, drifting, quantities);
  const start = { state: [...values.initial], parameters: [...values.parameters] };
  const elasticities = unknowns.parameters.map((at) => {
    const raised = { ...start, parameters: start.parameters.with(at, 1.001 * start.parameters[at]) };
    return Math.log(course.rt(raised, 0) / course.rt(start, 0)) / Math.log(1.001) || 0;
  });
  const first = elasticities.findIndex((elasticity) => Math.abs(elasticity) > 0.1);
  const steering =
    first < 0 ? undefined : { position: unknowns.compartments.length + first, elasticity: elasticities[first] };
  return { course, unknowns, start, steering, elasticities };
}

/** The unknowns once the steering parameter has had some days to drift back. */
export function relaxed(
  { course, unknowns, steering }: Drift,
  habit: Habit,
  point: Point,
  day: number,
  days: number,
): number[] {
  const values = unknowns.of(point);
  if (!steering || habit.keeps === 1) return values;
  const excess = Math.log(course.rt(point, day));
  if (Number.isFinite(excess))
    values[steering.position] -= ((1 - keptOver(habit, days)) * excess) / steering.elasticity;
  return values;
}

export function keptOver({ keeps }: Habit, days: number): number {
  return keeps ** (days / 7);
}

/** For each drifting parameter, the variance that some days of drift add to its logarithm. */
export function wandering({ unknowns, steering }: Drift, habit: Habit, days: number): number[] {
  const { step, keeps } = habit;
  return unknowns.parameters.map((_, i) => {
    const isSteering = unknowns.compartments.length + i === (steering?.position ?? unknowns.compartments.length);
    if (!isSteering) return (SIDE_STEP ** 2 * days) / 7;
    return step ** 2 * (keeps < 1 && steering ? (1 - keptOver(habit, days) ** 2) / (1 - keeps ** 2) : days / 7);
  });
}
