import { CornerApproach, type Corners } from "./corners";
import { dop853 } from "./dop853";
import { type FixedMethod, fixedStep } from "./fixed-step";
import { MethodChoice } from "./method-choice";
import { rodas } from "./rodas";
import { errorNorm, type Stepper, type System, type Tolerance } from "./system";
import { interpolate, type Piece, type Regime } from "./trajectory";

export const SOLVERS = ["auto", "explicit", "stiff", "rk4", "euler"] as const;
export type Solver = (typeof SOLVERS)[number];

/** A stretch of time over which no condition flips. The solver starts afresh on each. */
export interface Segment {
  start: number;
  end: number;
  switches: Float64Array;
  regime?: Regime;
  /** The moment within a step at which the state ends the segment early, if it does. */
  exit?(piece: Piece): number | undefined;
}

export interface Ode {
  system: System;
  corners?: Corners;
  initial: Float64Array;
  /** The day of the initial values, if not 0. */
  from?: number;
  days: number;
  /** Called on the first day and wherever a segment ends, and may move the state. The system follows the segment last returned. */
  segmentFrom(t: number, state: Float64Array): Segment;
}

export interface Effort {
  steps: number;
  rejected: number;
  stiffSteps: number;
}

export interface Integration {
  trajectory: Piece[];
  effort: Effort;
}

/** The solver could go no further. The caller knows the model, and so can say why. */
export class Breakdown extends Error {
  constructor(
    /** `singular`: no step was short enough. `stalled`: the steps were too short ever to finish. */
    readonly kind: "singular" | "stalled",
    readonly t: number,
    readonly state: Float64Array,
  ) {
    super(`the solver stopped on day ${t}`);
  }
}

export interface AdaptiveOptions extends Tolerance {
  solver: Exclude<Solver, FixedMethod>;
  longestStep?: number;
  mostSteps?: number;
  /** Whether the slope can jump with the state. The shortest step across such a jump is kept, whatever its error. */
  jumps?: boolean;
}

const MOST_STEPS = 2_000_000;
/** Progress is reviewed after each run of this many attempts. */
const REVIEW = 2000;
const MOST_FORCED = 8;
/** Segments that thresholds may end early for each fixed step. */
const MOST_EXITS = 20;

export function integrate(problem: Ode, options: AdaptiveOptions): Integration {
  const { system, from = 0, days } = problem;
  const { solver, longestStep = Infinity, mostSteps = MOST_STEPS, jumps = false } = options;
  const trajectory: Piece[] = [];
  const effort = { steps: 0, rejected: 0, stiffSteps: 0 };
  const choice = new MethodChoice(500 + system.size * Math.min(system.size / 20, 20));
  const explicit = dop853(system, options);
  let stiff: Stepper | undefined;
  let stepper = explicit;
  let t = from;
  let strikes = 0;
  let reviewed = { t, attempts: 0 };

  const switchMethod = (): void => {
    stiff ??= rodas(system, options);
    const { state } = stepper;
    stepper = stepper === explicit ? stiff : explicit;
    stepper.restart(t, state);
  };

  /** Slow progress is fine while it is fast next to the time gone by, as in a transient that spans decades. */
  const review = (): void => {
    const attempts = effort.steps + effort.rejected;
    if (attempts > mostSteps) throw new Breakdown("stalled", t, stepper.state);
    if (attempts - reviewed.attempts < REVIEW) return;
    const progress = t - reviewed.t;
    const hopeless = progress < (days - t) * (REVIEW / MOST_STEPS) && progress < (t - from) / 10;
    reviewed = { t, attempts };
    if (hopeless && ++strikes > 2) throw new Breakdown("stalled", t, stepper.state);
    if (hopeless && solver === "auto" && !jumps) switchMethod();
  };

  explicit.state.set(problem.initial);
  if (solver === "stiff") switchMethod();
  while (t < days) {
    const segment = problem.segmentFrom(t, stepper.state);
    let { end } = segment;
    stepper.restart(t, stepper.state);
    let h = firstStep(system, t, stepper.state, options);
    let mostGrowth = 10;
    let forced = 0;
    const approach = problem.corners && new CornerApproach(problem.corners, system.size);
    while (t < end) {
      review();
      const shortest = Math.max(8 * Number.EPSILON * t, 1e-100);
      h = Math.min(Math.max(h, shortest), longestStep);
      const stepEnd = t + 1.01 * h >= end ? end : t + h;
      const isShortest = h === shortest;
      h = stepEnd - t;
      const error = stepper.attempt(t, h);
      if (isShortest && !(error <= 1)) {
        if (!jumps || !Number.isFinite(error)) throw new Breakdown("singular", t, stepper.state);
        if (++forced > MOST_FORCED) throw new Breakdown("stalled", t, stepper.state);
      } else if (!(error <= 1)) {
        effort.rejected++;
        h = approach?.afterFailure(t, h) ?? h * stepFactor(error, stepper.errorOrder, 1);
        mostGrowth = 1;
        continue;
      } else if (h > 1000 * shortest) forced = 0;

      end = record(trajectory, segment, { start: t, end: stepEnd, rows: stepper.accept() }, stepper.state);
      t = Math.min(stepEnd, end);
      effort.steps++;
      if (stepper === stiff) effort.stiffSteps++;
      const stiffness = stepper.stiffness(h);
      const stepsAhead = (days - t) / h;
      h =
        approach?.afterSuccess(trajectory[trajectory.length - 1]) ??
        h * stepFactor(error, stepper.errorOrder, mostGrowth);
      mostGrowth = 10;
      if (solver === "auto" && choice.shouldSwitch(stepper === stiff, stiffness, stepsAhead)) switchMethod();
    }
  }
  return { trajectory, effort };
}

