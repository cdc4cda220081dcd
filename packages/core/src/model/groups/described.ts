import { groupBy, memberLabel } from "@wabah/base";
import { combinations, memberName, splitPick } from "../../language/groups/groups";

/** A described compartment as its members, under the names that results give their values. */
export function eachMember<T extends { name: string; label?: string; by?: readonly string[] }>(
  { groups = {} }: { groups?: Readonly<Record<string, readonly string[]>> },
  item: T,
): T[] {
  const all = combinations({ members: new Map(Object.entries(groups)), names: new Map() }, item.by ?? []);
  return all.map((members) => ({
    ...item,
    name: memberName(item.name, members),
    label: item.label && memberLabel(item.label, members),
  }));
}

/** A described compartment or flow, and then its part for each member of each of its groups. */
export function withParts<T extends { name: string; label?: string; by?: readonly string[] }>(
  model: { groups?: Readonly<Record<string, readonly string[]>> },
  item: T,
): T[] {
  return [item, ...(item.by ?? []).flatMap((group) => eachMember(model, { ...item, by: [group] }))];
}

const MOST_LISTED = 60;

/** A state with too many members to list is given by the totals of its compartments. */
export function abridgedState(state: [string, number][]): [string, number][] {
  if (state.length <= MOST_LISTED) return state;
  const wholes = groupBy(state, ([name]) => splitPick(name).name);
  return [...wholes].map(([name, members]) => [name, members.reduce((total, [, value]) => total + value, 0)]);
}
