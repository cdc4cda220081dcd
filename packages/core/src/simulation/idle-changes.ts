import { listOf, message } from "@wabah/base";
import type { Checker } from "../language/document/checker";
import { type Expr, namesIn } from "../language/expression/tree";
import { type Change, isEvent } from "../model/change";
import { baseName } from "../model/groups/targets";
import { distinctRates, namesAtStart, namesBehind } from "../model/reads";
import type { Protocol } from "./protocol";

/** A coverage that only says who is immune at the start vaccinates nobody when it is raised on a later day. */
export function warnOfIdleChanges(checker: Checker, { model, series }: Protocol, changes: readonly Change[]): void {
  const written = changes.filter(({ underlying, path }) => !underlying && path.includes("changes"));
  if (written.length === 0) return;
  const starting = namesAtStart(model);
  const changed = [...new Set(written.flatMap(({ set }) => [...set.keys()]))].filter((name) => starting.has(name));
  if (changed.length === 0) return;
  const exprs = [...distinctRates(model.flows), ...series.map(({ expr }) => expr), ...changes.flatMap(readBy)];
  const live = namesBehind(model, exprs);
  const idle = new Set(changed.filter((name) => !live.has(name)).map((name) => baseName(checker, name)));
  if (idle.size > 0) checker.warnings.push(message("idle-change", { names: listOf(idle) }));
}

/** What a change works out during a solve, but for new values that only go to the parameters that they read. */
function readBy(change: Change): Expr[] {
  const set = [...change.set].filter(([name, expr]) => !namesIn(expr).has(name)).map(([, expr]) => expr);
  if (!isEvent(change)) return set;
  const { when, endsWhen, resets, moves } = change;
  return [...set, ...resets.values(), ...moves.map(({ amount }) => amount), when ?? [], endsWhen ?? []].flat();
}
