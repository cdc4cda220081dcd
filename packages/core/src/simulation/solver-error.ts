import type { Piece } from "../solve/trajectory";
import type { Curve } from "./curve";
import { type Course, peakOf, valueOn } from "./measures";

/** The share of a value that the solver's error may come to. */
function errorOf(rtol: number): number {
  return Math.min(100 * rtol, 1e-5);
}

export function isLevelWith(peak: number, value: number, rtol: number): boolean {
  return peak - value <= errorOf(rtol) * Math.abs(peak);
}

/**
 * A curve has crept up to its peak if it was already level with it this share of the elapsed time earlier. One that
 * rises and then stops abruptly was still below it.
 */
export const CREEP = 0.01;

/**
 * On a plateau that a curve creeps up to, the solver's error would pick the day. Such a curve is in truth highest where
 * a change or the last day ends the plateau, or on the first day if it never moved.
 */
export function peakDayOf(course: Course, curve: Curve, rtol: number): number {
  const { trajectory } = course;
  const { value, day } = peakOf(course, curve);
  const [first, last] = [trajectory[0].start, trajectory[trajectory.length - 1].end];
  const isLevel = (t: number): boolean => isLevelWith(value, valueOn(course, curve, t), rtol);
  const falls = (piece: Piece): boolean => !isLevelWith(value, curve(piece, piece.end), rtol);
  const before = day - CREEP * (day - first);
  if (!(first < day && day < last && isLevel(before))) return day;
  const fall = trajectory.findIndex((piece) => piece.end > before && falls(piece));
  if (fall < 0) return isLevel(first) && !trajectory.some(falls) ? first : last;
  const { start, switches } = trajectory[fall];
  return start > day && switches.some((held, at) => held !== trajectory[fall - 1].switches[at]) ? start : day;
}

/**
 * The spans over which the sides of a comparison stay within the solver's error of each other and cross back and forth,
 * as Rt and 1 do at an endemic equilibrium. Those crossings are the solver's, and not the model's. The last day may come
 * before the way back, so one crossing is enough where the sides have crept together and end all but equal.
 */
export function waverings({ trajectory }: Course, relativeGap: Curve, rtol: number): [from: number, to: number][] {
  const error = errorOf(rtol);
  const [first, last] = [trajectory[0].start, trajectory[trajectory.length - 1].end];
  const runs: { from: number; to: number; gap: number; crossings: number[] }[] = [];
  for (const piece of trajectory) {
    const { start, end, regime } = piece;
    if (regime?.tie || !(Math.abs(relativeGap(piece, end)) < error)) continue;
    const gaps = [0, 0.25, 0.5, 0.75, 1].map((share) => relativeGap(piece, start + share * (end - start)));
    if (!gaps.every((gap) => Math.abs(gap) < error)) continue;
    if (runs.at(-1)?.to !== start) runs.push({ from: start, to: end, gap: gaps[0], crossings: [] });
    const run = runs[runs.length - 1];
    run.to = end;
    for (const gap of gaps) {
      if (gap > 0 !== run.gap > 0) run.crossings.push(start);
      run.gap = gap;
    }
  }
  const isCutShort = ({ from, to, gap, crossings: [day] }: (typeof runs)[number]): boolean =>
    to === last && Math.abs(gap) < error / 100 && from > first && day - from > CREEP * (day - first);
  return runs.filter((run) => run.crossings.length > 1 || isCutShort(run)).map(({ from, to }) => [from, to]);
}
