import type { StepSlots } from "./events";
import { type Code, choose, type Slot, simd, update } from "./wasm";

const { add, sub, mul, div, sqrt, and, andNot, or, gt, lt, le, eq, abs, lesser, greater } = simd;

export interface Peak {
  /** The highest so far, and its day. */
  value: Slot;
  day: Slot;
  series: Code;
  /** The rate at which the series changes, if that has no corner. Otherwise steps must be made to end on its peaks. */
  speed?: Code;
}

/** As a share of the usual step. A cubic through the ends of a step this short is as good as the solution. */
const BRIEF = 1 / 50;
/** A later value has to beat the peak by more than rounding, so a flat curve peaks where it begins. */
const ROUNDING = 1e-13;

/**
 * Keeps track of peaks. A step that passes over a smooth one is taken again, to just short of it, and one brief step
 * then brackets it: half the attempts that it takes to end on it. A wave that cannot be the highest costs none.
 *
 * `decide` follows the events' own, and may hold a lane back or shorten its next step. `record` follows any move.
 */
export function peakControl(
  peaks: readonly Peak[],
  { number, slot, step, aim, moves }: StepSlots,
  { t, h, wasAiming }: Record<"t" | "h" | "wasAiming", Code>,
): { begin: Code; decide: Code; record: Code } {
  const [zero, half, never] = [0, 0.5, Infinity].map(number);
  const [bend, tilt, retry, approach, beats] = [slot(), slot(), slot(), slot(), slot()];
  const brief = mul(h, number(BRIEF));

  /** The step to take toward a peak that lies this far ahead. */
  const toward = (distance: Code): Code =>
    choose(lt(distance, mul(number(0.7), brief)), mul(number(0.9), brief), sub(distance, mul(number(0.45), brief)));
  const offer = ({ value, day }: Peak, now: Code, when: Code): Code => [
    beats.set(and(moves.get, andNot(eq(now, now), le(now, add(value.get, mul(number(ROUNDING), abs(value.get))))))),
    update(value, now, beats.get),
    update(day, when, beats.get),
  ];

  const parts = peaks.map((peak) => {
    const { series, speed } = peak;
    if (!speed) return { begin: [], locate: [], record: offer(peak, series, t) };
    const [level, rise, share, top, brackets] = [slot(), slot(), slot(), slot(), slot()];
    // Over the share x of a step the cubic's rate is `rise + tilt x - bend x²`.
    const root = div(
      add(rise.get, rise.get),
      sub(sqrt(add(mul(tilt.get, tilt.get), mul(mul(number(4), rise.get), bend.get))), tilt.get),
    );
    const meanRate = add(
      rise.get,
      mul(share.get, sub(mul(half, tilt.get), mul(mul(number(1 / 3), bend.get), share.get))),
    );
    const isOutdone = lt(add(greater(level.get, series), mul(step.get, sub(rise.get, speed))), peak.value.get);
    const ahead = div(mul(step.get, speed), sub(rise.get, speed));
    return {
      begin: brackets.set(zero),
      locate: [
        bend.set(mul(number(6), sub(div(sub(series, level.get), step.get), mul(half, add(rise.get, speed))))),
        tilt.set(add(sub(speed, rise.get), bend.get)),
        share.set(greater(zero, lesser(number(1), root))),
        top.set(add(level.get, mul(mul(step.get, share.get), meanRate))),
        brackets.set(andNot(and(gt(rise.get, zero), le(speed, zero)), isOutdone)),
        update(retry, lesser(retry.get, toward(mul(share.get, step.get))), and(brackets.get, gt(step.get, brief))),
        update(approach, lesser(approach.get, toward(ahead)), and(gt(speed, zero), gt(rise.get, speed))),
      ],
      record: [
        offer(
          peak,
          choose(brackets.get, top.get, series),
          sub(t, and(brackets.get, sub(step.get, mul(share.get, step.get)))),
        ),
        update(level, series, moves.get),
        update(rise, speed, moves.get),
      ],
    };
  });

  const isRetried = and(moves.get, lt(retry.get, never));
  const isApproaching = and(
    and(moves.get, wasAiming),
    or(lt(approach.get, aim.get), and(eq(aim.get, zero), lt(approach.get, h))),
  );
  const decide = [
    [retry, approach].map((wish) => wish.set(never)),
    parts.map(({ locate }) => locate),
    update(aim, approach.get, isApproaching),
    update(aim, retry.get, isRetried),
    moves.set(andNot(moves.get, isRetried)),
  ];
  return {
    begin: parts.map(({ begin }) => begin),
    decide: peaks.some(({ speed }) => speed) ? decide : [],
    record: parts.map(({ record }) => record),
  };
}
