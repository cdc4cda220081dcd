import { complaint, listOf, type Path, phrase, suggestion } from "@wabah/base";
import type { Checker } from "../language/document/checker";
import type { Vocabulary } from "../language/document/vocabulary";
import type { Expr } from "../language/expression/tree";
import { combinations, memberName } from "../language/groups/groups";
import { checkFormulas } from "./formulas";
import { checkBy } from "./groups/declare";
import { labelsOfMember } from "./groups/labels";
import { checkList } from "./groups/lists";
import type { Parameter, Range, WrittenModel } from "./model";
import { type ShapedModel, TABLE_KEYS } from "./schema";
import { parameterFault } from "./values";

function groupsOf({ groups }: Checker, name: string): readonly string[] {
  return groups.names.get(name)?.by ?? [];
}

export function checkCompartments(
  checker: Checker,
  spec: ShapedModel,
  vocabulary: Vocabulary,
): WrittenModel["compartments"] {
  return Object.entries(spec.compartments).map(([name, entry]) => {
    const {
      initial: source,
      infected = false,
      by: _,
      ...labels
    } = typeof entry === "object" ? entry : { initial: entry };
    const [path, by] = [["compartments", name, "initial"], groupsOf(checker, name)];
    const read = (at: Path, text: string | number): Expr =>
      checker.expression(at, text, phrase("role/initial", { name }), vocabulary);
    const initial = Array.isArray(source)
      ? (checkList(checker, path, name, by, source) ?? []).map((one) => read(one.path, one.source))
      : read(path, source);
    return { name, by, initial, infected, ...labels };
  });
}

export function checkParameters(checker: Checker, spec: ShapedModel): WrittenModel["parameters"] {
  return Object.entries(spec.parameters ?? {}).map(([name, entry]) => {
    const own = typeof entry === "object" ? entry : { value: entry };
    checkSource(checker, name, own);
    const { value: source = 0, range: ends, by: _, ...labels } = own;
    const [path, by] = [["parameters", name, "value"], groupsOf(checker, name)];
    const hint = phrase("advice/move-to-definitions", { name });
    const entries = Array.isArray(source) ? (checkList(checker, path, name, by, source) ?? []) : [{ path, source }];
    const members = Array.isArray(source) ? (checker.groups.names.get(name)?.members ?? []) : [name];
    const values = entries.map((one, at) =>
      checker.constant(one.path, one.source, phrase("role/parameter", { name: members[at] }), hint),
    );
    const end = (index: 0 | 1): number | null => {
      const written = ends?.[index] ?? null;
      return written === null
        ? null
        : checker.constant(["parameters", name, "range", index], written, phrase("role/parameter-range", { name }));
    };
    const range: Range | undefined = ends && [end(0), end(1)];
    for (const [at, value] of values.entries()) {
      const isReported = [value, ...(range ?? [])].some(Number.isNaN);
      const fault = isReported ? undefined : parameterFault({ name: members[at], value, range }, value);
      if (fault) checker.report({ ...fault, path: entries[at].path });
    }
    return { name, by, values, range, ...labels };
  });
}

/** Any table that could be read has been written in by now. */
function checkSource(checker: Checker, name: string, entry: { value?: unknown; file?: string }): void {
  const [path, { value, file }] = [["parameters", name], entry];
  const key = Object.keys(TABLE_KEYS).find((one) => one in entry);
  if (value !== undefined && key)
    checker.refuse({ path: [...path, key], spot: "key", ...complaint("conflict/value-and-file", { name, key }) });
  if (file !== undefined) checker.refuse({ path: [...path, "file"], ...complaint("not-found/values", { name, file }) });
  if (value === undefined) checker.refuse({ path: [...path, "value"], ...complaint("missing-key/value", { name }) });
}

/** One for each member. */
export function writeOutParameters({ groups }: Checker, written: WrittenModel["parameters"]): Parameter[] {
  return written.flatMap(({ name, by, values, range, ...labels }) =>
    combinations(groups, by).map((members, at) => ({
      name: memberName(name, members),
      value: values[at] ?? values[0],
      range,
      ...labelsOfMember(labels, members),
    })),
  );
}

export function checkDefinitions(
  checker: Checker,
  spec: ShapedModel,
  vocabulary: Vocabulary,
): WrittenModel["definitions"] {
  return checkFormulas(checker, "definitions", spec.definitions, vocabulary).map((formula) => {
    const entry = spec.definitions?.[formula.name];
    if (typeof entry !== "object" || entry.by === undefined) return formula;
    return { ...formula, by: checkBy(checker, checker.groups, ["definitions", formula.name, "by"], entry.by) };
  });
}

export function checkPeople(checker: Checker, { people, compartments }: ShapedModel): string[] | undefined {
  const names = Object.keys(compartments);
  for (const [index, name] of people?.entries() ?? []) {
    if (names.includes(name)) continue;
    const advice = suggestion(name, names, phrase("advice/model-compartments", { names: listOf(names) }));
    checker.report({ path: ["people", index], ...complaint("unknown-name/compartment", { name, advice }) });
  }
  return people && names.filter((name) => people.includes(name));
}
