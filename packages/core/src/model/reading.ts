import { type Expr, namesIn } from "../language/expression/tree";
import type { Formula, Model } from "./model";

/** The names that some expressions read, themselves or through `formulas`, which are each after those they read. */
export function namesBehind(exprs: readonly Expr[], formulas: readonly Formula[]): Set<string> {
  const names = new Set<string>();
  for (const expr of exprs) namesIn(expr, names);
  for (const { name, expr } of formulas.toReversed()) if (names.has(name)) namesIn(expr, names);
  return names;
}

/** The names from which a model works out its initial values. */
export function namesAtStart({ compartments, startOrder }: Model): Set<string> {
  const initial = compartments.map((compartment) => compartment.initial);
  return namesBehind(initial, startOrder);
}
