import { distinctWarnings, message, range, type Warning } from "@wabah/base";
import { withoutPicks } from "../../language/document/vocabulary";
import { evaluate } from "../../language/expression/evaluate";
import { printExpression } from "../../language/expression/print";
import { callsOf, type Expr, namesIn } from "../../language/expression/tree";
import { groupOf, summed } from "../../language/groups/spread";
import { looseSheet } from "../../language/groups/totals";
import { writeOut } from "../../language/groups/write-out";
import type { WrittenModel } from "../model";
import { censusOf, type Peopled, totalsByMember } from "./population";

/** A smaller imbalance is within the error of a survey, and says nothing about which way round a matrix is. */
const LEAST_IMBALANCE = 0.1;
/** The share of its imbalance that the transposed matrix may keep. */
const CLEARLY_BETTER = 0.6;

/**
 * A contact has two ends, so `N[i] * M[i][j]` should be about `N[j] * M[j][i]` (Wallinga, Teunis and Kretzschmar, Am J
 * Epidemiol 164, 2006). This finds the matrices that are mixed with a prevalence, and obey that far better when
 * transposed.
 */
export function transposedMatrices(model: Peopled, values: ReadonlyMap<string, number>): Warning[] {
  const { groups, written } = model;
  if (!written || groups.members.size === 0) return [];
  const warnings = contactMatrices(written).flatMap((matrix): Warning[] => {
    const sheet = looseSheet(groups);
    const whole = writeOut(sheet, matrix);
    const group = groupOf(whole.axes.find((axis) => axis !== groupOf(axis)) as string);
    const others = whole.axes.filter((axis) => groupOf(axis) !== group);
    const entries = summed(sheet, whole, others).cells.map((cell) => evaluate(cell, values));
    const people = totalsByMember(groups, group, censusOf(model, group).people, values);
    const given = imbalanceOf(people, (i, j) => entries[i * people.length + j]);
    const turned = imbalanceOf(people, (i, j) => entries[j * people.length + i]);
    if (!(given > LEAST_IMBALANCE && turned < CLEARLY_BETTER * given)) return [];
    return [message("transposed-matrix", { name: printExpression(matrix), group, given, turned })];
  });
  return distinctWarnings(warnings);
}

/** Of all the contacts between two different members, the share that has no other end. */
function imbalanceOf(people: readonly number[], entry: (i: number, j: number) => number): number {
  let [unmatched, all] = [0, 0];
  for (const i of people.keys()) {
    for (const j of range(i)) {
      const [there, back] = [people[i] * entry(i, j), people[j] * entry(j, i)];
      unmatched += Math.abs(there - back);
      all += there + back;
    }
  }
  return unmatched / all;
}

/** The first argument of each `mix` whose second divides by something, as `I / N` does. Others follow other rules. */
function contactMatrices({ compartments, definitions, flows, equations = [] }: WrittenModel): Expr[] {
  const defined = new Map(definitions.map(({ name, expr }) => [name, expr]));
  const partsOf = (expr: Expr): Expr[] => {
    const names = namesIn(withoutPicks(expr));
    for (const name of names) if (defined.has(name)) namesIn(withoutPicks(defined.get(name) as Expr), names);
    return [expr, ...[...names].flatMap((name) => defined.get(name) ?? [])];
  };
  const readsInfected = (part: Expr): boolean =>
    compartments.some(({ name, infected }) => infected && namesIn(withoutPicks(part)).has(name));
  const divides = (part: Expr): boolean => callsOf(part, "invert").some(({ args }) => namesIn(args[0]).size > 0);
  return [...defined.values(), ...flows.map(({ rate }) => rate), ...equations.map(({ expr }) => expr)]
    .flatMap((expr) => callsOf(expr, "mix"))
    .filter(({ args }) => partsOf(args[1]).some(divides) && partsOf(args[1]).some(readsInfected))
    .map(({ args }) => args[0]);
}
