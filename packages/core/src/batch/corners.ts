import type { StepSlots } from "./events";
import { type Code, type Slot, simd, update } from "./wasm";

const { add, sub, mul, div, and, andNot, or, gt, lt, eq, lesser } = simd;

/** A corner within this share of the usual step from its start is no trouble to it. */
const REACHED = 1e-8;

/**
 * Brings steps up to the corners of the slopes by the secant method, as `CornerApproach` does for a single solve. They
 * stop just short: past a corner, a compartment that has only begun to fill would fail any step.
 *
 * `decide` comes last, and may shorten the next step. `usual` is what `h` was before the attempt.
 */
export function cornerControl(
  gaps: readonly Code[],
  { number, slot, step, aim, passes, moves }: StepSlots,
  { t, h, usual, wasAiming }: { h: Slot } & Record<"t" | "usual" | "wasAiming", Code>,
): { decide: Code; remember: Code } {
  if (gaps.length === 0) return { decide: [], remember: [] };
  const before = gaps.map(slot);
  const [root, nearest, reached, retries, rest] = [slot(), slot(), slot(), slot(), slot()];

  // The secant is off by less, the shorter the step that it was taken over.
  const shortOf = (distance: Code): Code =>
    mul(distance, sub(number(1 - 1e-6), mul(number(0.02), div(step.get, add(step.get, usual)))));
  // A gap that only dwindles always seems about as far ahead as the step was long.
  const isClosing = and(gt(rest.get, reached.get), lt(rest.get, mul(number(0.25), step.get)));
  const isSooner = or(eq(aim.get, number(0)), lt(rest.get, aim.get));
  return {
    decide: [
      reached.set(add(mul(number(REACHED), usual), mul(number(1e-14), t))),
      nearest.set(number(Infinity)),
      gaps.map((gap, index) => [
        root.set(div(mul(step.get, before[index].get), sub(before[index].get, gap))),
        update(nearest, lesser(nearest.get, root.get), gt(root.get, reached.get)),
      ]),
      retries.set(andNot(lt(nearest.get, step.get), passes.get)),
      update(aim, shortOf(nearest.get), retries.get),
      update(h, usual, retries.get),
      rest.set(sub(nearest.get, step.get)),
      update(aim, shortOf(rest.get), and(and(moves.get, wasAiming), and(isClosing, isSooner))),
    ],
    remember: gaps.map((gap, index) => update(before[index], gap, moves.get)),
  };
}
