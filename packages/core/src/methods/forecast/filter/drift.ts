import type { Expr } from "../../../language/expression/tree";
import type { Change } from "../../../model/change";
import type { Model } from "../../../model/model";
import { type Settings, valuesOf } from "../../../model/values";
import { type Lineage, lineagesOf } from "../lineage";
import { type Course, courseOf, type Point } from "./course";
import { asksToSeparate, type Steering, separateSteerings, wholeSteering } from "./steering";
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
  steerings: Steering[];
  /** Several epidemics are observed and drift, but they are steered as one. */
  isEntangled: boolean;
  /** For each observed quantity, the one that it comes of, if any. */
  leaders: (number | undefined)[];
}

export function driftOf({ model, changes, settings, drifting, quantities, days }: DriftTask): Drift {
  const values = valuesOf(model, settings);
  const course = courseOf(model, changes, quantities, values, days);
  const unknowns = unknownsOf(model, drifting, quantities);
  const start = { state: [...values.initial], parameters: [...values.parameters] };
  const arranged = (totalsLead: boolean): { lineages: Lineage[]; separate?: Steering[] } => {
    const lineages = lineagesOf(model, quantities, totalsLead);
    return { lineages, separate: separateSteerings(model, course, unknowns, lineages, start) };
  };
  const usual = arranged(true);
  // A total does not say whose outbreak it shows, so it leads no members that can be followed apart.
  const byMember = usual.separate || quantities.length < 2 ? undefined : arranged(false);
  const { lineages, separate } = byMember?.separate ? byMember : usual;
  return {
    course,
    unknowns,
    start,
    steerings: separate ?? wholeSteering(course, unknowns, start),
    isEntangled: !separate && asksToSeparate(model, course, unknowns, lineages, start),
    leaders: lineages.map(({ leader }) => leader),
  };
}

/** The unknowns once the steering parameters have had some days to drift back. */
export function relaxed(
  { unknowns, steerings }: Drift,
  habit: Habit,
  point: Point,
  day: number,
  days: number,
): number[] {
  const values = unknowns.of(point);
  if (habit.keeps === 1) return values;
  for (const { position, elasticity, rt } of steerings) {
    const excess = Math.log(rt(point, day));
    if (Number.isFinite(excess)) values[position] -= ((1 - keptOver(habit, days)) * excess) / elasticity;
  }
  return values;
}

export function steers({ steerings }: Drift, unknown: number): boolean {
  return steerings.some(({ position }) => position === unknown);
}

export function keptOver({ keeps }: Habit, days: number): number {
  return keeps ** (days / 7);
}

/** For each drifting parameter, the variance that some days of drift add to its logarithm. */
export function wandering(drift: Drift, habit: Habit, days: number): number[] {
  const [{ unknowns, steerings }, { step, keeps }] = [drift, habit];
  return unknowns.parameters.map((_, i) => {
    const isSteering = steers(drift, unknowns.compartments.length + i);
    if (!isSteering && (steerings.length > 0 || i > 0)) return (SIDE_STEP ** 2 * days) / 7;
    return step ** 2 * (keeps < 1 && isSteering ? (1 - keptOver(habit, days) ** 2) / (1 - keeps ** 2) : days / 7);
  });
}
