import { type Complaint, complaint, message, type Path, type Warning } from "@wabah/base";
import { reduce } from "../language/expression/evaluate";
import { type Algebra, NUMBERS } from "../language/expression/primitives";
import { namesIn, TIME } from "../language/expression/tree";
import { type Steps, stepAt } from "../language/graph/steps";
import { type Change, type DatedChange, isDated, isEvent } from "../model/change";
import { indexByName, type Model } from "../model/model";
import { parameterFault } from "../model/values";
import { asDated, calendarFault, calendarOf } from "./events/calendar";
import { inOrder } from "./timeline/order";
import { cursorOn, timelineOf } from "./timeline/timeline";

/** Up to this many are written out one on top of another. That costs their square, and a timeline its upkeep. */
const FEW = 32;

export function areMany(changes: readonly Change[]): boolean {
  return changes.length > FEW;
}

/**
 * The parameters at a time, once the changes are applied in order of their days.
 *
 * A change works on whatever the earlier ones leave of the parameter that it sets, so relative changes multiply and
 * each can end alone. Any other parameter that it reads has the value it had just before the change began.
 */
export function changedParameters<T>(
  model: Model,
  changes: readonly DatedChange[],
  algebra: Algebra<T> & { follow(steps: Steps, time: T): T },
  base: readonly T[],
  time: T,
): T[] {
  const op = algebra.apply.bind(algebra);
  const number = algebra.constant.bind(algebra);
  const positions = indexByName(model.parameters);
  const ordered = inOrder(changes);
  const snapshots = new Map<string, T>();

  const justBefore = (name: string, day: number): T => {
    const key = `${name} ${day}`;
    if (!snapshots.has(key)) snapshots.set(key, valueAt(name, number(day), day));
    return snapshots.get(key) as T;
  };

  const valueAt = (name: string, t: T, approaching?: number): T => {
    let value = base[positions.get(name) as number];
    for (const { day, until, over, set, steps, underlying } of ordered) {
      if (approaching !== undefined && day >= approaching && !underlying) break;
      const expr = set.get(name);
      if (!expr) continue;
      const before = value;
      let changed = steps
        ? algebra.follow(steps, t)
        : reduce(expr, algebra, {
            name: (read) => (read === name ? before : read === TIME ? t : justBefore(read, day)),
          });
      if (over > 0) {
        const share = op("divide", op("subtract", t, number(day)), number(over));
        const ramped = op("add", before, op("multiply", op("subtract", changed, before), share));
        changed = op("select", op("less", t, number(day + over)), ramped, changed);
      }
      if (until !== undefined) {
        changed = op("select", op(approaching === undefined ? "less" : "atMost", t, number(until)), changed, before);
      }
      value = op("select", op("atMost", number(day), t), changed, before);
    }
    return value;
  };

  return model.parameters.map(({ name }) => valueAt(name, time));
}

const STEPPING_NUMBERS = { ...NUMBERS, follow: (steps: Steps, time: number): number => stepAt(steps, time).value };

/** It leaves out what only a solve can tell: the work of triggers, and values that are read from the state. */
export function parametersOn(model: Model, changes: readonly Change[], base: Float64Array, day: number): Float64Array {
  const begun = asDated(model, changes, base, day).filter((change) => change.day <= day);
  if (begun.length === 0) return base;
  if (!areMany(begun)) return Float64Array.from(changedParameters(model, begun, STEPPING_NUMBERS, [...base], day));
  const cursor = cursorOn(timelineOf(model, begun), base);
  cursor.advance(day);
  return base.map((_, position) => cursor.valueAt(position, day));
}

/** The days on which a change begins, reaches its full effect and ends. */
export function momentsOf({ day, until, over }: DatedChange): number[] {
  const lastMoment = (until ?? Infinity) * (1 - Number.EPSILON);
  return [...new Set([day, Math.min(day + over, lastMoment), ...(until === undefined ? [] : [lastMoment, until])])];
}

export type ChangeFault = Complaint & { path: Path };

/** The changes that take a parameter out of its range, or whose days make no sense. A solve checks later rounds and triggers. */
export function changeFaults(model: Model, changes: readonly Change[], base: Float64Array): ChangeFault[] {
  if (changes.every(isDated)) return changeChecker(model, changes)(base);
  const positions = indexByName(model.parameters);
  const events = changes.filter(isEvent).map((event) => ({ event, calendar: calendarOf(event, positions, base) }));
  const untimely = events.flatMap(({ event, calendar }) => {
    const [key = "", fault] = calendarFault(event, calendar, 0) ?? [];
    return fault ? { ...fault, path: [...event.path, key] } : [];
  });
  if (untimely.length > 0) return untimely;
  const once = changes.map((change) => (isEvent(change) ? { ...change, every: undefined } : change));
  return changeChecker(model, asDated(model, once, base, Number.MAX_VALUE))(base);
}

/** For days that are formulas of parameters. One that is a number is warned of as it is read, and a model's own never. */
export function lateWarnings(model: Model, changes: readonly Change[], base: Float64Array, days: number): Warning[] {
  return changes.filter(isEvent).flatMap((event) => {
    if (!event.day || namesIn(event.day).size === 0 || event.path[0] === "model") return [];
    const { day } = calendarOf(event, indexByName(model.parameters), base);
    return day >= days ? [message("late-change", { day, days })] : [];
  });
}

/** Prepares `changeFaults` for many sets of parameters. It stops looking once it has found `most`. */
export function changeChecker(
  model: Model,
  changes: readonly DatedChange[],
  most = 100,
): (base: Float64Array) => ChangeFault[] {
  const positions = indexByName(model.parameters);
  const entries = changes.flatMap((change) => [...change.set.keys()].map((name) => ({ change, name })));
  const looks = entries
    .flatMap(({ change, name }, entry) =>
      momentsOf(change).map((day) => ({ entry, day, position: positions.get(name) as number })),
    )
    .sort((a, b) => a.day - b.day);
  const timeline = areMany(changes) ? timelineOf(model, changes) : undefined;

  return (base) => {
    const cursor = timeline && cursorOn(timeline, base);
    const faults = new Map<number, Complaint>();
    for (const { entry, day, position } of looks) {
      cursor?.advance(day);
      const value = cursor?.valueAt(position, day) ?? parametersOn(model, changes, base, day)[position];
      const fault = faults.get(entry) ?? parameterFault(model.parameters[position], value);
      if (fault && faults.set(entry, fault).size >= most) break;
    }
    return [...faults]
      .sort(([a], [b]) => a - b)
      .map(([entry, fault]) => {
        const { change, name } = entries[entry];
        const key = fault.code === "not-finite" ? "not-finite/changed" : "out-of-range/changed";
        return { ...complaint(key, { day: change.day, fault }), path: [...change.path, "set", name] };
      });
  };
}
