import { range } from "@wabah/base";
import { dot, largest } from "../../language/linear/vector";
import type { Candidate, Ledger } from "./candidate";
import { leastOf } from "./quadratic";

/** The loss and the margins near a point, to first order. */
interface Tangent {
  at: Candidate;
  slope: number[];
  normals: number[][];
}

const MOST_ITERATIONS = 100;
/** A longer step may leave the valley that this search is meant to explore. */
const LONGEST_STEP = 0.2;
const SHORTEST_STEP = 1e-7;
/** How much more it costs to break the condition than to lose, in the quadratic model. */
const STIFFNESS = 1e8;
/** Distances inside the boundary, of which one is beyond the solver's error. */
const INSETS = [1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3];

/**
 * Sequential quadratic programming on the unit cube, with Powell's damped BFGS update and his penalty for the line search
 * (Nocedal and Wright 2006, chapter 18). It may cross the boundary of the condition, and ends with points just inside.
 */
export function followSlopes(ledger: Ledger, start: Candidate): void {
  let tangent = tangentAt(ledger, start);
  if (!tangent) return;
  let curvature = diagonal(start.point.length, largest(tangent.slope) / LONGEST_STEP || 1);
  let penalties = start.margins.map(() => 0);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const { step, multipliers, isReachable } = stepFrom(tangent, curvature);
    penalties = multipliers.map((multiplier, j) => Math.max(2 * multiplier, penalties[j] / 2 + multiplier));
    const next = alongLine(ledger, tangent.at, step, penalties);
    const there: Tangent | undefined = next && tangentAt(ledger, next);
    if (!there) break;
    if (isReachable) curvature = updated(curvature, tangent, there, multipliers);
    tangent = there;
  }
  const { point } = tangent.at;
  // What has come to a bound stays there.
  const normals = tangent.normals.map((normal) => normal.map((x, i) => (point[i] === 0 || point[i] === 1 ? 0 : x)));
  const level = { ...tangent, slope: point.map(() => 0), normals };
  ledger.judge(INSETS.map((inset) => shifted(point, stepFrom(level, diagonal(point.length, 1), inset).step, 1)));
}

/** By central differences, or one-sided ones at a bound. Nothing beside a point that has no value. */
function tangentAt(ledger: Ledger, at: Candidate): Tangent | undefined {
  const { point } = at;
  const nudged = (share: number, sign: number): number => within(share + sign * (1e-6 + 1e-4 * share));
  const sides = ledger.judge(point.flatMap((share, i) => [-1, 1].map((sign) => point.with(i, nudged(share, sign)))));
  const slopeOf = (read: (candidate: Candidate) => number): number[] =>
    point.map((_, i) => {
      const [below, above] = sides.slice(2 * i);
      return (read(above) - read(below)) / (above.point[i] - below.point[i]);
    });
  const slope = slopeOf(({ loss }) => loss);
  const normals = at.margins.map((_, j) => slopeOf(({ margins }) => margins[j]));
  return [at.loss, ...at.margins, ...slope, ...normals.flat()].every(Number.isFinite)
    ? { at, slope, normals }
    : undefined;
}

/**
 * The least of the quadratic model. Each part of the condition has a slack, and pays for the square of what is left, so
 * that where the parts cannot all hold the step comes as near as it can.
 */
function stepFrom(
  { at: { point, margins }, slope, normals }: Tangent,
  curvature: readonly number[][],
  inset = 0,
): { step: number[]; multipliers: number[]; isReachable: boolean } {
  const size = point.length;
  const scale = Math.max(largest(slope), ...curvature.map((row, i) => row[i]));
  const lengths = normals.map((normal) => Math.hypot(...normal) || Infinity);
  const rows = normals.map((normal, j) => [...normal.map((x) => x / lengths[j]), ...margins.map((_, k) => +(k === j))]);
  const distances = margins.map((margin, j) => Math.max(-size, margin / lengths[j] + inset));
  const columns = range(size + margins.length).map((i) => rows.map((row) => row[i]));
  const x = leastOf({
    curvature: columns.map((a, i) => columns.map((b, k) => (curvature[i]?.[k] ?? 0) / scale + STIFFNESS * dot(a, b))),
    slope: columns.map((column, i) => (slope[i] ?? 0) / scale + STIFFNESS * dot(column, distances)),
    lows: columns.map((_, i) => (i < size ? Math.max(-LONGEST_STEP, -point[i]) : 0)),
    highs: columns.map((_, i) => (i < size ? Math.min(LONGEST_STEP, 1 - point[i]) : Infinity)),
  });
  const left = rows.map((row, j) => (x[size + j] > 0 ? 0 : Math.max(0, distances[j] + dot(row, x))));
  return {
    step: x.slice(0, size),
    multipliers: left.map((distance, j) => (STIFFNESS * scale * distance) / lengths[j]),
    isReachable: largest(left) < 1e-4,
  };
}

/** The first of ever shorter steps that lowers the loss with its penalties. */
function alongLine(ledger: Ledger, from: Candidate, step: number[], penalties: number[]): Candidate | undefined {
  const merit = ({ loss, margins }: Candidate): number =>
    margins.reduce((total, margin, j) => total + penalties[j] * Math.max(0, margin), loss);
  for (let share = 1; share * largest(step) > SHORTEST_STEP; share /= 3) {
    const [trial] = ledger.judge([shifted(from.point, step, share)]);
    if (merit(trial) < merit(from)) return trial;
  }
  return undefined;
}

function updated(curvature: number[][], from: Tangent, to: Tangent, multipliers: number[]): number[][] {
  const pullAt = ({ slope, normals }: Tangent, i: number): number =>
    normals.reduce((total, normal, j) => total + multipliers[j] * normal[i], slope[i]);
  const step = to.at.point.map((share, i) => share - from.at.point[i]);
  const expected = curvature.map((row) => dot(row, step));
  const seen = step.map((_, i) => pullAt(to, i) - pullAt(from, i));
  const [modelled, actual] = [dot(step, expected), dot(step, seen)];
  if (!(modelled > 0)) return curvature;
  const trust = actual >= 0.2 * modelled ? 1 : (0.8 * modelled) / (modelled - actual);
  const change = seen.map((value, i) => trust * value + (1 - trust) * expected[i]);
  const bend = dot(step, change);
  return curvature.map((row, i) =>
    row.map((value, k) => value - (expected[i] * expected[k]) / modelled + (change[i] * change[k]) / bend),
  );
}

function diagonal(size: number, value: number): number[][] {
  return range(size).map((i) => range(size).map((k) => (i === k ? value : 0)));
}

/** A share that ends a hair from a bound is put on it. */
export function shifted(point: readonly number[], step: readonly number[], share: number): number[] {
  return point.map((value, i) => within(value + share * step[i]));
}

function within(share: number): number {
  return share < SHORTEST_STEP ? 0 : share > 1 - SHORTEST_STEP ? 1 : share;
}
