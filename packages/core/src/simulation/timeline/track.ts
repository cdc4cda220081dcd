import type { Expr } from "../../language/expression/tree";
import type { DatedChange } from "../../model/change";
import type { Shape } from "./shapes";
import { Stack } from "./stack";

/** What one change does to one parameter. */
export interface Effect {
  change: DatedChange;
  shape: Shape;
  parts: readonly Expr[];
  /** The values of its parts, if they read no parameter. */
  constants?: Float64Array;
}

/** An effect that varies for now: it is ramping up, or is no affine map. `scale` and `shift` follow it. */
export interface LiveEffect {
  shape: Shape;
  change: Pick<DatedChange, "day" | "over">;
  parts: Float64Array;
  isRamping: boolean;
  scale: number;
  shift: number;
}

/** A parameter is `start`, passed through each live effect in turn. */
export interface Composition {
  start: number;
  live: LiveEffect[];
}

export function valueOfComposition({ start, live }: Composition, t: number): number {
  return live.reduce((before, { shape, change, parts, isRamping, scale, shift }) => {
    const changed = shape.at(before, t, parts)[0];
    return scale * (isRamping ? before + (changed - before) * ((t - change.day) / change.over) : changed) + shift;
  }, start);
}

export const [RAMPING, SETTLED, ENDED] = [1, 2, 3];

/** The effects on one parameter, as far as a cursor has come. */
export interface Track {
  parts: Float64Array[];
  enter(index: number, stage: number): void;
  composition(): Composition;
}

/** With no base, it allows for any parameters: an effect hides the earlier ones only if it always does. */
export function trackOf(effects: readonly Effect[], base?: number): Track {
  // The stack begins with the base. A run of finished effects, whatever their shapes, gives way to the value it leaves.
  const stack = new Stack(effects.length + 1);
  const stages = new Uint8Array(effects.length);
  const parts = effects.map(({ constants }) => constants as Float64Array);
  let [finished, value] = [0, base ?? Number.NaN];
  stack.set(0, 0, value);

  const isFinished = (index: number): boolean => {
    const { change, shape } = effects[index];
    if (stages[index] !== SETTLED) return stages[index] === ENDED;
    return change.until === undefined && !change.steps && !shape.readsTime;
  };
  return {
    parts,
    enter(index, stage) {
      stages[index] = stage;
      const { shape, constants } = effects[index];
      if (stage === ENDED) stack.set(index + 1, 1, 0);
      else if (stage === RAMPING) stack.set(index + 1, 1, 0, true);
      else if (!shape.isAffine) stack.set(index + 1, Number(shape.readsBefore), 0, true);
      else if (index !== finished || !isFinished(index)) {
        const affine = shape.at(0, 0, parts[index]);
        const isUnknown = base === undefined && shape.readsBefore && !constants;
        stack.set(index + 1, isUnknown ? Number.NaN : affine[1], affine[0]);
      }
      const first = finished;
      for (; finished < effects.length && isFinished(finished); finished++)
        if (stages[finished] === SETTLED) value = effects[finished].shape.at(value, 0, parts[finished])[0];
      if (finished > first) stack.set(finished, 0, value);
    },
    composition() {
      const { start, layers } = stack.layers();
      const live = layers.map(({ index, scale, shift }) => {
        const { shape, change } = effects[index - 1];
        return { shape, change, parts: parts[index - 1], isRamping: stages[index - 1] === RAMPING, scale, shift };
      });
      return { start, live };
    },
  };
}
