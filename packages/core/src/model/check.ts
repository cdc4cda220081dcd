import type { Path, Warning } from "@wabah/base";
import { complaint, notFound, phrase } from "@wabah/base";
import { Checker } from "../language/document/checker";
import { type Document, documentOf } from "../language/document/document";
import type { Vocabulary } from "../language/document/vocabulary";
import { type Expr, TIME } from "../language/expression/tree";
import { splitPick } from "../language/groups/groups";
import { checkOwnChanges } from "./check-changes";
import {
  checkEquations,
  checkFlows,
  checkNewInfections,
  checkReactions,
  markInfections,
  missingInfection,
  unpairedInfections,
} from "./check-flows";
import {
  checkCompartments,
  checkDefinitions,
  checkParameters,
  checkPeople,
  writeOutParameters,
} from "./check-quantities";
import { flowsFromEquations } from "./equations/flows";
import { checkName, checkOutcomes, inDependencyOrder, readableNames } from "./formulas";
import { declareGroups } from "./groups/declare";
import { checkGroupMoves } from "./groups/moves";
import { transposedMatrices } from "./groups/reciprocity";
import { totalsOf } from "./groups/totals";
import { type WrittenOut, writeOutModel } from "./groups/write-out";
import { instantConditions } from "./instants";
import type { Flow, Model, WrittenModel } from "./model";
import { namedRates } from "./model";
import { compartmentsRead } from "./reads";
import { type ModelSpec, modelSchema, type ShapedModel } from "./schema";
import { initialFault, namedValues } from "./values";

const DEFAULT_DAYS = 365;

/** Checks a model that is given as an object, with the keys of a model file. */
export function defineModel(spec: ModelSpec): Model {
  return checkModel(documentOf(spec));
}

export function checkModel(document: Document, infected?: readonly string[]): Model {
  const checker = new Checker(document);
  const given = checker.shape(modelSchema);
  const spec = infected ? withInfected(given, infected) : given;
  checkOutline(checker, spec);
  const groups = declareGroups(checker, spec);
  checker.groups = groups;
  const places = declareNames(checker, spec);
  const pathOf = (name: string): Path => places.get(splitPick(name).name) ?? [];
  const hasGroups = groups.members.size > 0;
  const written = checkWriting(checker, spec, { names: new Set([...places.keys(), TIME]), keepsGroups: hasGroups });
  checker.stopIfFaulty();

  const parts = hasGroups ? writeOutModel(checker, groups, written, pathOf) : asItStands(checker, written, pathOf);
  const { compartments, definitions, equations } = parts;
  const derived = [...parts.derived, ...totalsOf(groups)];
  const initials = compartments.map(({ name, initial }) => ({ name, expr: initial }));
  const startOrder = inDependencyOrder(checker, [...initials, ...derived], pathOf);
  const quantities = { compartments, parameters: writeOutParameters(checker, written.parameters), derived, startOrder };
  const values = namedValues(quantities, new Map());
  for (const { name } of compartments) {
    const fault = initialFault(name, values.get(name) ?? Number.NaN);
    if (fault) checker.report({ ...fault, path: [...pathOf(name), "initial"] });
  }

  const { flows, warnings: doubts } = settleFlows(checker, written, parts, values);
  const dynamics = { ...quantities, people: checkPeople(checker, spec), flows };
  const reactions = checkReactions(checker, spec, derived);
  const outcomes = checkOutcomes(checker, dynamics, spec.outcomes, readableNames(dynamics));
  checker.stopIfFaulty();

  const { name, title, description, source, days = DEFAULT_DAYS } = spec;
  const warnings = [...checker.warnings, ...doubts, ...transposedMatrices({ ...dynamics, groups, written }, values)];
  const model: Model = {
    name,
    title,
    description,
    source,
    days,
    groups,
    ...(hasGroups && { written }),
    ...dynamics,
    definitions,
    equations,
    newInfections: parts.newInfections?.flat(),
    reactions,
    outcomes,
    changes: [],
    warnings,
  };
  const changes = checkOwnChanges(checker, model, spec.changes);
  checker.stopIfFaulty();
  return { ...model, changes, warnings: [...new Set([...warnings, ...checker.warnings])] };
}

function checkWriting(checker: Checker, spec: ShapedModel, vocabulary: Vocabulary): WrittenModel {
  return {
    parameters: checkParameters(checker, spec),
    compartments: checkCompartments(checker, spec, vocabulary),
    definitions: checkDefinitions(checker, spec, vocabulary),
    flows: checkFlows(checker, spec, vocabulary),
    moves: checkGroupMoves(checker, spec, vocabulary),
    equations: checkEquations(checker, spec, vocabulary),
    newInfections: checkNewInfections(checker, spec, vocabulary),
  };
}

/** A model with no groups has nothing to write out. */
function asItStands(checker: Checker, written: WrittenModel, pathOf: (name: string) => Path): WrittenOut {
  const { definitions, flows, equations } = written;
  const namedFlows = namedRates(flows);
  return {
    compartments: written.compartments.map(({ by: _, ...one }) => ({ ...one, initial: one.initial as Expr })),
    definitions,
    derived: inDependencyOrder(checker, [...definitions, ...namedFlows], pathOf),
    flows,
    moves: [],
    equations,
    newInfections: written.newInfections?.map((term) => [term]),
  };
}

/** The flows, recovered from any equations and marked where they are infections. `values` are those of day 0. */
function settleFlows(
  checker: Checker,
  written: WrittenModel,
  parts: WrittenOut,
  values: ReadonlyMap<string, number>,
): { flows: Flow[]; warnings: Warning[] } {
  const { equations, newInfections } = parts;
  const reads = compartmentsRead(parts);
  const recovered = equations && flowsFromEquations(parts, equations, newInfections?.flat(), reads, values);
  const missing = new Set(recovered?.missing.map((index) => newInfections?.flat()[index]));
  for (const [index, term] of written.newInfections?.entries() ?? []) {
    if (!newInfections?.[index].some((member) => missing.has(member))) continue;
    checker.report({ path: ["newInfections", index], ...missingInfection(term, written.compartments) });
  }
  const own = markInfections(recovered?.flows ?? parts.flows, parts.compartments, reads);
  const flows = own.concat(parts.moves);
  const warnings = [
    instantConditions({ ...parts, flows }),
    recovered?.warnings ?? [],
    recovered && !newInfections ? unpairedInfections(own, reads) : [],
  ];
  // What is written once is doubtful in each of its members alike.
  return { flows, warnings: warnings.flatMap((some) => (checker.groups.names.size > 0 ? some.slice(0, 3) : some)) };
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
  if (Object.keys(compartments).length === 0) checker.refuse({ path: ["compartments"], ...complaint("empty/model") });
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
