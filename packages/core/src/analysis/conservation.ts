import { uniformStream } from "@wabah/base";
import { nullSpace } from "../language/linear/null-space";
import { denseOf, transposed } from "../language/linear/sparse";
import { largest, type Matrix, pick, placed } from "../language/linear/vector";
import type { Field, Point } from "./field";

/**
 * The weighted totals of the active compartments that never change, each as a weight for every compartment.
 * They are found from the equations at a few arbitrary states, so births that happen to equal deaths count too.
 */
export function conservationLaws(field: Field, start: Point): Matrix {
  const { active } = field;
  const random = uniformStream(1);
  const scale = largest(start.state) || 1;
  const rows = [1, 0.1, 1e-4].flatMap((share) => {
    const point = { ...start, state: start.state.map(() => share * scale * random()) };
    return [...denseOf(transposed(field.jacobian(point, active))), pick(field.slope(point), active)];
  });
  const laws = nullSpace(
    rows.filter((row) => row.every(Number.isFinite)),
    active.length,
  );
  return laws.map((law) => [...placed(new Float64Array(start.state.length), active, law)]);
}
