import { applies, apply, type Expr, isMeasure, numeral } from "../language/expression/tree";
import type { Formula } from "../model/model";

/**
 * A `first_day` that never comes has no value, and yet it is later than any day: what prevents an overflow also keeps
 * `first_day(I > beds) > 90`. Against 0 the question is whether the day comes at all, and that is left as it is.
 */
export function withNeverLatest(outcomes: readonly Formula[]): Formula[] {
  const isFirstDay = (expr: Expr): boolean =>
    expr.kind === "name"
      ? outcomes.some((outcome) => outcome.name === expr.name && isFirstDay(outcome.expr))
      : applies(expr, "first_day");
  const isPastZero = (expr: Expr): boolean => (expr.kind === "number" ? expr.value > 0 : !applies(expr, "negate"));
  const rewritten = (expr: Expr): Expr => {
    // Solvers know a measure by its identity, so it must stay the same object.
    if (expr.kind !== "apply" || (isMeasure(expr.op) && expr.op !== "baseline")) return expr;
    const later = ["<", "<="].includes(expr.op) ? 1 : [">", ">="].includes(expr.op) ? 0 : undefined;
    const args = expr.args.map((arg, at) =>
      at === later && isFirstDay(arg) && isPastZero(expr.args[1 - at])
        ? apply("if", apply("==", arg, arg), arg, numeral(Number.MAX_VALUE))
        : rewritten(arg),
    );
    return args.every((arg, at) => arg === expr.args[at]) ? expr : { ...expr, args };
  };
  return outcomes.map((outcome) => ({ ...outcome, expr: rewritten(outcome.expr) }));
}
