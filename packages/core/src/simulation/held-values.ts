import { lazy, message, type Warning } from "@wabah/base";
import { splitPick } from "../language/groups/groups";
import { type Change, type DatedChange, isDated, isEvent } from "../model/change";
import type { Model } from "../model/model";
import { namesBehind } from "../model/reads";
import { isTimed } from "./day-zero";
import { changePhrase } from "./events/calendar";
import type { Firing } from "./events/firing";
import { overrides } from "./events/overrides";

/**
 * A change reads other parameters once, as it starts. So `beta: (1 - effect) * beta` does not follow a column or a later
 * change of `effect`. Only a solve can tell whether a trigger is in force by then.
 */
export function heldValueWarnings(
  model: Model,
  changes: readonly Change[],
  firings: readonly Firing[],
  days: number,
): Warning[] {
  const given = changes.filter(({ path }) => path[0] !== "model");
  if (given.length === 0 || changes.length < 2) return [];
  const moved = new Set(given.flatMap(({ set }) => [...set.keys()]));
  const startsOf = (change: Change): DatedChange[] => {
    if (isDated(change)) return [change];
    const { over, set, path } = change;
    return firings
      .filter((firing) => changes[firing.change] === change)
      .map(({ day, until }) => ({ day, until: until < days ? until : undefined, over, set, path }));
  };
  const endOf = lazy(() => overrides(firings, changes, days));
  const spellsOf = (reader: Change): { day: number; until: number }[] => {
    const place = changes.indexOf(reader);
    const starts = isDated(reader)
      ? [{ change: place, day: reader.day, until: reader.until ?? Infinity }]
      : firings.filter(({ change }) => change === place);
    return starts.map((start) => ({ day: start.day, until: Math.min(days, endOf()(start)) }));
  };

  const movesUnder = (reader: Change, writer: Change): boolean => {
    const [held, writes] = [spellsOf(reader), startsOf(writer)];
    // On one day, dated changes apply in the order written, and events all read the values from before.
    const isAfter = !writer.underlying && (isEvent(writer) || changes.indexOf(writer) > changes.indexOf(reader));
    return held.some(({ day, until }) =>
      writes
        .filter((write) => write.day < until)
        .map((write) => ((write.until ?? until) < until ? write : { ...write, until: undefined }))
        .some((write) => isTimed(write, day) || (write.day === day && isAfter)),
    );
  };
  const warnings = changes.flatMap((reader) => {
    const formulas = reader.underlying ? [] : [...reader.set.values()];
    return [...namesBehind(model, formulas)]
      .filter((name) => moved.has(name) && !reader.set.has(name))
      .filter((name) => given.some((writer) => writer.set.has(name) && movesUnder(reader, writer)))
      .map((name) => message("read-once/change", { name: splitPick(name).name, change: changePhrase(reader) }));
  });
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}
