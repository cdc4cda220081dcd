import type { Path } from "@wabah/base";
import { complaint, LIMITS, notFound, phrase } from "@wabah/base";
import { Checker } from "../language/document/checker";
import { type Document, documentOf } from "../language/document/document";
import { TIME } from "../language/expression/tree";
import { checkOwnChanges } from "./check-changes";
import {
  checkEquations,
  checkFlows,
  checkNewInfections,
  markInfections,
  missingInfection,
  unpairedInfections,
} from "./check-flows";
import { flowsFromEquations } from "./equations/flows";
import { checkFormulas, checkName, checkOutcomes, inDependencyOrder, readableNames } from "./formulas";
import { instantConditions } from "./instants";
import type { Compartment, Model, Parameter, Range } from "./model";
import { compartmentsRead } from "./reads";
import { type ModelSpec, modelSchema, type ShapedModel } from "./schema";
import { initialFault, namedValues, parameterFault } from "./values";

const DEFAULT_DAYS = 365;

/** Checks a model that is given as an object, with the keys of a model file. */
export function defineModel(spec: ModelSpec): Model {
  return checkModel(documentOf(spec));
}

export function checkModel(document: Document, infected?: readonly string[]): Model {
  const checker = new Checker(document);
  const written = checker.shape(modelSchema);
  const spec = infected ? withInfected(written, infected) : written;
  checkOutline(checker, spec);
  const places = declareNames(checker, spec);
  const pathOf = (name: string): Path => places.get(name) ?? [];
  const vocabulary = { names: new Set([...places.keys(), TIME]) };

  const parameters = checkParameters(checker, spec);
  const compartments = Object.entries(spec.compartments).map(([name, entry]): Compartment => {
    const { initial, infected = false, ...labels } = typeof entry === "object" ? entry : { initial: entry };
    const expr = checker.expression(
      [...pathOf(name), "initial"],
      initial,
      phrase("role/initial", { name }),
      vocabulary,
    );
    return { name, initial: expr, infected, ...labels };
  });
  const definitions = checkFormulas(checker, "definitions", spec.definitions, vocabulary);
  const declared = checkFlows(checker, spec, vocabulary);
  const equations = checkEquations(checker, spec, vocabulary);
  const newInfections = checkNewInfections(checker, spec, vocabulary);
  checker.stopIfFaulty();

  const namedFlows = declared.flatMap(({ name, rate }) => (name === undefined ? [] : [{ name, expr: rate }]));
  const derived = inDependencyOrder(checker, [...definitions, ...namedFlows], pathOf);
  const initials = compartments.map(({ name, initial }) => ({ name, expr: initial }));
  const startOrder = inDependencyOrder(checker, [...initials, ...derived], pathOf);
  const quantities = { compartments, parameters, derived, startOrder };
  const values = namedValues(quantities, new Map());
  for (const { name } of compartments) {
    const fault = initialFault(name, values.get(name) ?? Number.NaN);
    if (fault) checker.report({ ...fault, path: [...pathOf(name), "initial"] });
  }

  const reads = compartmentsRead(quantities);
  const recovered = equations && flowsFromEquations(quantities, equations, newInfections, reads, values);
  for (const [index, term] of newInfections?.entries() ?? []) {
    if (!recovered?.missing.includes(index)) continue;
    checker.report({ path: ["newInfections", index], ...missingInfection(term, compartments) });
  }
  const dynamics = { ...quantities, flows: markInfections(recovered?.flows ?? declared, compartments, reads) };
  const outcomes = checkOutcomes(checker, dynamics, spec.outcomes, readableNames(dynamics));
  checker.stopIfFaulty();

  const { name, title, description, source, days = DEFAULT_DAYS } = spec;
  const warnings = [
    ...checker.warnings,
    ...instantConditions(dynamics),
    ...(recovered?.warnings ?? []),
    ...(recovered && !newInfections ? unpairedInfections(dynamics.flows, reads) : []),
  ];
  const model: Model = {
    name,
    title,
    description,
    source,
    days,
    ...dynamics,
    definitions,
    equations,
    newInfections,
    outcomes,
    changes: [],
    warnings,
  };
  const changes = checkOwnChanges(checker, model, spec.changes);
  checker.stopIfFaulty();
  return { ...model, changes, warnings: [...new Set([...warnings, ...checker.warnings])] };
}

