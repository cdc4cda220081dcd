import { type Application, applies, apply, type Expr, substitute } from "../../language/expression/tree";
import { countedRate } from "../../model/entries";
import { countedSeries } from "../../simulation/counts";
import type { Protocol } from "../../simulation/protocol";

/** Replaces each `new(x)`. */
export function withCounts(expr: Expr, replace: (call: Application) => Expr): Expr {
  if (applies(expr, "new")) return replace(expr);
  return expr.kind === "apply" ? { ...expr, args: expr.args.map((arg) => withCounts(arg, replace)) } : expr;
}

/** The curve that shows an observed quantity. */
export function rateOf(expr: Expr): Expr {
  return withCounts(expr, ({ args }) => args[0]);
}

/** The quantity with the study's counted series written out, and with each `new` holding the rate that it counts. */
export function withRates({ model, series }: Protocol, quantity: Expr): Expr {
  const counted = countedSeries(series);
  const writtenOut = (expr: Expr): Expr =>
    substitute(expr, (name) => (counted.has(name) ? writtenOut(counted.get(name) as Expr) : undefined));
  return withCounts(writtenOut(quantity), (call) => apply("new", countedRate(model, call, series)));
}
