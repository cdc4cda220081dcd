import { type Path, phrase } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import type { Expr } from "../../language/expression/tree";
import { splitPick } from "../../language/groups/groups";
import { type Selection, select } from "../../language/groups/select";
import { axesOf, type Sheet, type Spread } from "../../language/groups/spread";
import { along } from "../../language/groups/totals";

/** What a key such as `rank`, `rank[old]` or `beta` gives a value to. */
export interface Target extends Pick<Selection, "name" | "by" | "members"> {
  selection?: Selection;
}

/** Nothing if it names members that there are not, which is reported. Whether the name exists is for the caller. */
export function targetOf(checker: Checker, path: Path, key: string): Target | undefined {
  const single = { name: key, by: [], members: [key] };
  if (checker.groups.members.size === 0) return single;
  const section = path.findLast((step) => typeof step === "string" && step !== key) ?? key;
  return checker.fitting(path, undefined, phrase("role/key", { key: section }), () => {
    const selection = select(checker.groups, key);
    return selection ? { ...selection, selection } : single;
  });
}

/** The name that a key has without its members. A model with no groups has no members to pick. */
export function baseName({ groups }: Checker, key: string): string {
  return groups.members.size > 0 ? splitPick(key).name : key;
}

/**
 * A value for each of a target's members. It may have the groups that the target leaves open, or else all those of the
 * whole, so that `"rank[old]": rank + 1` reads the same member.
 */
export function valuesFor(sheet: Sheet, { by, selection }: Target, spread: Spread): readonly Expr[] {
  const open = axesOf(by);
  if (!selection || spread.axes.every((axis) => open.includes(axis))) return along(sheet, spread, open);
  const whole = along(sheet, spread, axesOf(selection.grouped.by));
  return selection.places.map((place) => whole[place]);
}

/** Where keys overlap, the one that names fewer members has the last word. */
export function narrowestLast<T>(entries: readonly (readonly [Target, readonly T[]])[]): Map<string, T> {
  const narrowing = ([{ selection, members }]: readonly [Target, unknown]): number =>
    (selection?.grouped.members.length ?? 1) / members.length;
  const latest = new Map<string, T>();
  for (const [{ members }, values] of entries.toSorted((a, b) => narrowing(a) - narrowing(b)))
    for (const [index, member] of members.entries()) latest.set(member, values[index]);
  return latest;
}
