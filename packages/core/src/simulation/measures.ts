import { range } from "@wabah/base";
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
  /** As a share of the sides, where there is one comparison. */
  relativeGap?: Curve;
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

/** Whether a rule holds the sides equal throughout. Only rounding then moves their gap across zero. */
function isTied(relativeGap: Curve, piece: Piece, looks: number): boolean {
  const { start, end, regime: { tie = 0 } = {} } = piece;
  return (
    tie > 0 &&
    range(looks + 1).every((at) => Math.abs(relativeGap(piece, start + (at / looks) * (end - start))) < tie / 2)
  );
}

/** The spans of time over which a condition holds, piece by piece. */
export function* spells(
  { trajectory, samplesPerPiece }: Course,
  { holds, gaps, relativeGap }: Condition,
): Generator<[from: number, to: number]> {
  for (const [index, piece] of trajectory.entries()) {
    const isTrue = (t: number): boolean => Math.abs(holds(piece, t)) > 0;
    const times = [piece.start, piece.end];
    const looks = samplesPerPiece(index);
    for (const gap of relativeGap && gaps.length === 1 && isTied(relativeGap, piece, looks) ? [] : gaps)
      for (const [moment] of signChanges(gap, piece, looks)) times.push(moment);
    times.sort((a, b) => a - b);
    for (let at = 0; at < times.length - 1; at++) {
      const [from, to] = [times[at], times[at + 1]];
      if (isTrue((from + to) / 2)) yield [from, to];
      else if (isTrue(from)) yield [from, from];
    }
  }
}
