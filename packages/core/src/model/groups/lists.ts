import { complaint, type ExpressionSource, listOf, type Path } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { membersOf } from "../../language/groups/groups";

export interface Entry {
  path: Path;
  source: ExpressionSource;
}

/**
 * The entries of a list that has one for each member of `by`, with a list inside each for any further group. Nothing
 * if it has another shape, which is reported.
 */
export function checkList(
  checker: Checker,
  path: Path,
  name: string,
  by: readonly string[],
  list: readonly unknown[],
): Entry[] | undefined {
  const entries: Entry[] = [];
  const read = (value: unknown, at: Path, [group, ...inner]: readonly string[]): boolean => {
    if (group === undefined) {
      const isEntry = typeof value === "number" || typeof value === "string";
      if (isEntry) entries.push({ path: at, source: value });
      else if (by.length === 0) checker.report({ path: at, ...complaint("wrong-shape/no-groups", { name }) });
      else checker.report({ path: at, ...complaint("wrong-shape/entry", { name, groups: by }) });
      return isEntry;
    }
    const members = membersOf(checker.groups, group);
    if (Array.isArray(value) && value.length === members.length)
      return value.every((item, index) => read(item, [...at, index], inner));
    const values = { name, group, wanted: members.length, members: listOf(members) };
    const fault = Array.isArray(value)
      ? complaint("wrong-shape/list", { ...values, count: value.length })
      : complaint("wrong-shape/flat-list", { ...values, groups: by });
    checker.report({ path: at, ...fault });
    return false;
  };
  return read(list, path, by) ? entries : undefined;
}

/** Values in the order of a name's members, as the lists of a model file. */
export function nested<T>(values: readonly T[], sizes: readonly number[]): T | unknown[] {
  if (sizes.length === 0) return values[0];
  const width = values.length / sizes[0];
  return Array.from({ length: sizes[0] }, (_, at) =>
    nested(values.slice(at * width, (at + 1) * width), sizes.slice(1)),
  );
}
