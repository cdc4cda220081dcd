import { movedByStep } from "../solve/fixed-step";
import { type Piece, pieceAt, type Trajectory } from "../solve/trajectory";
import { type Curve, integral, landmarks, signChanges } from "./curve";

/** A solution, and how many samples it takes to follow the shape of one of its pieces. */
export interface Course {
  trajectory: Trajectory;
  samplesPerPiece(index: number): number;
}

/** A condition, with the difference between the two sides of each comparison in it. */
export interface Condition {
  holds: Curve;
  gaps: readonly Curve[];
}

/** A later value has to beat the peak by more than rounding, so a flat curve peaks where it begins. */
const ROUNDING = 1e-13;
const LEVEL = 1e-10;

export function valueOn({ trajectory }: Course, curve: Curve, day: number): number {
  return day >= trajectory[0].start && day <= trajectory[trajectory.length - 1].end
    ? curve(pieceAt(trajectory, day), day)
    : Number.NaN;
}

/** Passes over moments at which the curve is undefined, such as 0 / 0 on day 0. */
export function peakOf({ trajectory, samplesPerPiece }: Course, curve: Curve): { value: number; day: number } {
  let peak = { value: Number.NaN, day: Number.NaN };
  for (const [index, piece] of trajectory.entries()) {
    for (const [day, value] of landmarks(curve, piece, samplesPerPiece(index), ROUNDING)) {
      if (!Number.isNaN(value) && !(value <= peak.value + ROUNDING * Math.abs(peak.value))) peak = { value, day };
      if (value === Infinity) return { value, day: Number.NaN };
    }
  }
  // A curve that a rule holds level wavers by more than rounding.
  const plateau = trajectory.find((piece) => {
    const isLevel = (t: number): boolean =>
      peak.value - curve(piece, t) <= (piece.regime?.tie ?? 0) * Math.abs(peak.value);
    return piece.regime?.tie && piece.start < peak.day && isLevel(piece.start) && isLevel(piece.end);
  });
  // So does one that a trigger turns back at the same level time after time.
  const isTurnedBack = (piece: Piece): boolean =>
    piece.end < (piece.stepEnd ?? piece.end) && peak.value - curve(piece, piece.end) <= LEVEL * Math.abs(peak.value);
  const turns = plateau ? [] : trajectory.filter(isTurnedBack).map(({ end }) => end);
  return { value: peak.value, day: plateau?.start ?? (turns.includes(peak.day) ? turns[0] : peak.day) };
}

/** The share of a value that the solver's error may come to. */
function errorOf(rtol: number): number {
  return Math.min(100 * rtol, 1e-5);
}

export function isLevelWith(peak: number, value: number, rtol: number): boolean {
  return peak - value <= errorOf(rtol) * Math.abs(peak);
}

/** A curve has crept to its peak if it was level with it this share of the time before. One that stops short was not. */
const CREEP = 0.01;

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

/** The integral of a curve between two days. Under a fixed step it is what the steps moved, errors and all. */
export function totalOf(
  { trajectory }: Pick<Course, "trajectory">,
  curve: Curve,
  tolerance: number,
  from = trajectory[0].start,
  to = trajectory[trajectory.length - 1].end,
): number {
  let [total, size] = [0, 0];
  for (let day = from; day < to; ) {
    const piece = pieceAt(trajectory, day);
    const end = Math.min(to, piece.end);
    const part = piece.stages
      ? movedByStep(piece, curve, day, end)
      : integral((t) => curve(piece, t), day, end, Math.max(tolerance, piece.regime?.tie ?? 0), size / 10);
    total += part;
    size += Math.abs(part);
    day = end;
  }
  return total;
}

/** The spans of time over which a condition holds, piece by piece. */
export function* spells(
  { trajectory, samplesPerPiece }: Course,
  { holds, gaps }: Condition,
): Generator<[from: number, to: number]> {
  for (const [index, piece] of trajectory.entries()) {
    const isTrue = (t: number): boolean => Math.abs(holds(piece, t)) > 0;
    const times = [piece.start, piece.end];
    for (const gap of gaps) for (const [moment] of signChanges(gap, piece, samplesPerPiece(index))) times.push(moment);
    times.sort((a, b) => a - b);
    for (let at = 0; at < times.length - 1; at++) {
      const [from, to] = [times[at], times[at + 1]];
      if (isTrue((from + to) / 2)) yield [from, to];
      else if (isTrue(from)) yield [from, from];
    }
  }
}

/**
 * The spans over which the sides of a comparison stay within the solver's error of each other and cross back and forth,
 * as Rt and 1 do at an endemic equilibrium. Those crossings are the solver's, and not the model's.
 */
export function waverings({ trajectory }: Course, relativeGap: Curve, rtol: number): [from: number, to: number][] {
  const error = errorOf(rtol);
  const runs: { from: number; to: number; isAbove: boolean; crossings: number }[] = [];
  for (const piece of trajectory) {
    const { start, end, regime } = piece;
    if (regime?.tie || !(Math.abs(relativeGap(piece, end)) < error)) continue;
    const gaps = [0, 0.25, 0.5, 0.75, 1].map((share) => relativeGap(piece, start + share * (end - start)));
    if (!gaps.every((gap) => Math.abs(gap) < error)) continue;
    if (runs.at(-1)?.to !== start) runs.push({ from: start, to: end, isAbove: gaps[0] > 0, crossings: 0 });
    const run = runs[runs.length - 1];
    run.to = end;
    for (const isAbove of gaps.map((gap) => gap > 0)) {
      run.crossings += Number(isAbove !== run.isAbove);
      run.isAbove = isAbove;
    }
  }
  return runs.filter(({ crossings }) => crossings > 1).map(({ from, to }) => [from, to]);
}