/** Steps from each of the given times to the next, and also stops wherever a segment ends between them. */
export function integrateFixed(problem: Ode, method: FixedMethod, times: ArrayLike<number>): Integration {
  const advance = fixedStep(problem.system, method);
  const state = Float64Array.from(problem.initial);
  const trajectory: Piece[] = [];
  for (let t = problem.from ?? 0, next = 0, exits = 0; t < problem.days; ) {
    const segment = problem.segmentFrom(t, state);
    for (let { end } = segment; t < end; ) {
      while (times[next] <= t) next++;
      const stepEnd = Math.min(times[next], end);
      const { rows, stages } = advance(state, t, stepEnd - t);
      if (!rows.every(Number.isFinite)) throw new Breakdown("singular", t, rows.slice(0, state.length));
      end = record(trajectory, segment, { start: t, end: stepEnd, rows, stages }, state);
      t = Math.min(stepEnd, end);
      if (segment.regime && end < segment.end && ++exits > REVIEW + MOST_EXITS * next)
        throw new Breakdown("stalled", t, state);
    }
  }
  return { trajectory, effort: { steps: trajectory.length, rejected: 0, stiffSteps: 0 } };
}

/** Keeps a step as far as its segment lasts, and takes the state back to there. Returns when the segment ends. */
function record(
  trajectory: Piece[],
  { end: last, switches, regime, exit }: Segment,
  { start, end, rows, stages }: Pick<Piece, "start" | "end" | "rows" | "stages">,
  state: Float64Array,
): number {
  const piece = { start, end, rows, switches, regime, stepEnd: end, stages };
  const moment = exit?.(piece);
  trajectory.push(piece);
  if (moment === undefined) return last;
  piece.end = moment;
  interpolate(state, piece, moment);
  return moment;
}

function stepFactor(error: number, order: number, most: number): number {
  return Number.isNaN(error) ? 0.2 : Math.max(0.2, Math.min(most, 0.85 * error ** (-1 / order)));
}

/** A small share of the time in which the occupied compartments would change completely. Control takes it from there. */
function firstStep(system: System, t: number, y: Float64Array, tolerance: Tolerance): number {
  const slope = new Float64Array(y.length);
  system.slope(slope, t, y);
  const occupied = slope.map((value, i) => (y[i] === 0 ? 0 : value));
  const h = (0.05 * errorNorm(y, y, y, tolerance)) / errorNorm(occupied, y, y, tolerance);
  return h > 0 ? Math.min(h, 1) : 0.01;
}
