import { complaint, LIMITS, listOf, type Path, phrase, suggestion } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { isName } from "../../language/expression/tokenize";
import { type Grouped, type Groups, memberNames, sizeOf, tidyMember } from "../../language/groups/groups";
import { MOST_CELLS } from "../../language/groups/spread";
import type { ShapedModel } from "../schema";

/** Groups while a model is being checked. The names of its definitions and flows join as they are written out. */
export interface OpenGroups extends Groups {
  names: Map<string, Grouped>;
}

/** The groups, and the compartments and parameters that have some. */
export function declareGroups(checker: Checker, spec: ShapedModel): OpenGroups {
  const lists = Object.entries(spec.groups ?? {});
  const members = new Map(lists.map(([group, list]) => [group, checkMembers(checker, group, list)]));
  const groups: OpenGroups = { members, names: new Map() };
  const declared = (["compartment", "parameter"] as const).flatMap((kind) =>
    Object.entries(spec[`${kind}s`] ?? {}).map(([name, entry]) => {
      const by = checkBy(checker, groups, [`${kind}s`, name, "by"], typeof entry === "object" ? entry.by : undefined);
      if (kind === "compartment" && new Set(by).size < by.length)
        checker.report({ path: ["compartments", name, "by"], ...complaint("wrong-shape/compartment", { name }) });
      return { kind, name, by };
    }),
  );
  checker.stopIfFaulty();

  const countOf = (wanted: Grouped["kind"]): number =>
    declared.reduce((count, { kind, by }) => count + (kind === wanted ? sizeOf(groups, by) : 0), 0);
  const [count, limit] = [countOf("compartment"), LIMITS.compartments];
  if (count > limit) checker.refuse({ path: ["compartments"], ...complaint("limit/compartments", { count, limit }) });
  if (countOf("parameter") > MOST_CELLS / 10)
    checker.refuse({ path: ["parameters"], ...complaint("limit/parameters", { limit: MOST_CELLS / 10 }) });
  for (const { kind, name, by } of declared) declare(groups, kind, name, by);
  return groups;
}

/** Returns the names of its members, or its own where it has no groups. */
export function declare(groups: OpenGroups, kind: Grouped["kind"], name: string, by: readonly string[]): string[] {
  const members = memberNames(groups, name, by);
  if (by.length > 0) groups.names.set(name, { kind, by, members });
  return members;
}

export function checkBy(checker: Checker, groups: Groups, path: Path, written: string | string[] = []): string[] {
  const by = [written].flat();
  const repeats = by.filter((group, index) => by.indexOf(group) < index);
  if (repeats.length > 1) checker.report({ path, ...complaint("wrong-shape/repeats", { groups: by }) });
  return by.filter((group) => checkGroup(checker, groups, path, group));
}

export function checkGroup(checker: Checker, { members }: Groups, path: Path, group: string): boolean {
  if (members.has(group)) return true;
  const known =
    members.size > 0 ? phrase("advice/groups", { groups: listOf(members.keys()) }) : phrase("advice/declare-group");
  checker.report({ path, ...complaint("unknown-group", { group, advice: suggestion(group, members.keys(), known) }) });
  return false;
}

function checkMembers(checker: Checker, group: string, written: readonly string[]): string[] {
  if (!isName(group))
    checker.report({ path: ["groups", group], spot: "key", ...complaint("bad-name", { name: group }) });
  const seen = new Set<string>();
  for (const [index, member] of written.map(tidyMember).entries()) {
    const path = ["groups", group, index];
    if (/^\*?$|[[\],\p{Cc}]|^.{101}/u.test(member))
      checker.report({ path, ...complaint("bad-name/member", { member, group }) });
    else if (seen.has(member)) checker.report({ path, ...complaint("duplicate-name/member", { member, group }) });
    seen.add(member);
  }
  return [...seen];
}
