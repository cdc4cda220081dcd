import { raised, sparseOf } from "../language/linear/sparse";
import { sparseSolver } from "../language/linear/sparse-lu";
import { dot, largest, pick, unit } from "../language/linear/vector";
import { balance, type Face, type Linearised, newton, pointOn } from "./balance";
import type { Point } from "./field";

export interface BranchPoint extends Point {
  /** The parameter, from 0 at one end of its span to 1 at the other. */
  share: number;
  isFold: boolean;
}

/** A family of models, and the sizes by which distance along a branch is measured. */
export interface Family {
  face: Face;
  /** The initial values and parameters at a share of the span. */
  startAt(share: number): Point;
  /** A typical size for each compartment. */
  scales: Float64Array;
}

const LONGEST_STEP = 0.03;
const MOST_STEPS = 1500;
/** A branch ends where a compartment has all but emptied, as the infected do at R0 = 1. */
const VANISHED = 1e-6;

/**
 * Follows a branch of equilibria both ways from a point on it, by pseudo-arclength continuation: each step is taken
 * along the curve and not along the parameter, so it carries on round a fold.
 */
export function followBranch(family: Family, seed: Point, share: number): BranchPoint[] {
  const { face } = family;
  const origin = unknownsAt(face, seed, share);
  const forward = follow(family, origin, 1);
  const backward = forward.isLoop ? [] : follow(family, origin, -1).points;
  return [...backward.reverse(), pointOf(family, origin, false), ...forward.points];
}

/** The point of the branch that lies half-way between two neighbours on it. */
export function midway(family: Family, a: BranchPoint, b: BranchPoint): BranchPoint | undefined {
  const [from, to] = [a, b].map((point) => unknownsAt(family.face, point, point.share));
  const chord = to.map((value, index) => value - from[index]);
  const [normal, middle] = [chord.map((value) => value / largest(chord)), from.map((value, i) => value + chord[i] / 2)];
  const found = newton((z) => bordered(family, z, normal, dot(normal, middle)), middle, 8);
  return found && pointOf(family, found, false);
}

function unknownsAt({ occupied, laws }: Face, { state }: Point, share: number): number[] {
  return [...pick(state, occupied).map(Math.log), ...laws.map(() => 0), share];
}

/** The conditions of balance, on the plane `normal z = offset`. */
function bordered(family: Family, z: readonly number[], normal: readonly number[], offset: number): Linearised {
  const { residual, rows } = equations(family, z);
  return { residual: [...residual, dot(normal, z) - offset], rows: [...rows, sparseOf(normal)] };
}

function follow(family: Family, origin: readonly number[], sense: number): { points: BranchPoint[]; isLoop: boolean } {
  const { face, scales } = family;
  const last = origin.length - 1;
  const points: BranchPoint[] = [];
  // Distance is measured in the compartments themselves, so that points are spread evenly on a chart.
  const weightsAt = (z: readonly number[]): number[] =>
    z.map((value, index) =>
      index === last
        ? 1
        : index < face.occupied.length
          ? Math.min(1, Math.exp(value) / scales[face.occupied[index]])
          : 0,
    );
  const tangentAt = (z: readonly number[], previous: readonly number[]): number[] | undefined => {
    const { rows } = bordered(family, z, previous, 0);
    const tangent = rows.length === z.length ? sparseSolver(rows)?.(unit(z.length, last)) : undefined;
    const length = tangent ? Math.hypot(...weightsAt(z).map((weight, index) => weight * tangent[index])) : 0;
    return tangent && length > 0 ? Array.from(tangent, (entry) => entry / length) : undefined;
  };
  const advance = (
    z: readonly number[],
    tangent: readonly number[],
    step: number,
  ): { z: number[]; tangent: number[] } | undefined => {
    const predicted = z.map((value, index) => value + step * tangent[index]);
    const next = newton((values) => bordered(family, values, tangent, dot(tangent, predicted)), predicted, 8);
    const strayed =
      next && largest(next.map((value, index) => value - predicted[index])) > 0.3 * step * largest(tangent);
    const turned = next && !strayed ? tangentAt(next, tangent) : undefined;
    return next && turned && { z: next, tangent: turned };
  };

  let z = [...origin];
  let tangent = tangentAt(
    z,
    z.map((_, index) => (index === last ? sense : 0)),
  );
  for (let step = LONGEST_STEP, count = 0; tangent && count < MOST_STEPS && step > 1e-12; count++) {
    const toEdge = ((tangent[last] > 0 ? 1 : 0) - z[last]) / tangent[last];
    if (toEdge < 1e-4) break;
    step = Math.min(step, 0.7 / largest(tangent), 0.95 * toEdge);
    const next = advance(z, tangent, step);
    if (!next) {
      step /= 2;
      continue;
    }
    if (next.tangent[last] * tangent[last] < 0) {
      let [short, long, fold] = [0, step, next.z];
      for (let halving = 0; halving < 30; halving++) {
        const middle = advance(z, tangent, (short + long) / 2);
        if (middle && middle.tangent[last] * tangent[last] > 0) short = (short + long) / 2;
        else [long, fold] = [(short + long) / 2, middle?.z ?? fold];
      }
      points.push(pointOf(family, fold, true));
    }
    ({ z, tangent } = next);
    points.push(pointOf(family, z, false));
    if (
      face.occupied.some(
        (i, index) => tangent !== undefined && tangent[index] < 0 && Math.exp(z[index]) < VANISHED * scales[i],
      )
    )
      break;
    const hasTurnedTwice = points.filter(({ isFold }) => isFold).length >= 2;
    if (hasTurnedTwice && largest(z.map((value, index) => value - origin[index])) < step * largest(tangent))
      return { points, isLoop: true };
    step = Math.min(2 * step, LONGEST_STEP);
  }
  return { points, isLoop: false };
}

/** The conditions of balance with the parameter as one more unknown. Its column only steers, so a difference will do. */
function equations({ face, startAt }: Family, z: readonly number[]): Linearised {
  const [unknowns, share] = [z.slice(0, -1), z[z.length - 1]];
  const { residual, rows } = balance(face, startAt(share), unknowns);
  const nudge = 1e-6 * Math.max(1e-4, Math.min(share, 1 - share));
  const [above, below] = [nudge, -nudge].map(
    (offset) => balance(face, startAt(share + offset), unknowns, false).residual,
  );
  return {
    residual,
    rows: rows.map((row, index) => raised(row, unknowns.length, (above[index] - below[index]) / (2 * nudge))),
  };
}

function pointOf({ face, startAt }: Family, z: readonly number[], isFold: boolean): BranchPoint {
  const share = z[z.length - 1];
  return { ...pointOn(face, startAt(share), z), share, isFold };
}
