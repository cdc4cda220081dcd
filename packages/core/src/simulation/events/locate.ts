import type { Node } from "../../language/graph/graph";
import type { Segment } from "../../solve/integrate";
import { bisect } from "../../solve/root";
import { interpolate, type Piece } from "../../solve/trajectory";
import { crossing, landmarks } from "../curve";
import type { EventPlan } from "./plan";
import type { EventRun } from "./run";

/** A gap that wavers by less than this share of itself has no turn that could reach zero. */
const FAR_FROM_ZERO = 1e-4;
/** Samples of a step, which are more than the turns of any method's dense output. */
const LOOKS = 8;

/**
 * Makes a run the source of a solver's segments, each of which ends early where a trigger's condition turns. `gaps` change
 * sign wherever one can. Between its turns a gap does so at most once, so no spell is too brief to find.
 */
export function segmentMaker(
  plan: EventPlan,
  gaps: readonly Node[],
): (run: EventRun, parameters: Float64Array) => (t: number, state: Float64Array) => Segment {
  const [due, ...probes] = [plan.due, ...gaps].map((node) => plan.probeOf([node]));
  return (run, parameters) => {
    const point = new Float64Array(plan.model.compartments.length);
    const [isDue, ...curves] = [due, ...probes].map(
      (probe) => (piece: Piece, t: number) => probe(t, interpolate(point, piece, t), parameters, piece.switches)[0],
    );
    const exit = (piece: Piece): number | undefined => {
      const times = [piece.end];
      for (const gap of curves) {
        const marks = landmarks(gap, piece, LOOKS, FAR_FROM_ZERO);
        for (let at = 1; at < marks.length; at++) {
          const [[before, was], [t, value]] = [marks[at - 1], marks[at]];
          if (value > 0 !== was > 0)
            times.push(
              crossing((time) => gap(piece, time) > 0, before, t),
              t,
            );
        }
      }
      times.sort((a, b) => a - b);
      const first = times.findIndex((t) => t > piece.start && isDue(piece, t) !== 0);
      return first < 0
        ? undefined
        : bisect((t) => isDue(piece, t) !== 0, times[first - 1] ?? piece.start, times[first]);
    };
    return (t, state) => {
      const end = run.arrive(t, state);
      return { start: t, end, switches: run.switches.slice(), exit: gaps.length > 0 ? exit : undefined };
    };
  };
}
