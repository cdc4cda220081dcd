import type { DatedChange } from "../../model/change";

/** Each works on what those before it leave. */
export function inOrder(changes: readonly DatedChange[]): DatedChange[] {
  return changes.toSorted((a, b) => Number(!a.underlying) - Number(!b.underlying) || a.day - b.day);
}
