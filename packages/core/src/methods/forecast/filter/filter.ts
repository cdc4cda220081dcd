import { range, sumOf } from "@wabah/base";
import type { Matrix } from "../../../language/linear/vector";
import { logged, type Outlook, unlogged } from "../pool/history";
import { type Belief, copied, drifted, firstBelief } from "./belief";
import type { Point } from "./course";
import { type Drift, HABITS, type Habit, relaxed } from "./drift";
import { carried, type Gaussian, linearised, type Reading, smoothed, updated } from "./gaussian";
import { elasticitiesOf } from "./steering";

/**
 * Row `row` covers the days from `edges[row]` to `edges[row + 1]`. The edges go on past the rows, as far as the leads.
 */
export interface Rows {
  edges: readonly number[];
  /** By row and then by observed quantity, on the logged scale. */
  readings: readonly (readonly Reading[])[];
}

export interface Filtered {
  habit: Habit;
  /** At the end of the last row. */
  belief: Belief;
  /**
   * The mean and the standard deviation of the logarithm of Rt over each row, given all rows. NaN before the first
   * count.
   */
  rt: [mean: number, deviation: number][];
  /** For each observed quantity. */
  outlooks: Outlook[];
  /** The rows at which the model could not follow the counts, and was started afresh. */
  restarts: number[];
}

/** What one row did to a belief. `prior` and `posterior` are of the unknowns as the row begins. */
interface Step {
  prior: Gaussian & { kept: number[] };
  posterior: Gaussian;
  /** The slopes of the unknowns at the row's end along those at its start. */
  slopes: Matrix;
  /** The model as the row begins, once corrected. */
  start: Point;
  after: Belief;
  misfit: number;
  isFresh?: boolean;
}

/** How much of a habit's record is kept from one week to the next. */
const MEMORY = 0.97;

/**
 * An extended Kalman filter for each habit of drift, which takes the rows one at a time. The one with the best record
 * so far forecasts from each row. Nothing if the model cannot give such counts at all.
 */
export function filterRows(drift: Drift, rows: Rows, leads: number): Filtered | undefined {
  const { edges, readings } = rows;
  const outlooks = readings[0].map(() => range(leads).map(() => new Float64Array(readings.length).fill(Number.NaN)));
  const filters = HABITS.map((habit) => ({ habit, steps: [] as (Step | undefined)[], record: 0 }));
  let best = filters[0];
  for (const row of readings.keys()) {
    for (const filter of filters) {
      const step = nextStep(drift, filter.habit, rows, row, filter.steps[row - 1]?.after);
      filter.steps.push(step);
      filter.record =
        MEMORY ** ((edges[row + 1] - edges[row]) / 7) * filter.record + (step?.misfit ?? 0) + (step?.isFresh ? 10 : 0);
    }
    best = filters.reduce((leader, filter) => (filter.record < leader.record ? filter : leader));
    let point = best.steps[row]?.after.point;
    for (let lead = 0; point && lead < leads; lead++) {
      const [from, to] = [edges[row + lead + 1], edges[row + lead + 2]];
      point = drift.unknowns.placed(point, relaxed(drift, best.habit, point, from, to - from));
      for (const [series, count] of drift.course.advance(point, from, to).entries())
        outlooks[series][lead][row] = logged(count);
    }
  }
  const { habit, steps } = best;
  const belief = steps.at(-1)?.after;
  const restarts = range(steps.length).filter((row) => steps[row]?.isFresh && steps[row - 1]);
  return belief && { habit, belief, rt: smoothedRt(drift, steps, edges), outlooks, restarts };
}

function nextStep(drift: Drift, habit: Habit, rows: Rows, row: number, before: Belief | undefined): Step | undefined {
  const [from, to, readings] = [rows.edges[row], rows.edges[row + 1], rows.readings[row]];
  const step = before && stepOver(drift, habit, before, from, to, readings);
  if (step) return step;
  const counts = readings.map(({ value }, at) => (drift.leaders[at] === undefined ? unlogged(value) : Number.NaN));
  if (counts.every(Number.isNaN)) return undefined;
  const afresh = firstBelief(drift, drift.start, counts, from, to);
  const first = stepOver(drift, habit, afresh, from, to, readings);
  return first && { ...first, isFresh: true };
}

/**
 * The readings correct the row's start, and the model then runs through the row again, so that its flows stay whole.
 */
function stepOver(
  drift: Drift,
  habit: Habit,
  before: Belief,
  from: number,
  to: number,
  readings: readonly Reading[],
): Step | undefined {
  const { course, unknowns } = drift;
  const prior = drifted(drift, habit, before, from, to - from);
  const through = (values: number[]): number[] => {
    const point = unknowns.placed(before.point, values);
    return [...course.advance(point, from, to).map(logged), ...unknowns.of(point)];
  };
  const response = linearised(through, prior.mean);
  const { misfit, ...posterior } = updated(prior, response, readings);
  const slopes = response.slopes.slice(readings.length);
  const start = unknowns.placed(before.point, posterior.mean);
  const point = copied(start);
  course.advance(point, from, to);
  const after = { point, covariance: carried(slopes, posterior.covariance) };
  if (!isSound(point, before.point) || !after.covariance.every((own, i) => own[i] >= 0 && own[i] < 1e4))
    return undefined;
  return { prior, posterior, slopes, start, after, misfit };
}

/** A model that has run out of people to infect can match the counts only by making more. */
function isSound({ state, parameters }: Point, before: Point): boolean {
  const [now, then] = [state, before.state].map(sumOf);
  return now < 10 * then + 1 && parameters.every((value) => Math.abs(value) < 1e15);
}

/** Rt and its elasticities are taken at each row's own parameters, as the group that sets Rt can change with time. */
function smoothedRt(
  { course, unknowns }: Drift,
  steps: readonly (Step | undefined)[],
  edges: Rows["edges"],
): Filtered["rt"] {
  const rt = steps.map((): [number, number] => [Number.NaN, Number.NaN]);
  let later: { step: Step; belief: Gaussian } | undefined;
  for (let row = steps.length - 1; row >= 0; row--) {
    const step = steps[row];
    if (!step) continue;
    let belief = step.posterior;
    if (later && !later.step.isFresh) {
      const { prior } = later.step;
      const transition = step.slopes.map((slopes, i) => slopes.map((slope) => prior.kept[i] * slope));
      belief = smoothed(belief, transition, prior, later.belief);
    }
    const { parameters } = unknowns.placed(step.start, belief.mean);
    const [start, end] = [step.start, step.after.point].map(({ state }) => ({ state, parameters }));
    const mean = Math.log(course.rt(start, edges[row]) * course.rt(end, edges[row + 1])) / 2;
    const along = [...unknowns.compartments.map(() => 0), ...elasticitiesOf(course.rt, unknowns, start, edges[row])];
    rt[row] = [mean, Math.sqrt(Math.max(0, carried([along], belief.covariance)[0][0]))];
    later = { step, belief };
  }
  return rt;
}
