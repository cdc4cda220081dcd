import { complaint, type Path, phrase, type Value } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { withoutPicks } from "../../language/document/vocabulary";
import { type Expr, named, numeral } from "../../language/expression/tree";
import { combinations, memberName, memberNames } from "../../language/groups/groups";
import { axesOf, groupOf, type Sheet, type Spread, single } from "../../language/groups/spread";
import { along } from "../../language/groups/totals";
import { writeOut } from "../../language/groups/write-out";
import type { DeclaredFlow } from "../equations/flows";
import { inDependencyOrder } from "../formulas";
import { type Compartment, type Flow, type Formula, flowPhrase, namedRates, type WrittenModel } from "../model";
import { declare, type OpenGroups } from "./declare";
import { labelsOfMember } from "./labels";
import { flowsOfMove, moveRole } from "./moves";
import { checkRanks } from "./ranks";
import { narrowestLast, type Target, targetOf, valuesFor } from "./targets";
import { repeatWarnings, transfersOf } from "./transfers";

/** A model's parts with one entry for each member, and nothing left of groups in their expressions. */
export interface WrittenOut {
  compartments: readonly Compartment[];
  definitions: readonly Formula[];
  /** Each after those it reads, with the parts that members share. */
  derived: Formula[];
  flows: readonly DeclaredFlow[];
  moves: Flow[];
  equations?: readonly Formula[];
  /** The members of each entry. */
  newInfections?: (readonly Expr[])[];
}

/** A model on its way to being written out. */
interface Draft extends Sheet {
  groups: OpenGroups;
  checker: Checker;
  derived: Formula[];
}

export function writeOutModel(
  checker: Checker,
  groups: OpenGroups,
  written: WrittenModel,
  pathOf: (name: string) => Path,
): WrittenOut {
  const draft = draftOf(checker, groups);
  const [definitions, flows] = [new Map<string, Formula[]>(), new Map<number, DeclaredFlow[]>()];
  const steps = new Map<string, () => unknown>();
  for (const one of written.definitions) steps.set(one.name, () => definitions.set(one.name, define(draft, one)));
  const writeFlow = (index: number): unknown => flows.set(index, flowsOf(draft, written.flows[index], index));
  for (const [index, { name }] of written.flows.entries())
    if (name !== undefined) steps.set(name, () => writeFlow(index));

  // A definition takes the groups of those that it reads, so a fault in one leaves the rest without theirs.
  const rates = namedRates(written.flows);
  const links = [...written.definitions, ...rates].map(({ name, expr }) => ({ name, expr: withoutPicks(expr) }));
  const ordered = inDependencyOrder(checker, links, pathOf);
  checkRanks(checker, written, ordered);
  for (const { name } of ordered) {
    steps.get(name)?.();
    checker.stopIfFaulty();
  }
  for (const index of written.flows.keys()) if (!flows.has(index)) writeFlow(index);

  const parts: WrittenOut = {
    compartments: written.compartments.flatMap((compartment) => compartmentsOf(draft, compartment)),
    definitions: written.definitions.flatMap(({ name }) => definitions.get(name) ?? []),
    derived: draft.derived,
    flows: written.flows.flatMap((_, index) => flows.get(index) ?? []),
    moves: written.moves.flatMap(
      (move, index) => attempt(draft, ["moves", index, "rate"], moveRole(move), () => flowsOfMove(draft, move)) ?? [],
    ),
    newInfections: written.newInfections?.map(
      (term, index) =>
        attempt(draft, ["newInfections", index], phrase("role/new-infections"), () => writeOut(draft, term).cells) ??
        [],
    ),
  };
  const equations = written.equations && equationsOf(draft, written.equations, parts.compartments);
  checker.stopIfFaulty();
  return { ...parts, equations };
}

