import type { Path } from "@wabah/base";
import { type Complaint, complaint, listOf, phrase, suggestion } from "@wabah/base";
import type * as z from "zod";
import type { Checker } from "../language/document/checker";
import { writtenNames } from "../language/document/vocabulary";
import { evaluate } from "../language/expression/evaluate";
import { type Expr, TIME } from "../language/expression/tree";
import { checkValuesFor } from "./groups/assignments";
import { transposedMatrices } from "./groups/reciprocity";
import { baseName, narrowestLast, type Target, targetOf } from "./groups/targets";
import { type Model, namesOf } from "./model";
import type { setSchema } from "./schema";
import { initialFault, namedValues, parameterFault, type Settings } from "./values";

/** The entries of one `set`. They all read the values from before it. */
export type Assignments = ReadonlyMap<string, Expr>;

/** What a `set` may be given and may read. `timeless` is the parameters and the time, which need no solve. */
type Names = Record<"parameters" | "settable" | "timeless" | "all", ReadonlySet<string>>;

const NAMES = new WeakMap<Model, Names>();
const NO_ASSIGNMENTS: Assignments = new Map();

/** They are kept, since each of a study's many scenarios asks for them. */
export function namesFor(model: Model): Names {
  const known = NAMES.get(model);
  if (known) return known;
  const parameters = new Set(namesOf(model.parameters));
  const settable = new Set([...parameters, ...namesOf(model.compartments)]);
  const all = new Set([...settable, ...namesOf(model.derived), TIME]);
  const names = { parameters, settable, timeless: new Set([...parameters, TIME]), all };
  NAMES.set(model, names);
  return names;
}

export function settableNames(model: Model): ReadonlySet<string> {
  return namesFor(model).settable;
}

/** Reports a key that names neither a parameter nor, where `allowed` has them, a compartment. It must be one member. */
export function checkTarget(
  checker: Checker,
  model: Model,
  path: Path,
  name: string,
  allowed: ReadonlySet<string>,
): boolean {
  if (allowed.has(name)) return true;
  const target = checkMembers(checker, model, path, name, allowed);
  if (!target) return false;
  const [example] = target.members;
  const advice = phrase("advice/did-you-mean", { name: example });
  const fault =
    target.by.length > 0
      ? complaint("wrong-shape/one-member", { name, groups: target.by, example })
      : complaint("unknown-name/in-model", { name, model: model.name, advice });
  checker.report({ path, spot: "key", ...fault });
  return false;
}

/** What a key sets: one value, or those of some or all of its members. */
export function checkMembers(
  checker: Checker,
  model: Model,
  path: Path,
  key: string,
  allowed: ReadonlySet<string>,
): Target | undefined {
  checker.groups = model.groups;
  const name = baseName(checker, key);
  if (allowed.has(key) || writtenNames(allowed).has(name)) return targetOf(checker, path, key);
  const known = writtenNames(allowed);
  const advice = suggestion(name, known, phrase("advice/model-names", { names: listOf(known) }));
  const fault = writtenNames(settableNames(model)).has(name)
    ? complaint("misplaced-name/set-compartment", { name })
    : writtenNames(new Set(namesOf(model.derived))).has(name)
      ? complaint("misplaced-name/set-derived", { name })
      : complaint("unknown-name/in-model", { name, model: model.name, advice });
  checker.report({ ...fault, path, spot: "key" });
  return undefined;
}

/** A key that has groups takes a list, or an expression that is worked out member by member. */
export function checkAssignments(
  checker: Checker,
  model: Model,
  path: Path,
  spec: z.output<typeof setSchema>,
  targets: ReadonlySet<string> = settableNames(model),
  names: ReadonlySet<string> = targets,
): Assignments {
  if (!spec) return NO_ASSIGNMENTS;
  const keys = Object.keys(spec);
  const found = keys.map((key) => checkMembers(checker, model, [...path, key], key, targets));
  const entries: [Target, readonly Expr[]][] = [];
  for (const [at, key] of keys.entries()) {
    const target = found[at];
    const values = target && checkValuesFor(checker, [...path, key], key, target, spec[key], { names });
    if (values) entries.push([target, values]);
  }
  return narrowestLast(entries);
}

export function assign(model: Model, before: Settings, assignments: Assignments): Settings {
  if (assignments.size === 0) return before;
  const values = namedValues(model, before);
  return new Map([...before, ...[...assignments].map(([name, expr]) => [name, evaluate(expr, values)] as const)]);
}

/** Parameters outside their range and initial values below zero, each with its name. */
export function settingFaults(model: Model, settings: Settings): [name: string, fault: Complaint][] {
  const values = namedValues(model, settings);
  const faults = [
    ...model.parameters.map(
      (parameter) => [parameter.name, parameterFault(parameter, values.get(parameter.name) ?? 0)] as const,
    ),
    ...model.compartments.map(({ name }) => [name, initialFault(name, values.get(name) ?? 0)] as const),
  ];
  return faults.flatMap(([name, fault]) => (fault ? [[name, fault]] : []));
}

/** Applies a `set` on top of earlier settings, and reports the values that it makes impossible. */
export function checkSettings(
  checker: Checker,
  model: Model,
  path: Path,
  before: Settings,
  assignments: Assignments,
): Settings {
  const settings = assign(model, before, assignments);
  for (const [name, fault] of settingFaults(model, settings)) checker.report({ ...fault, path: [...path, name] });
  const isMatrix = (name: string): boolean => (model.groups.names.get(baseName(checker, name))?.by.length ?? 0) > 1;
  if (model.written && [...assignments.keys()].some(isMatrix))
    checker.warnings.push(...transposedMatrices(model, namedValues(model, settings)));
  return settings;
}
