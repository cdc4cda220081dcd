/** A compartment, parameter, definition or named flow that was written once, for all the members of some groups. */
export interface Grouped {
  kind: "compartment" | "parameter" | "definition" | "flow";
  /** Its groups. A matrix has one of them twice, first for its rows. */
  by: readonly string[];
  /** The names under which it is written out, such as `I[child, Mataram]`. The last group changes fastest. */
  members: readonly string[];
}

export interface Groups {
  /** The members of each group, in their order. */
  members: ReadonlyMap<string, readonly string[]>;
  /** By the name as it was written. A name that has no groups is not here. */
  names: ReadonlyMap<string, Grouped>;
}

export const NO_GROUPS: Groups = { members: new Map(), names: new Map() };

export function membersOf(groups: Groups, group: string): readonly string[] {
  return groups.members.get(group) ?? [];
}

export function sizeOf(groups: Groups, by: readonly string[]): number {
  return by.reduce((size, group) => size * membersOf(groups, group).length, 1);
}

/** Every way to take one member from each group. The last group changes fastest. */
export function combinations(groups: Groups, by: readonly string[]): string[][] {
  return by.reduce<string[][]>(
    (heads, group) => heads.flatMap((head) => membersOf(groups, group).map((member) => [...head, member])),
    [[]],
  );
}

export function memberName(name: string, members: readonly string[]): string {
  return members.length > 0 ? `${name}[${members.join(", ")}]` : name;
}

export function memberNames(groups: Groups, name: string, by: readonly string[]): string[] {
  return combinations(groups, by).map((members) => memberName(name, members));
}

/** The name of the total for one member of one group: `I[old]`, or `I[dose=1]` where another group has a 1 too. */
export function marginName(groups: Groups, name: string, by: readonly string[], group: string, member: string): string {
  const isShared = by.some((other) => other !== group && membersOf(groups, other).includes(member));
  return memberName(name, [isShared ? `${group}=${member}` : member]);
}

/** `I[child, Mataram]` as `I` and its two members. Any other text is a name with none. */
export function splitPick(text: string): { name: string; picked: string[] } {
  const [, name, inside] = /^([^[\]()]*[^[\]()\s])\s*\[([^[\]]*)\]$/.exec(text.trim()) ?? [];
  return name === undefined ? { name: text, picked: [] } : { name, picked: inside.split(",").map(tidyMember) };
}

/** Word processors turn the hyphen of `0-4` into a dash. */
export function tidyMember(text: string): string {
  return text
    .replace(/[−–‐‑]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

/** Whether its members are numbers of people, or of people per day, which can be added up. */
export function hasTotal({ kind }: Grouped): boolean {
  return kind === "compartment" || kind === "flow";
}
