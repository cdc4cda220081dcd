import { type Change, isEvent } from "../../model/change";
import type { Firing } from "./firing";
import { overrides } from "./overrides";

/** One start of a round, a trigger or any other change whose day only the solve can tell. */
export interface FiredEvent {
  /** Its place in the result's `changes`. */
  change: number;
  name?: string;
  day: number;
  /**
   * For one that sets a parameter, the day on which that ends or is overridden, or `null` if it still holds on the last
   * day.
   */
  until?: number | null;
  /** For one that has moves, the people that it moved. */
  moved?: number;
  /** Whether a move could not be made in full. */
  cut?: true;
}

export interface FiredEvents {
  /** In order of time. It is left out where no change is an event. */
  events?: FiredEvent[];
  /** How many more there were than are listed. */
  moreEvents?: number;
}

const MOST_LISTED = 2000;

/** `shown` are those of the changes that the result lists. */
export function describeFirings(
  firings: readonly Firing[],
  changes: readonly Change[],
  days: number,
  shown = changes,
): FiredEvents {
  if (!changes.some(isEvent)) return {};
  const endOf = overrides(firings, changes, days);
  const events = firings.slice(0, MOST_LISTED).map((firing): FiredEvent => {
    const { day, moved, cut } = firing;
    const [change, until] = [changes[firing.change], endOf(firing)];
    return {
      change: shown.indexOf(change),
      name: change.name,
      day,
      until: change.set.size === 0 ? undefined : until <= days ? Math.max(day, until) : null,
      moved: isEvent(change) && change.moves.length > 0 ? moved : undefined,
      cut: cut && true,
    };
  });
  return { events, moreEvents: firings.length - events.length || undefined };
}
