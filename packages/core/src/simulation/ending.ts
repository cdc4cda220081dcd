import { boundsOf, sumOf } from "@wabah/base";
import { interpolate } from "../solve/trajectory";
import type { Curve } from "./curve";
import { type Course, totalOf, valueOn } from "./measures";
import type { Protocol } from "./protocol";

/** Where the last day finds an outbreak. The greater it is, the more of the outbreak is still to come. */
export const Ending = { notRising: 0, risingAgain: 1, beforePeak: 2 } as const;
export type Ending = (typeof Ending)[keyof typeof Ending];

/** This share of an outbreak's height is less than one person in any population. */
const DIED_OUT = 1e-9;

/** A rise is judged over the last of this many parts of the days. */
const PARTS = 20;

function lastValues({ from = 0, days }: Protocol, course: Course, curve: Curve): number[] {
  return [days - (days - from) / PARTS, days].map((t) => valueOn(course, curve, t));
}

/** A curve that has levelled off is not. */
export function isStillRising(protocol: Protocol, course: Course, curve: Curve): boolean {
  const [before, last] = lastValues(protocol, course, curve);
  return last - before > Math.abs(last) / 100;
}

function infectedCurve({ model }: Protocol): Curve {
  const state = new Float64Array(model.compartments.length);
  return (piece, t) => {
    interpolate(state, piece, t);
    return sumOf(model.compartments.map((compartment, i) => (compartment.infected ? state[i] : 0)));
  };
}

/** The days spent infected, by everybody together, between two days. */
export function burdenOf(protocol: Protocol, course: Course, from: number, to: number): number {
  return totalOf(course, infectedCurve(protocol), protocol.rtol, from, to);
}

/** Judged by the sum of the infected compartments. */
export function endingOf(protocol: Protocol, course: Course): Ending {
  const { atol = 0 } = protocol;
  const infected = infectedCurve(protocol);
  if (!isStillRising(protocol, course, infected)) return Ending.notRising;
  const [before, last] = lastValues(protocol, course, infected);
  const [, highest] = boundsOf(course.trajectory.map((piece) => infected(piece, piece.start)));
  // Near `atol`, a rise is the solver's.
  if (last < Math.max(DIED_OUT * highest, 10 * atol)) return Ending.notRising;
  if (last >= highest) return Ending.beforePeak;
  // A new wave would at this pace regain that height in as many days again. A drift up to an endemic level would not.
  return last * (last / before) ** PARTS > highest ? Ending.risingAgain : Ending.notRising;
}
