import { type ExpressionSource, InputError, type Path, phrase } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import type { Vocabulary } from "../../language/document/vocabulary";
import { readDocument } from "../../language/document/yaml";
import type { Expr } from "../../language/expression/tree";
import { affordable, looseSheet } from "../../language/groups/totals";
import { isPlain, writeOut } from "../../language/groups/write-out";
import { checkList } from "./lists";
import { type Target, valuesFor } from "./targets";

/** The new value of each of a target's members, from a list or from one expression. Nothing after a fault. */
export function checkValuesFor(
  checker: Checker,
  path: Path,
  key: string,
  target: Target,
  given: ExpressionSource | readonly unknown[],
  vocabulary: Vocabulary,
): readonly Expr[] | undefined {
  const role = phrase("role/new-value", { name: key });
  const source = target.by.length > 0 ? listIn(given) : given;
  if (typeof source === "object") {
    const entries = checkList(checker, path, key, target.by, source);
    return entries?.map((entry) => checker.byMember(entry.path, entry.source, role, vocabulary, [])[0]);
  }
  const expr = checker.asWritten(path, source, role, vocabulary);
  if (isPlain(checker.groups, expr)) return [expr];
  const sheet = looseSheet(checker.groups);
  return checker.fitting(path, source, role, () => affordable(sheet, valuesFor(sheet, target, writeOut(sheet, expr))));
}

/** A flag, a query and a field of a form give a list as text, such as `[3, 2, 1]`. */
function listIn(source: ExpressionSource | readonly unknown[]): ExpressionSource | readonly unknown[] {
  if (typeof source !== "string" || !/^\s*\[.*\]\s*$/s.test(source)) return source;
  try {
    return readDocument({ name: "list", content: source }).value as unknown[];
  } catch (error) {
    if (error instanceof InputError) return source;
    throw error;
  }
}
