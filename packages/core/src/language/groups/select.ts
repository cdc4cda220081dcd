import { complaint, listOf, phrase, suggestion } from "@wabah/base";
import { type Grouped, type Groups, membersOf, splitPick } from "./groups";
import { Misfit } from "./misfit";

/** What a name with groups stands for, with or without members in brackets. */
export interface Selection {
  name: string;
  grouped: Grouped;
  /** For each of its groups, the member that is picked. */
  picked: readonly (string | undefined)[];
  /** The groups of which none is. */
  by: readonly string[];
  /** The places among `grouped.members` of those that are selected, and their names. */
  places: readonly number[];
  members: readonly string[];
}

/** Stands for every member of a group, so that `contacts[*, old]` is a column. */
const EVERY = "*";

/** Nothing for a name that has no groups. Throws a `Misfit` for members that it does not have. */
export function select(groups: Groups, text: string): Selection | undefined {
  const { name, picked: written } = splitPick(text);
  const grouped = groups.names.get(name);
  if (!grouped) {
    if (written.length === 0) return undefined;
    throw new Misfit((role) => complaint("unknown-member/no-groups", { name, text, role }), text);
  }
  const picked = inTheirGroups(groups, grouped.by, written, text);
  const places = grouped.by.reduce(
    (heads, group, axis) => {
      const all = membersOf(groups, group);
      const member = picked[axis];
      const taken = member === undefined ? [...all.keys()] : [all.indexOf(member)];
      return heads.flatMap((head) => taken.map((place) => head * all.length + place));
    },
    [0],
  );
  const by = grouped.by.filter((_, axis) => picked[axis] === undefined);
  return { name, grouped, picked, by, places, members: places.map((place) => grouped.members[place]) };
}

/** Members may come in any order, except that those of a matrix name the row first. */
function inTheirGroups(
  groups: Groups,
  by: readonly string[],
  written: readonly string[],
  text: string,
): (string | undefined)[] {
  const has = (group: string, member: string): boolean => membersOf(groups, group).includes(member);
  if (written.length === by.length && written.every((member, axis) => member === EVERY || has(by[axis], member)))
    return written.map((member) => (member === EVERY ? undefined : member));

  const picked = by.map((): string | undefined => undefined);
  for (const entry of written.filter((one) => one !== EVERY)) {
    const [, group, rest] = (!by.some((one) => has(one, entry)) && /^(.+?) ?= ?(.+)$/.exec(entry)) || [];
    const [candidates, member] = by.includes(group) ? [[group], rest] : [[...new Set(by)], entry];
    const owners = candidates.filter((one) => has(one, member));
    if (owners.length === 0) throw unknownMember(groups, candidates, member, text);
    const free = owners.filter((owner) => by.some((one, axis) => one === owner && picked[axis] === undefined));
    if (free.length === 0)
      throw new Misfit((role) => complaint("wrong-shape/picked-twice", { text, group: owners[0], role }), text);
    if (free.length > 1)
      throw new Misfit((role) => complaint("ambiguous-member", { member, groups: free, group: free[0], role }), text);
    picked[by.findIndex((one, axis) => one === free[0] && picked[axis] === undefined)] = member;
  }
  if (written.includes(EVERY))
    throw new Misfit((role) => complaint("wrong-shape/pick-order", { text, groups: by, role }), text);
  return picked;
}

function unknownMember(groups: Groups, by: readonly string[], member: string, text: string): Misfit {
  const members = by.flatMap((group) => membersOf(groups, group));
  const advice = suggestion(member, members, phrase("advice/members", { members: listOf(members) }));
  return new Misfit((role) => complaint("unknown-member", { member, groups: by, text, advice, role }), text);
}