function withInfected(spec: ShapedModel, infected: readonly string[]): ShapedModel {
  const names = Object.keys(spec.compartments);
  const unknown = infected.find((name) => !names.includes(name));
  if (unknown !== undefined) throw notFound(phrase("kind/compartment"), unknown, names);
  const compartments = Object.entries(spec.compartments).map(([name, entry]) => [
    name,
    { ...(typeof entry === "object" ? entry : { initial: entry }), infected: infected.includes(name) },
  ]);
  // Its choice of new infections was made for the file's own infected compartments.
  const isSame = Object.entries(spec.compartments).every(
    ([name, entry]) => (typeof entry === "object" && !!entry.infected) === infected.includes(name),
  );
  const flows = isSame ? spec.flows : spec.flows?.map((flow) => ({ ...flow, infection: undefined }));
  const marksNone = Object.values(spec.compartments).every((entry) => typeof entry !== "object" || !entry.infected);
  const newInfections = isSame || marksNone ? spec.newInfections : undefined;
  return { ...spec, compartments: Object.fromEntries(compartments), flows, newInfections };
}

function checkOutline(checker: Checker, { compartments, flows, equations }: ShapedModel): void {
  const count = Object.keys(compartments).length;
  const path = ["compartments"];
  if (count === 0) checker.refuse({ path, ...complaint("empty/model") });
  if (count > LIMITS.compartments) {
    checker.refuse({ path, ...complaint("limit/compartments", { count, limit: LIMITS.compartments }) });
  }
  if (flows && equations) {
    checker.refuse({ path: ["equations"], spot: "key", ...complaint("conflict/flows-and-equations") });
  }
  if (!flows && !equations) checker.refuse({ path: [], ...complaint("missing-key/flows-or-equations") });
}

/** Where each name is declared. Compartments, parameters, definitions and flows share one set of names. */
function declareNames(checker: Checker, spec: ShapedModel): Map<string, Path> {
  const declarations: [string, Path][] = [
    ...(["compartments", "parameters", "definitions"] as const).flatMap((kind) =>
      Object.keys(spec[kind] ?? {}).map((name): [string, Path] => [name, [kind, name]]),
    ),
    ...(spec.flows ?? []).flatMap(({ name }, index): [string, Path][] =>
      name === undefined ? [] : [[name, ["flows", index, "name"]]],
    ),
  ];
  const places = new Map<string, Path>();
  for (const [name, path] of declarations) {
    checkName(checker, path, name);
    const earlier = places.get(name);
    if (earlier) {
      checker.report({ path, spot: "key", ...complaint("duplicate-name/model", { name, section: earlier[0] }) });
    } else places.set(name, path);
  }
  return places;
}

function checkParameters(checker: Checker, spec: ShapedModel): Parameter[] {
  return Object.entries(spec.parameters ?? {}).map(([name, entry]) => {
    const { value: source, range: ends, ...labels } = typeof entry === "object" ? entry : { value: entry };
    const path = ["parameters", name, "value"];
    const hint = phrase("advice/move-to-definitions", { name });
    const value = checker.constant(path, source, phrase("role/parameter", { name }), hint);
    const end = (index: 0 | 1): number | null => {
      const written = ends?.[index] ?? null;
      return written === null
        ? null
        : checker.constant(["parameters", name, "range", index], written, phrase("role/parameter-range", { name }));
    };
    const range: Range | undefined = ends && [end(0), end(1)];
    const parameter = { name, value, range, ...labels };
    const fault = [value, ...(range ?? [])].some(Number.isNaN) ? undefined : parameterFault(parameter, value);
    if (fault) checker.report({ ...fault, path });
    return parameter;
  });
}
