import { reduce } from "../../language/expression/evaluate";
import { NUMBERS } from "../../language/expression/primitives";
import { type Expr, namesIn, numeral } from "../../language/expression/tree";
import { stepAt } from "../../language/graph/steps";
import type { DatedChange } from "../../model/change";
import { indexByName, type Model } from "../../model/model";
import { inOrder } from "./order";
import { shapeFinder } from "./shapes";
import {
  type Composition,
  type Effect,
  ENDED,
  RAMPING,
  SETTLED,
  type Track,
  trackOf,
  valueOfComposition,
} from "./track";

/** In the order that they take within a day. A change reads the others as they were just before it began. */
const MOMENTS = ["underlie", "settle", "read", "end", "begin"] as const;

interface Event {
  day: number;
  moment: (typeof MOMENTS)[number];
  position: number;
  index: number;
}

/** Changes as events in order of time, so that a pass over all of them costs about as much as there are. */
export interface Timeline {
  positions: ReadonlyMap<string, number>;
  /** For each parameter, in order. */
  effects: readonly (readonly Effect[])[];
  events: readonly Event[];
}

/** A pass over a timeline, for one set of parameters. */
export interface Cursor {
  /** Moves on to a day, telling `touch` of each parameter that is affected. Returns the day of the next event. */
  advance(day: number, touch?: (position: number) => void): number;
  compositionOf(position: number): Composition;
  /** At a time up to the next event. */
  valueAt(position: number, t: number): number;
}

export function timelineOf(model: Model, changes: readonly DatedChange[]): Timeline {
  const positions = indexByName(model.parameters);
  const effects = model.parameters.map((): Effect[] => []);
  const events: Event[] = [];
  const takeApart = shapeFinder();
  for (const change of inOrder(changes)) {
    const { day, until = Infinity, over, steps, underlying } = change;
    for (const [name, expr] of change.set) {
      const position = positions.get(name) as number;
      const { shape, parts } = takeApart(name, steps ? numeral(0) : expr);
      const isConstant = parts.every((part) => namesIn(part).size === 0);
      const constants = isConstant ? partValues(parts, () => Number.NaN) : undefined;
      const index = effects[position].push({ change, shape, parts, constants }) - 1;
      const add = (moment: Event["moment"], on: number): number => events.push({ day: on, moment, position, index });

      add(underlying ? "underlie" : "begin", day);
      if (!underlying && !constants) add("read", day);
      if (over > 0 && day + over <= until) add("settle", day + over);
      if (until < Infinity) add("end", until);
      for (const row of steps?.days ?? []) if (row > day) add("underlie", row);
    }
  }
  events.sort((a, b) => a.day - b.day || MOMENTS.indexOf(a.moment) - MOMENTS.indexOf(b.moment));
  return { positions, effects, events };
}

/** With no parameters, it shows every effect that is live for some. */
export function cursorOn({ positions, effects, events }: Timeline, base?: ArrayLike<number>): Cursor {
  const tracks = effects.map((own, position) => (own.length > 0 ? trackOf(own, base?.[position]) : undefined));
  const compositionOf: Cursor["compositionOf"] = (position) =>
    tracks[position]?.composition() ?? { start: base?.[position] ?? Number.NaN, live: [] };
  const valueAt: Cursor["valueAt"] = (position, t) => valueOfComposition(compositionOf(position), t);

  let next = 0;
  const advance: Cursor["advance"] = (to, touch) => {
    for (; next < events.length && events[next].day <= to; next++) {
      const { day, moment, position, index } = events[next];
      const { change, parts, constants } = effects[position][index];
      const track = tracks[position] as Track;
      if (change.steps) track.parts[index] = Float64Array.of(stepAt(change.steps, day).value);
      else if (!constants && (moment === "read" || moment === "underlie"))
        track.parts[index] = partValues(parts, (name) => valueAt(positions.get(name) as number, day));
      if (moment === "read") continue;
      const isRamping = moment !== "settle" && day + change.over > day;
      track.enter(index, moment === "end" ? ENDED : isRamping ? RAMPING : SETTLED);
      touch?.(position);
    }
    return events[next]?.day ?? Infinity;
  };
  return { advance, compositionOf, valueAt };
}

function partValues(parts: readonly Expr[], name: (name: string) => number): Float64Array {
  const values = new Float64Array(parts.length);
  for (const [index, part] of parts.entries()) values[index] = reduce(part, NUMBERS, { name });
  return values;
}
