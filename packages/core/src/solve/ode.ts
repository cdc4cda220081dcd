import type { Graph } from "../language/graph/graph";
import { entryOf, type SparseVector, sparseOf, transposed, without } from "../language/linear/sparse";
import type { Corners } from "./corners";
import type { Equations } from "./equations";
import type { Ode, Segment } from "./integrate";
import { segmentFinder } from "./switches";
import { type Phase, phaseFrom } from "./thresholds";

interface Start {
  parameters: Float64Array;
  initial: Float64Array;
  /** Gives the segments in place of the conditions on time, and may make the state jump. */
  steer?(t: number, state: Float64Array): Segment;
  /** Whether steps are brought up to the corners of the slopes, which pays where there are many. */
  seeksCorners?: boolean;
}

/** Returns a function that poses the equations for a start. `tie` is as in a `Regime`, for those that have thresholds. */
export function odeBuilder(
  graph: Graph,
  equations: Equations,
  { from = 0, days }: { from?: number; days: number },
  tie = 0,
): (start: Start) => Ode {
  const { size, width, slope, tangent } = equations;
  const segments = segmentFinder(graph.switches);

  return ({ parameters, initial, steer, seeksCorners }) => {
    const timedFrom = segments(parameters, days);
    const [point, direction, column] = [width, width + 1, size].map((length) => new Float64Array(length));
    let timed: Segment | undefined;
    let phase: Phase | undefined;
    const pointAt = (t: number, y: Float64Array): Float64Array => {
      if (!phase) return y;
      point.set(y);
      phase.weigh(point, t);
      return point;
    };
    const pin = (slopes: Float64Array): void => {
      if (phase) for (const compartment of phase.pinned) slopes[compartment] = 0;
    };
    /** Leaves each column of the Jacobian in `column` in turn, with the change in any weights that hold the state. */
    const eachColumn = (byTime: Float64Array, t: number, y: Float64Array, take: (j: number) => void): void => {
      const at = pointAt(t, y);
      const shiftWeights = phase?.linearise?.(at, t);
      for (let j = 0; j <= size; j++) {
        const [moved, out] = j < size ? [j, column] : [width, byTime];
        direction[moved] = 1;
        shiftWeights?.(direction);
        tangent()(out, t, at, parameters, timed?.switches, undefined, direction);
        direction.fill(0, size);
        direction[moved] = 0;
        pin(out);
        if (j < size) take(j);
      }
    };
    const gaps = new Float64Array(seeksCorners ? equations.corners().count : 0);
    const corners: Corners = (t, y) => {
      equations.corners().run(gaps, t, pointAt(t, y), parameters, timed?.switches);
      return gaps;
    };

    return {
      corners: gaps.length > 0 ? corners : undefined,
      initial,
      from,
      days,
      segmentFrom(t, state) {
        if (steer) {
          const before = state.slice();
          timed = steer(t, state);
          // After a jump, nothing is known of the sides that the state is on.
          if (state.some((value, i) => value !== before[i])) phase = undefined;
        } else if (!timed || timed.end <= t) timed = timedFrom(t);
        if (width === size) return timed;
        const { switches } = timed;
        phase = phase?.next(t, state, switches) ?? phaseFrom({ equations, parameters, switches }, tie, t, state);
        return { start: t, end: timed.end, switches, regime: phase, exit: earlierExit(timed.exit, phase.exit) };
      },
      system: {
        size,
        slope(out, t, y) {
          slope(out, t, pointAt(t, y), parameters, timed?.switches);
          pin(out);
        },
        jacobian: (matrix, byTime, t, y) =>
          eachColumn(byTime, t, y, (j) => {
            for (let i = 0; i < size; i++) matrix[i * size + j] = column[i];
          }),
        sparseJacobian(byTime, t, y) {
          if (phase?.linearise) {
            const columns: SparseVector[] = [];
            eachColumn(byTime, t, y, () => columns.push(sparseOf(column)));
            return transposed(columns);
          }
          const rows = equations.jacobian(t, pointAt(t, y), parameters, timed?.switches);
          byTime.set(rows.map((row) => entryOf(row, size)));
          return rows.map((row) => without(row, size));
        },
      },
    };
  };
}

function earlierExit(first: Segment["exit"], second: Phase["exit"]): Segment["exit"] {
  if (!first) return second;
  return (piece) => {
    const moment = first(piece);
    return second(moment === undefined ? piece : { ...piece, end: moment }) ?? moment;
  };
}
