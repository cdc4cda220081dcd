import { groupBy, listOf, message } from "@wabah/base";
import type { Checker } from "../language/document/checker";
import { ANALYTIC_MEASURES, type Expr, isMeasure, isSeriesArgument, namesIn, TIME } from "../language/expression/tree";
import { stepAt } from "../language/graph/steps";
import { type Change, isEvent } from "../model/change";
import { baseName } from "../model/groups/targets";
import type { Model } from "../model/model";
import { namesBehind } from "../model/reads";
import { changePhrase } from "./events/calendar";
import type { Protocol } from "./protocol";

/** Warns of parameters that change, where something reads them only once. */
export function warnOfDayZeroReads(checker: Checker, protocol: Protocol, changes: readonly Change[]): void {
  warnOfOutcomes(checker, protocol, changes);
  warnOfTimings(checker, changes);
}

/** The days of an event read the values from before any change, and so from before any column. */
function warnOfTimings(checker: Checker, changes: readonly Change[]): void {
  const changed = new Set(changes.flatMap(({ set }) => [...set.keys()]));
  for (const event of changes.filter(isEvent)) {
    const timing = [event.day, event.every, event.lasts, event.until].flatMap((expr) => expr ?? []);
    for (const name of timing.flatMap((expr) => [...namesIn(expr)]).filter((read) => changed.has(read)))
      checker.warnings.push(message("read-once/day", { name, change: changePhrase(event) }));
  }
}

/**
 * An outcome reads a parameter as on the first day, so `price * total(doses)` misses a later price. One of parameters alone, such
 * as `beta / gamma`, claims nothing of the later days.
 */
function warnOfOutcomes(checker: Checker, { model, outcomes, from = 0 }: Protocol, changes: readonly Change[]): void {
  const moving = new Set(changes.filter((change) => isTimed(change, from)).flatMap(({ set }) => [...set.keys()]));
  if (moving.size === 0) return;
  const formulas = new Map(outcomes.map(({ name, expr }) => [name, expr]));
  const readsSolve = (expr: Expr): boolean => {
    if (expr.kind === "name") return formulas.has(expr.name) && !moving.has(expr.name) && isSolved(expr.name);
    if (expr.kind !== "apply" || ANALYTIC_MEASURES.includes(expr.op)) return false;
    return (isMeasure(expr.op) && expr.op !== "baseline") || expr.args.some(readsSolve);
  };
  const known = new Map<string, boolean>();
  const isSolved = (name: string): boolean => {
    // An outcome may have the name of a parameter that it reads.
    if (!known.has(name)) known.set(name, false).set(name, readsSolve(formulas.get(name) as Expr));
    return known.get(name) as boolean;
  };
  const reads = outcomes.flatMap(({ name: outcome, expr }) => {
    const names = [...namesOutsideSeries(model, expr)].filter((name) => moving.has(name));
    return names.length > 0 && isSolved(outcome) ? names.map((name) => ({ name, outcome })) : [];
  });
  for (const [name, own] of groupBy(reads, ({ name }) => baseName(checker, name))) {
    const names = new Set(own.map(({ outcome }) => outcome));
    checker.warnings.push(message("read-once/outcome", { name, outcomes: listOf(names) }));
  }
}

/** Whether what it sets can differ from one day to another, once solves have begun. */
export function isTimed(change: Change, from: number): boolean {
  if (isEvent(change)) return true;
  const { day, over, until, steps, set } = change;
  if (day + over > from || (until ?? from) > from) return true;
  if (!steps) return [...set.values()].some((expr) => namesIn(expr).has(TIME));
  const { value } = stepAt(steps, from);
  return steps.values.some((other, row) => steps.days[row] > from && other !== value);
}

function namesOutsideSeries(model: Model, outcome: Expr): Set<string> {
  const outside = (expr: Expr): Expr[] => {
    if (expr.kind !== "apply") return [expr];
    const { op, args } = expr;
    if (op === "elasticity") return [];
    return args.filter((_, index) => !isMeasure(op) || !isSeriesArgument(op, index)).flatMap(outside);
  };
  return namesBehind(model, outside(outcome));
}
