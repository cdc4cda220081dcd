import {
  complaint,
  type ExpressionSource,
  listOf,
  message,
  type Path,
  phrase,
  suggestion,
  type Value,
  type Warning,
} from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { type Vocabulary, writtenNames } from "../../language/document/vocabulary";
import { printExpression } from "../../language/expression/print";
import { apply, type Expr, numeral } from "../../language/expression/tree";
import { sizeOf } from "../../language/groups/groups";
import { Misfit } from "../../language/groups/misfit";
import { aligned, type Sheet, type Spread, unionOf } from "../../language/groups/spread";
import { affordable, along, looseSheet } from "../../language/groups/totals";
import { writeOut } from "../../language/groups/write-out";
import { type Model, namesOf } from "../model";
import { baseName, type Target, targetOf } from "./targets";

export interface Ends<T = string> {
  from?: T;
  to?: T;
}

/** People who leave one written-out compartment, or enter one, or both. */
export interface Transfer extends Ends {
  amount: Expr;
}

/**
 * Checks `{ from: S, to: R, amount: 0.25 * S }` as a flow is checked, and gives a transfer for each member. A model with
 * no groups has one, and there are none after a fault.
 */
export function checkTransfers(
  checker: Checker,
  model: Pick<Model, "compartments">,
  path: Path,
  spec: Ends & { amount: ExpressionSource },
  role: Value,
  vocabulary: Vocabulary,
): Transfer[] {
  const ends = checkEnds(checker, writtenNames(new Set(namesOf(model.compartments))), path, spec);
  const at = [...path, "amount"];
  const amount = checker.asWritten(at, spec.amount, role, vocabulary);
  const sheet = looseSheet(checker.groups);
  const write = (): Transfer[] => {
    const spread = writeOut(sheet, amount);
    affordable(sheet, spread.cells);
    if (!ends) return [];
    const { repeating, transfers } = transfersOf(sheet, ends, spread);
    checker.warnings.push(...repeatWarnings("move-repeated", sheet, ends, amount, repeating));
    return transfers;
  };
  return checker.fitting(at, spec.amount, role, write) ?? [];
}

/** `{ to: I, amount: 10 }` reads as ten people, and is ten for each member of the groups that the amount lacks. */
export function repeatWarnings(
  key: "move-repeated" | "flow-repeated",
  { groups }: Sheet,
  { from, to }: Ends<Target>,
  amount: Expr,
  lacking: string[],
): Warning[] {
  const count = sizeOf(groups, lacking);
  if (count === 1 || (amount.kind === "number" && amount.value === 0)) return [];
  const { name, members } = (from ?? to) as Target;
  const total = amount.kind === "number" ? count * amount.value : printExpression(apply("*", numeral(count), amount));
  const facts = { amount: amount.kind === "number" ? amount.value : printExpression(amount), total, count };
  return [message(key, { ...facts, groups: lacking, name, example: members[0] })];
}

/** `compartments` has their names as they were written. Nothing after a fault. */
export function checkEnds(
  checker: Checker,
  compartments: ReadonlySet<string>,
  path: Path,
  written: Ends,
): Ends<Target> | undefined {
  const [from, to] = (["from", "to"] as const).map((end) => {
    const key = written[end];
    return key === undefined ? undefined : (checkCompartment(checker, compartments, [...path, end], key) ?? null);
  });
  const both = written.from === written.to ? written.to : from?.members.find((member) => to?.members.includes(member));
  if (both !== undefined) checker.report({ path, ...complaint("bad-flow/to-itself", { name: both }) });
  else if (from === undefined && to === undefined) checker.report({ path, ...complaint("bad-flow/no-ends") });
  else if (from !== null && to !== null) return { from, to };
  return undefined;
}

export function checkCompartment(
  checker: Checker,
  compartments: ReadonlySet<string>,
  path: Path,
  key: string,
  spot?: "key",
): Target | undefined {
  const name = baseName(checker, key);
  if (compartments.has(name)) return targetOf(checker, path, key);
  const advice = suggestion(name, compartments, phrase("advice/model-compartments", { names: listOf(compartments) }));
  checker.report({ path, spot, ...complaint("unknown-name/compartment", { name, advice }) });
  return undefined;
}

/** People keep their members in the groups that both ends have. `repeating` are those that the amounts lack. Throws a `Misfit`. */
export function transfersOf(
  sheet: Sheet,
  { from, to }: Ends<Target>,
  amounts: Spread,
): { by: string[]; repeating: string[]; transfers: Transfer[] } {
  const by = unionOf(sheet.groups, [from?.by ?? [], to?.by ?? []]);
  // Each member would take the whole amount, and together they would take it many times over.
  const unsplit = from && by.find((group) => !from.by.includes(group) && !amounts.axes.includes(group));
  if (unsplit) {
    const values = { group: unsplit, from: from.name, to: to?.name ?? "" };
    throw new Misfit((role) => complaint("wrong-shape/unsplit", { ...values, role }));
  }
  const [sources, sinks] = [from, to].map(
    (end) => end && aligned(sheet.groups, { axes: end.by, cells: end.members }, by),
  );
  const transfers = along(sheet, amounts, by).map((amount, at) => ({ from: sources?.[at], to: sinks?.[at], amount }));
  return { by, repeating: by.filter((group) => !amounts.axes.includes(group)), transfers };
}
