import { complaint, type Path } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import type { Groups } from "../../language/groups/groups";
import { Misfit } from "../../language/groups/misfit";
import { select } from "../../language/groups/select";

/** The keys whose values name parameters. */
const NAMING = new Set(["adjust", "drift", "inputs", "profile", "bifurcation"]);
/** The keys under which no key does. */
const FOREIGN = new Set(["data", "series", "outcomes", "published"]);

/**
 * A study in which each member that is named, as in `vary` or `estimate`, is spelt as the model has written it out. So
 * `"people[Mataram,old]"` becomes `people[old, Mataram]`, and no stage needs to know of groups.
 */
export function respelt<T>(checker: Checker, spec: T): T {
  const visit = (value: unknown, path: Path, isName: boolean): unknown => {
    if (typeof value === "string") return isName ? spelling(checker.groups, value) : value;
    if (Array.isArray(value)) return value.map((item, index) => visit(item, [...path, index], isName));
    if (typeof value !== "object" || value === null) return value;
    const entries = new Map<string, unknown>();
    for (const [key, item] of Object.entries(value)) {
      const name = spelling(checker.groups, key);
      if (entries.has(name))
        checker.report({ path: [...path, key], spot: "key", ...complaint("duplicate-name/key", { name }) });
      entries.set(name, FOREIGN.has(key) ? item : visit(item, [...path, key], NAMING.has(key)));
    }
    return Object.fromEntries(entries);
  };
  return checker.groups.names.size > 0 ? (visit(spec, [], false) as T) : spec;
}

/** What names no single member stays as it is, for the check of its own key to report. */
function spelling(groups: Groups, text: string): string {
  try {
    const selection = select(groups, text);
    return selection?.by.length === 0 ? selection.members[0] : text;
  } catch (error) {
    if (error instanceof Misfit) return text;
    throw error;
  }
}
