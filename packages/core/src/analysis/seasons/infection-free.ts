import { denseOf, mixtureOf, type SparseMatrix, sparseOf } from "../../language/linear/sparse";
import { largest, pick, placed, transpose, type Vector } from "../../language/linear/vector";
import { Breakdown, integrate } from "../../solve/integrate";
import type { System } from "../../solve/system";
import { interpolate, pieceAt, type Trajectory } from "../../solve/trajectory";
import type { Field, Point } from "../field";
import { infectionFreeState } from "../infection-free";
import { balanced, type InfectionFree, populationScales } from "../steady-state";
import { type Calendar, stepsOf } from "./calendar";

/** Where the uninfected compartments are on each day of their cycle. Its `state` is that of day 0. */
export interface InfectionFreeCycle extends InfectionFree {
  stateOn(day: number): Float64Array;
  /** How far it lies from the steady state of the averaged equations, which a neighbouring case can start from. */
  offset: Float64Array;
  /** The last Jacobian of the change over a period, and the state at which it was taken. */
  tangent?: { state: Float64Array; rows: SparseMatrix };
}

const MOST_AVERAGED = 128;
const TOLERANCE = 1e-7;

/**
 * The cycle that the uninfected compartments settle into where births or vaccination are seasonal. It is a steady state
 * of the change over one period, sought from that of the averaged equations, which also say what totals are conserved.
 */
export function infectionFreeCycle(
  field: Field,
  initial: Point,
  calendar: Calendar,
  like?: InfectionFreeCycle,
): InfectionFreeCycle | undefined {
  const guess = infectionFreeState(averaged(field, calendar), initial);
  if (!guess) return undefined;
  const { uninfected } = field;
  const { period } = calendar;
  const scales = populationScales(field, guess.state, initial.state).map((scale) => scale || 1);
  const stateOn = (trajectory: Trajectory, day: number): Float64Array =>
    placed(guess.state, uninfected, interpolate(new Float64Array(uninfected.length), pieceAt(trajectory, day), day));
  const after = (point: Point): Float64Array => stateOn(follow(field, point, calendar, scales), period);
  const slope = (point: Point): Float64Array => after(point).map((value, i) => (value - point.state[i]) / period);
  const sizeOf = (state: Float64Array, i: number): number => Math.max(state[i], 1e-3 * scales[i]);
  let tangent = like?.tangent;
  // It costs a solution for each compartment, and steers as well from close by.
  const jacobian = (point: Point): SparseMatrix => {
    const { state } = point;
    if (tangent?.state.every((value, i) => Math.abs(value - state[i]) <= 0.01 * sizeOf(state, i))) return tangent.rows;
    const here = slope(point);
    const columns = uninfected.map((j) => {
      const nudge = 1e-5 * sizeOf(state, j);
      const there = slope({ ...point, state: point.state.with(j, point.state[j] + nudge) });
      return uninfected.map((i) => (there[i] - here[i]) / nudge);
    });
    tangent = { state, rows: transpose(columns).map(sparseOf) };
    return tangent.rows;
  };

  try {
    // What settles quickly, such as mosquitoes, may be far from its average on day 0.
    const state = like
      ? guess.state.map((value, i) => value + like.offset[i])
      : guess.drifts
        ? guess.state
        : after(guess);
    const found = balanced({ ...field, slope, jacobian }, { ...guess, state }, guess.laws, TOLERANCE);
    if (!found) return undefined;
    const trajectory = follow(field, found, calendar, scales);
    // A population with no steady size keeps its initial size from one period to the next.
    const gains = stateOn(trajectory, period).map((value, i) => (found.drifts && value / found.state[i]) || 1);
    return {
      ...found,
      offset: found.state.map((value, i) => value - guess.state[i]),
      tangent,
      stateOn(day) {
        const within = day % period;
        return stateOn(trajectory, within).map((value, i) => Math.max(0, value) / gains[i] ** (within / period));
      },
    };
  } catch (error) {
    if (error instanceof Breakdown) return undefined;
    throw error;
  }
}

function averaged(field: Field, calendar: Calendar): Field {
  const all = stepsOf(calendar, 32);
  const stride = Math.ceil(all.length / MOST_AVERAGED) | 1;
  const steps = all.filter((_, index) => index % stride === 0);
  const days = steps.reduce((total, { length }) => total + length, 0);
  const mean = (point: Point, read: (point: Point) => Vector): Float64Array => {
    const samples = steps.map(({ start, length }) => read({ ...point, day: start + length / 2 }));
    return Float64Array.from(
      samples[0],
      (_, i) => steps.reduce((sum, { length }, k) => sum + length * samples[k][i], 0) / days,
    );
  };
  return {
    ...field,
    slope: (point) => mean(point, field.slope),
    rates: (point) => mean(point, field.rates),
    jacobian: (point, positions) =>
      mixtureOf(
        steps.map(({ start, length }) => field.jacobian({ ...point, day: start + length / 2 }, positions)),
        steps.map(({ length }) => length),
      ).map(({ at, values }) => ({ at, values: values.map((total) => total / days) })),
  };
}

/** The uninfected compartments over one period. */
function follow(field: Field, from: Point, { period, shortest, segments }: Calendar, scales: Float64Array): Trajectory {
  const { uninfected } = field;
  let segment = segments[0];
  // At its very end, a segment's conditions have already flipped.
  const at = (t: number, y: Float64Array): Point => ({
    parameters: from.parameters,
    state: placed(from.state, uninfected, y),
    day: Math.max(segment.start, Math.min(t, segment.end - 1e-12 * period)),
  });
  const slopeAt = (t: number, y: Float64Array): number[] => pick(field.slope(at(t, y)), uninfected);
  const system: System = {
    size: uninfected.length,
    slope: (out, t, y) => out.set(slopeAt(t, y)),
    jacobian(matrix, byTime, t, y) {
      matrix.set(denseOf(field.jacobian(at(t, y), uninfected)).flat());
      byTime.set(pick(field.slopeChange(at(t, y)), uninfected));
    },
  };
  const initial = Float64Array.from(pick(from.state, uninfected));
  const segmentFrom = (t: number): typeof segment => {
    segment = segments.find(({ end }) => end > t) ?? segment;
    return segment;
  };
  const atol = initial.map((_, i) => 1e-14 * Math.max(scales[uninfected[i]], 1e-3 * largest(initial)));
  return integrate(
    { system, initial, days: period, segmentFrom },
    { solver: "auto", rtol: 1e-11, atol, longestStep: shortest / 16, mostSteps: 50_000 },
  ).trajectory;
}
