import { boundsOf, groupBy } from "@wabah/base";
import { namesIn } from "../../language/expression/tree";
import { type Change, isDated } from "../../model/change";
import type { Firing } from "./firing";

type Start = Pick<Firing, "change" | "day" | "until">;

/**
 * Gives the day on which a start ceases to act. That is sooner than its own end where later ones, which between them
 * last at least as long with no gap, have given all its parameters values that owe nothing to it.
 */
export function overrides(
  firings: readonly Start[],
  changes: readonly Change[],
  days: number,
): (start: Start) => number {
  const dated = changes.flatMap((one, change) =>
    isDated(one) && !one.underlying ? { change, day: one.day, until: one.until ?? Infinity } : [],
  );
  const outright = changes.map(({ set }) => [...set].filter(([name, expr]) => !namesIn(expr).has(name)));
  // The sort is stable, so starts at one moment stay in the order in which they were made.
  const starts = [...dated, ...firings].sort((a, b) => a.day - b.day);
  const turns = new Map(starts.map((start, turn) => [start, turn]));
  const covers = groupBy(
    starts.flatMap((start, turn) => outright[start.change].map(([name]) => ({ ...start, name, turn }))),
    ({ name }) => name,
  );
  return (start) => {
    // A dated change has one start, and is no firing.
    const own = turns.get(start) ?? starts.findIndex(({ change }) => change === start.change);
    const ends = [...changes[start.change].set.keys()].map((name) => {
      let [since, reach] = [Infinity, -Infinity];
      for (const { turn, change, day, until } of covers.get(name) ?? []) {
        if (turn <= own) continue;
        const inFull = day + changes[change].over;
        if (inFull > reach) since = inFull;
        reach = Math.max(reach, until);
        if (reach >= Math.min(start.until, days)) return since;
      }
      return Infinity;
    });
    return Math.min(start.until, boundsOf([start.day, ...ends])[1]);
  };
}
