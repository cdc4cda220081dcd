import { dot } from "../../../language/linear/vector";
import type { Point } from "./course";
import type { Drift } from "./drift";

/** Of a parameter's logarithm, each way. The slopes are then good to about eight digits. */
const STEP = 1e-4;
/** A direction of which others leave less than this share is a mixture of them. */
const LEFT = 1e-5;
/** A smaller change in a count's logarithm is rounding, which would pass for a direction of its own. */
const ROUNDING = 1e-12;

/**
 * The positions among the drifting parameters of those whose effect on every column the others can undo, judged from
 * `point` on. Each may take a new value in every row, so no length of table tells them apart.
 */
export function confoundedAt({ course, unknowns }: Drift, point: Point, from: number, to: number): number[] {
  if (unknowns.parameters.length < 2) return [];
  const effects = unknowns.parameters.map((at) => {
    const [low, high] = [-STEP, STEP].map((step) => {
      const parameters = point.parameters.with(at, point.parameters[at] * Math.exp(step));
      return course.advance({ state: point.state.slice(), parameters }, from, to);
    });
    return high.map((count, column) => {
      const change = Math.log(count / low[column]);
      return Math.abs(change) > ROUNDING ? change : 0;
    });
  });
  const rank = rankOf(effects);
  return effects.flatMap((effect, i) => (effect.some(Boolean) && rankOf(effects.toSpliced(i, 1)) === rank ? i : []));
}

/** By Gram-Schmidt, whatever the vectors' lengths. */
function rankOf(vectors: readonly number[][]): number {
  const basis: number[][] = [];
  for (const vector of vectors) {
    const rest = basis.reduce((left, axis) => {
      const along = dot(left, axis);
      return left.map((value, i) => value - along * axis[i]);
    }, vector);
    const length = Math.hypot(...rest);
    if (length > LEFT * Math.hypot(...vector)) basis.push(rest.map((value) => value / length));
  }
  return basis.length;
}
