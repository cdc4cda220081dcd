import { memberLabel } from "@wabah/base";
import { combinations, memberName } from "../../language/groups/groups";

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
