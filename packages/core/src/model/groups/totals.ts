import { named, sum } from "../../language/expression/tree";
import {
  type Grouped,
  type Groups,
  hasTotal,
  marginName,
  membersOf,
  sizeOf,
  splitPick,
} from "../../language/groups/groups";
import type { Formula } from "../model";

/** Of a name with several groups, up to this many members are each a curve. A study's `series` can add any other. */
const MOST_CURVES = 64;

/** For each compartment and named flow, its total and its total for each member of each group. */
export function totalsOf(groups: Groups): Formula[] {
  return [...groups.names].flatMap(([name, grouped]) => {
    if (!hasTotal(grouped)) return [];
    const margins = grouped.by.length > 1 ? grouped.by.map((group) => marginsOf(groups, name, grouped, group)) : [];
    const parts = margins[0]?.map((margin) => margin.name) ?? grouped.members;
    return [...margins.flat(), { name, expr: sum(parts.map(named)) }];
  });
}

function marginsOf(groups: Groups, name: string, { by, members }: Grouped, group: string): Formula[] {
  const stride = sizeOf(groups, by.slice(by.indexOf(group) + 1));
  const all = membersOf(groups, group);
  return all.map((member, at) => ({
    name: marginName(groups, name, by, group, member),
    expr: sum(members.filter((_, place) => Math.floor(place / stride) % all.length === at).map(named)),
  }));
}

/** A curve of a name as it was written: the whole, or the part of it for some members. */
export interface Part {
  name: string;
  members: readonly string[];
  /** The group along which the parts with one member lie. */
  group?: string;
}

/** The curves that a simulation keeps for a name: its total, those along each group, and its members if they are few. */
export function partsOf(groups: Groups, name: string): Part[] {
  const grouped = groups.names.get(name);
  if (!grouped) return [{ name, members: [] }];
  const { by, members } = grouped;
  const margins = by.flatMap((group) =>
    membersOf(groups, group).map((member) => ({
      name: marginName(groups, name, by, group, member),
      members: [member],
      group,
    })),
  );
  const few = by.length > 1 && members.length <= MOST_CURVES ? members : [];
  const each = few.map((member) => ({ name: member, members: splitPick(member).picked }));
  if (hasTotal(grouped)) return [{ name, members: [] }, ...margins, ...each];
  return by.length === 1 ? margins : each;
}
