import type { WatchKind } from "./task";
import { type Code, choose, type Slot, simd, update } from "./wasm";

const { add, sub, mul, div, and, andNot, or, gt, lt, le, ge, eq, abs, lesser } = simd;

export interface StepSlots {
  number(value: number): Code;
  slot(): Slot;
  /** The length of the step just tried. */
  step: Slot;
  aim: Slot;
  /** The lanes whose step met the tolerance, and those that will keep it. */
  passes: Slot;
  moves: Slot;
}

/** A step may end this many days past an event. */
const OVERSHOOT = 1e-6;
/** Everything after a trigger depends on its moment, and a fit takes differences of that. */
const TRIGGER_OVERSHOOT = 1e-9;

/**
 * Makes steps end on the days when watched quantities change sign, by the secant method on the length of the step.
 * That costs a few steps for each event, and spares every other step the three stages of a dense output.
 *
 * `decide` sets `moves` and `aim` after an attempt. `remember` notes the values wherever a lane has moved.
 */
export function eventControl(
  watched: readonly { value: Code; kind: WatchKind }[],
  { number, slot, step, aim, passes, moves }: StepSlots,
  hasTriggers: boolean,
): { decide: Code; remember: Code } {
  if (watched.length === 0) return { decide: [moves.set(passes.get), aim.set(number(0))], remember: [] };
  const overshoot = hasTriggers ? TRIGGER_OVERSHOOT : OVERSHOOT;
  const [zero, never] = [number(0), number(Infinity)];
  const before = watched.map(slot);
  const [root, crossed, ahead, overshot] = [slot(), slot(), slot(), slot()];

  // `crossed` is the first root within the step and `ahead` the first beyond it, both from the step's start.
  const locate = watched.map(({ value, kind }, index) => {
    const was = before[index].get;
    const falls = and(gt(was, zero), le(value, zero));
    const turns = kind === "peak" ? falls : or(falls, and(lt(was, zero), ge(value, zero)));
    // A value that rests on zero, as under a cap or before a campaign, has no secant. There the step is halved instead.
    const [lands, leaves] = [and(turns, eq(value, zero)), and(eq(was, zero), gt(abs(value), zero))];
    const rests = kind === "gap" ? or(lands, leaves) : lands;
    const crosses = kind === "gap" ? or(turns, leaves) : turns;
    const secant = div(mul(step.get, was), sub(was, value));
    return [
      root.set(kind === "turn" ? secant : choose(rests, mul(number(0.5), step.get), secant)),
      update(crossed, lesser(crossed.get, root.get), crosses),
      update(ahead, lesser(ahead.get, root.get), gt(root.get, step.get)),
    ];
  });
  const isAiming = gt(aim.get, zero);
  const justPast = (distance: Code): Code => add(distance, number(overshoot / 2));
  // The first estimate is aimed short, so that the later ones start from near the root.
  const retry = choose(isAiming, justPast(crossed.get), justPast(mul(number(0.9), crossed.get)));
  const approach = and(
    and(isAiming, and(ge(crossed.get, never), lt(ahead.get, never))),
    justPast(sub(ahead.get, step.get)),
  );
  return {
    decide: [
      crossed.set(never),
      ahead.set(never),
      locate,
      overshot.set(gt(sub(step.get, crossed.get), number(overshoot))),
      moves.set(andNot(passes.get, overshot.get)),
      aim.set(and(passes.get, choose(overshot.get, retry, approach))),
    ],
    remember: watched.map(({ value }, index) => update(before[index], value, moves.get)),
  };
}
