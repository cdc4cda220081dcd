import { range } from "@wabah/base";
import type { Node } from "../../language/graph/graph";
import type { Segment } from "../../solve/integrate";
import { bisect } from "../../solve/root";
import { interpolate, type Piece } from "../../solve/trajectory";
import { type Curve, signChanges } from "../curve";
import type { EventPlan } from "./plan";
import type { EventRun } from "./run";

/** Samples of a step, which are more than the turns of any method's dense output. */
const LOOKS = 8;
/** A condition that comes round more often than this in one step is followed no more finely. */
const MOST_CYCLES = 10_000;

/**
 * Makes a run the source of a solver's segments, each of which ends early where a trigger's condition turns. `gaps` change
 * sign wherever one can.
 */
export function segmentMaker(
  plan: EventPlan,
  gaps: readonly Node[],
): (run: EventRun, parameters: Float64Array) => (t: number, state: Float64Array) => Segment {
  const [due, ...probes] = [plan.due, ...gaps, ...plan.cycles].map((node) => plan.probeOf([node]));
  return (run, parameters) => {
    const point = new Float64Array(plan.model.compartments.length);
    const [isDue, ...readers] = [due, ...probes].map(
      (probe) => (piece: Piece, t: number) => probe(t, interpolate(point, piece, t), parameters, piece.switches)[0],
    );
    const [curves, cycles] = [readers.slice(0, gaps.length), readers.slice(gaps.length)];
    const exit = (piece: Piece): number | undefined => {
      const times = [piece.end];
      const looks = cycles.reduce((most, count) => Math.max(most, looksFor(count, piece)), LOOKS);
      for (const gap of curves) for (const pair of signChanges(gap, piece, looks)) times.push(...pair);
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

/** Enough for each cycle that a count of them makes in a piece, at its fastest. */
function looksFor(cycles: Curve, piece: Piece): number {
  const counts = range(LOOKS + 1).map((at) => cycles(piece, piece.start + (at / LOOKS) * (piece.end - piece.start)));
  const pace = LOOKS * Math.max(...range(LOOKS).map((at) => Math.abs(counts[at + 1] - counts[at]) || 0));
  return LOOKS * Math.ceil(Math.min(1 + pace, MOST_CYCLES));
}