function draftOf(checker: Checker, groups: OpenGroups): Draft {
  const derived: Formula[] = [];
  const known = new Map<string, Spread>();
  const share = (labelOf: () => string, spread: Spread): Spread => {
    if (spread.cells.every(({ kind }) => kind !== "apply")) return spread;
    const label = labelOf();
    if (!known.has(label)) {
      const names = memberNames(groups, label, spread.axes.map(groupOf));
      for (const [index, name] of names.entries()) derived.push({ name, expr: spread.cells[index] });
      known.set(label, { axes: spread.axes, cells: names.map(named) });
    }
    return known.get(label) as Spread;
  };
  return { groups, checker, derived, share, cells: 0 };
}

function attempt<T>({ checker }: Draft, path: Path, role: Value, work: () => T): T | undefined {
  return checker.fitting(path, undefined, role, work);
}

function define(draft: Draft, { name, expr, by: given, ...labels }: WrittenModel["definitions"][number]): Formula[] {
  const write = (): Spread => {
    const spread = writeOut(draft, expr);
    return given ? { axes: axesOf(given), cells: along(draft, spread, axesOf(given)) } : spread;
  };
  const { axes, cells } =
    attempt(draft, ["definitions", name], phrase("role/definitions", { name }), write) ?? single(expr);
  const by = axes.map(groupOf);
  declare(draft.groups, "definition", name, by);
  const formulas = combinations(draft.groups, by).map((members, index) => ({
    name: memberName(name, members),
    expr: cells[index],
    ...labelsOfMember(labels, members),
  }));
  for (const { name: member, expr: value } of formulas) draft.derived.push({ name: member, expr: value });
  return formulas;
}

function flowsOf(draft: Draft, flow: DeclaredFlow, index: number): DeclaredFlow[] {
  const { name, from, to, rate, infection, ...labels } = flow;
  const path = ["flows", index];
  const [source, sink] = [from, to].map((end) => (end === undefined ? end : targetOf(draft.checker, path, end)));
  const write = (): ReturnType<typeof transfersOf> =>
    transfersOf(draft, { from: source, to: sink }, writeOut(draft, rate));
  const {
    by = [],
    repeating = [],
    transfers = [],
  } = attempt(draft, [...path, "rate"], phrase("role/rate", { flow: flowPhrase(flow) }), write) ?? {};
  draft.checker.warnings.push(...repeatWarnings("flow-repeated", draft, { from: source, to: sink }, rate, repeating));
  const names = name === undefined ? [] : declare(draft.groups, "flow", name, by);
  const members = combinations(draft.groups, by);
  return transfers.map(({ amount, ...ends }, at) => {
    if (name !== undefined) draft.derived.push({ name: names[at], expr: amount });
    return { name: names[at], ...ends, rate: amount, infection, ...labelsOfMember(labels, members[at]) };
  });
}

function compartmentsOf(draft: Draft, compartment: WrittenModel["compartments"][number]): Compartment[] {
  const { name, by, initial, infected, ...labels } = compartment;
  const write = (): readonly Expr[] =>
    Array.isArray(initial)
      ? initial.map((entry) => along(draft, writeOut(draft, entry), [])[0])
      : along(draft, writeOut(draft, initial), by);
  const values = attempt(draft, ["compartments", name, "initial"], phrase("role/initial", { name }), write);
  return combinations(draft.groups, by).map((members, index) => ({
    name: memberName(name, members),
    initial: values?.[index] ?? numeral(0),
    infected,
    ...labelsOfMember(labels, members),
  }));
}

function equationsOf(draft: Draft, written: readonly Formula[], compartments: readonly Compartment[]): Formula[] {
  const slopes = narrowestLast(
    written.map(({ name, expr }) => {
      const path = ["equations", name];
      const target = targetOf(draft.checker, path, name) as Target;
      const write = (): readonly Expr[] => valuesFor(draft, target, writeOut(draft, expr));
      return [target, attempt(draft, path, phrase("role/equation", { name }), write) ?? []];
    }),
  );
  const missing = compartments.find(({ name }) => !slopes.has(name));
  if (missing) draft.checker.report({ path: ["equations"], ...complaint("missing-equation", { name: missing.name }) });
  return compartments.map(({ name }) => ({ name, expr: slopes.get(name) ?? numeral(0) }));
}
