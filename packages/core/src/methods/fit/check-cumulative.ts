import { boundsOf, message } from "@wabah/base";
import { climbOf, hasCumulativeName } from "@wabah/tables";
import type { Checker } from "../../language/document/checker";
import { printExpression } from "../../language/expression/print";
import { applies, callsOf, type Expr, hasCall, termsIn } from "../../language/expression/tree";
import { type Change, isEvent } from "../../model/change";
import type { Model } from "../../model/model";
import { compartmentsRead, namesBehind } from "../../model/reads";
import { isCount } from "../../simulation/counts";
import { type ColumnFormula, hasDifference } from "../data/columns";
import type { Point } from "./fit";

/**
 * Warns of a running total that is fitted as something else, and the reverse. It returns true if only the fit can tell.
 */
export function checkCumulative(
  checker: Checker,
  model: Model,
  changes: readonly Change[],
  quantity: Expr,
  { text: column, expr }: ColumnFormula,
  points: readonly Point[],
): boolean {
  const values = points.map(({ value }) => value);
  const name = printExpression(quantity);
  const isNamedSo = hasCumulativeName(column) && !/diff\(|\]\s*-/.test(column);
  const climb = climbOf(isNamedSo ? column : "", values);
  const falls = values.filter((value, row) => value < values[row - 1]).length;
  if (isCount(quantity) || model.flows.some((flow) => flow.name === name)) {
    if (hasDifference(expr)) return false;
    if (climb === "total" && (isNamedSo || 20 * falls < values.length))
      checker.warnings.push(message("cumulative-as-daily", { column }));
    return climb === "unclear" && falls === 0;
  }
  const isLeft = model.compartments.some((other) => other.name === name && other.infected);
  if (climb === "total" && isNamedSo && falls === 0 && isLeft)
    checker.warnings.push(message("cumulative-as-level", { column, name }));
  if (subsides(values) && onlyGrows(model, changes, quantity))
    checker.warnings.push(message("counts-as-total", { column, name }));
  return false;
}

/** Its last two rows are both under half of its peak, which is more than a revision or one slip would do. */
function subsides(values: readonly number[]): boolean {
  const peak = Math.max(0, boundsOf(values)[1]);
  return values.slice(-2).every((value) => value < peak / 2);
}

/** Whether it adds up, or takes a share of, compartments that nobody leaves, by a flow or by a change. */
function onlyGrows(model: Model, changes: readonly Change[], quantity: Expr): boolean {
  const [read, compartmentsOf] = [namesBehind(model, [quantity]), compartmentsRead(model)];
  const isNet = (rate: Expr): boolean => termsIn(rate).some((term) => applies(term, "negate"));
  const left = [
    ...model.flows.flatMap(({ from, to, rate, isMove }) => (isMove ? [] : isNet(rate) ? [from, to] : [from])),
    ...changes.filter(isEvent).flatMap(({ moves, resets }) => [...moves.map(({ from }) => from), ...resets.keys()]),
  ];
  const mayFall = (expr: Expr): boolean =>
    hasCall(expr, "negate") || callsOf(expr, "invert").some((divisor) => compartmentsOf(divisor).size > 0);
  const formulas = [quantity, ...model.derived.flatMap(({ name, expr }) => (read.has(name) ? expr : []))];
  return compartmentsOf(quantity).size > 0 && !left.some((name = "") => read.has(name)) && !formulas.some(mayFall);
}
