import { type Steps, stepAt } from "../../language/graph/steps";
import type { Shape } from "../timeline/shapes";
import { type Composition, valueOfComposition } from "../timeline/track";

/** What one start of a change does to one parameter. */
export interface Layer {
  shape: Shape;
  parts: Float64Array;
  /** It is shared with the other layers of that start, and a trigger's `until` is filled in once it is known. */
  span: { readonly day: number; until: number };
  over: number;
  /** Whether nothing can end it. */
  isFinal: boolean;
  steps?: Steps;
  underlying?: boolean;
}

/** The changes in force on one parameter, each on top of those that began before it. */
export class Layers {
  composition: Composition;
  /** The next day on which one of them settles, ends or moves to another row of its data. */
  next = Infinity;
  private layers: Layer[] = [];

  /** If `hasUnderlying`, a layer may yet arrive beneath the others, and so none can be folded into the base. */
  constructor(
    private base: number,
    private readonly hasUnderlying: boolean,
  ) {
    this.composition = { start: base, live: [] };
  }

  add(layer: Layer): void {
    const above = layer.underlying ? this.layers.findIndex(({ underlying }) => !underlying) : -1;
    this.layers.splice(above < 0 ? this.layers.length : above, 0, layer);
  }

  /** With `isJustBefore`, those that end on the day still count. */
  compose(day: number, isJustBefore = false): void {
    this.forget(day, isJustBefore);
    let start = this.base;
    let live: Composition["live"] = [];
    this.next = Infinity;
    for (const { shape, parts, span, over, steps } of this.layers) {
      const isRamping = day < span.day + over;
      this.next = Math.min(this.next, span.until, isRamping ? span.day + over : Infinity);
      if (!isRamping && !shape.readsBefore) live = [];
      const top = live.at(-1);
      if (steps) {
        const row = stepAt(steps, day);
        [start, this.next] = [row.value, Math.min(this.next, row.until)];
      } else if (isRamping || shape.readsTime || (top && !shape.isAffine))
        live.push({ shape, parts, isRamping, change: { day: span.day, over }, scale: 1, shift: 0 });
      else if (top) {
        const [shift, scale] = shape.at(0, 0, parts);
        [top.scale, top.shift] = [scale * top.scale, scale * top.shift + shift];
      } else start = shape.at(start, day, parts)[0];
    }
    this.composition = { start, live };
  }

  valueAt(t: number): number {
    return valueOfComposition(this.composition, t);
  }

  /** Drops the layers that are over or hidden for good, so that the work of a moment does not grow with the past. */
  private forget(day: number, isJustBefore: boolean): void {
    const isLasting = ({ isFinal, span, over, steps }: Layer): boolean => isFinal && !steps && span.day + over <= day;
    const cover = this.layers.findLastIndex((layer) => isLasting(layer) && !layer.shape.readsBefore);
    this.layers = this.layers.filter(
      ({ span }, index) => (isJustBefore ? span.until >= day : span.until > day) && index >= cover,
    );
    while (
      !this.hasUnderlying &&
      this.layers.length > 0 &&
      isLasting(this.layers[0]) &&
      !this.layers[0].shape.readsTime
    ) {
      const { shape, parts } = this.layers.shift() as Layer;
      this.base = shape.at(this.base, day, parts)[0];
    }
  }
}
