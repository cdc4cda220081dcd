import type { Parameter } from "../model/model";
import { nearestTurn } from "../solve/root";
import { type Case, startOf, withParameter } from "./case";
import { basicReproduction } from "./r0";

export type Threshold =
  { critical: number } | { critical: undefined; closest: { value: number; r0: number } | undefined };

/** The values that a parameter may take. One with no declared lower end keeps to its own side of zero. */
export function admissibleSpan({ range }: Parameter, current: number): [low: number, high: number] {
  return [range?.[0] ?? (current >= 0 ? 0 : -Infinity), range?.[1] ?? Infinity];
}

/** The admissible value of a parameter, nearest its current one, at which R0 is 1. */
export function thresholdOf(subject: Case, position: number): Threshold {
  const current = startOf(subject).parameters[position];
  const [low, high] = admissibleSpan(subject.field.model.parameters[position], current);
  const isPeriodic = subject.field.local().invasionTiming(startOf(subject).parameters).kind === "periodic";
  let closest: { value: number; r0: number } | undefined;
  const excess = (value: number): number => {
    const { value: r0, timing } = basicReproduction(subject.field, startOf(withParameter(subject, position, value)));
    // An R0 for day 0 is no neighbour of a periodic one.
    if (timing === "irregular" && isPeriodic) return Number.NaN;
    // Only a gain beyond rounding leaves the current value, or a parameter that R0 does not read would get any.
    const margin = closest?.value === current ? 1 - 1e-9 : 1;
    if (Math.abs(r0 - 1) < margin * Math.abs((closest?.r0 ?? Infinity) - 1)) closest = { value, r0 };
    return r0 - 1;
  };

  const size = Math.abs(current) || 1e-3;
  // A periodic R0 costs a hundred times as much as a steady one.
  const [rungs, ratio] = isPeriodic ? [12, 2] : [60, 1.4];
  const ladder = Array.from({ length: 2 * rungs + 1 }, (_, rung) => size * ratio ** (rung - rungs));
  const probes = [low, high, 0, ...ladder, ...ladder.map((value) => -value)].filter(
    (value) => Number.isFinite(value) && value >= low && value <= high,
  );
  const isBelow = (value: number): boolean | undefined => {
    const gap = excess(value);
    return Number.isNaN(gap) ? undefined : gap <= 0;
  };
  const critical = nearestTurn(isBelow, current, probes);
  // R0 can also jump past 1, as when any vaccination at all reaches everyone in the end.
  return critical !== undefined && Math.abs(excess(critical)) < 1e-6 ? { critical } : { critical: undefined, closest };
}
