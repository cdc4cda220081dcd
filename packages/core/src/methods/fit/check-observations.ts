import { complaint, listOf, message } from "@wabah/base";
import { climbOf, hasCumulativeName } from "@wabah/tables";
import type { Checker } from "../../language/document/checker";
import { printExpression } from "../../language/expression/print";
import { applies, callsOf, type Expr, hasCall, namesIn, termsIn } from "../../language/expression/tree";
import { type Change, isEvent } from "../../model/change";
import type { Model } from "../../model/model";
import { compartmentsRead, namesBehind } from "../../model/reads";
import { isCount } from "../../simulation/counts";
import type { Protocol } from "../../simulation/protocol";
import { type ColumnFormula, hasDifference, valueOnRow, warnOfIncomplete } from "../data/columns";
import { observedUnitWarnings } from "../data/row-units";
import { countedSpans } from "../data/spans";
import { rateOf } from "./counts";
import type { Estimate, Observation, Point } from "./fit";
import { isSquares } from "./likelihood";
import type { FitMethod } from "./schema";

export interface ObservationContext {
  model: Model;
  series: Protocol["series"];
  changes: readonly Change[];
  method: FitMethod;
  estimates: readonly Estimate[];
  parameters: ReadonlyMap<string, number>;
}

export function checkObservation(
  checker: Checker,
  { model, series, changes, method, estimates, parameters }: ObservationContext,
  quantity: Expr,
  formula: ColumnFormula,
  weight: number,
): Observation {
  const { path, text: column } = formula;
  const moving = estimates.find(({ of }) => namesIn(formula.expr).has(of));
  if (moving) checker.refuse({ path, ...complaint("misplaced-name/estimate", { name: moving.of }) });

  const all = pointsOf(formula, parameters, isCount(quantity));
  let points = all.filter(({ day }) => day >= 0 && day !== formula.incomplete);
  const leaveOut = (key: "before-start" | "after-gap" | "negative-count", isOut: (point: Point) => boolean): void => {
    const days = points.filter(isOut).map(({ day }) => checker.dayPhrase(day));
    if (days.length > 0) checker.warnings.push(message(key, { column, days: listOf(days, 8) }));
    points = points.filter((point) => !isOut(point));
  };
  if (isCount(quantity)) {
    const { isUnsure } = countedSpans(formula);
    if (formula.since) leaveOut("before-start", ({ day, since = 0 }) => since < 0 && day > 0);
    points = points.filter(({ since = 0 }) => since >= 0);
    leaveOut("after-gap", ({ day }) => isUnsure(day));
  }
  if (!isSquares({ method })) leaveOut("negative-count", ({ value }) => value < 0);
  if (points.length === 0) checker.refuse({ path, ...complaint("no-rows/observed", { column }) });
  warnOfIncomplete(checker, formula);
  checker.warnings.push(...observedUnitWarnings({ model, series }, quantity, formula, parameters));

  return {
    model: quantity,
    column,
    series: printExpression(rateOf(quantity)),
    weight,
    points,
    period: formula.period,
    incomplete: all.find(({ day }) => day === formula.incomplete),
    mayBeTotal: checkCumulative(checker, model, changes, quantity, formula, points),
  };
}

/** Every row that has a value, an incomplete one too. */
function pointsOf(formula: ColumnFormula, parameters: ReadonlyMap<string, number>, areCounts: boolean): Point[] {
  const last = formula.incomplete === undefined ? [] : [formula.incomplete];
  const whole = { ...formula, days: [...formula.days, ...last], filled: [...formula.filled, ...last] };
  const valueOn = valueOnRow(whole, parameters, (of, row) => of(row) - of(row - 1));
  const spans = areCounts ? countedSpans(whole).since : undefined;
  return whole.filled
    .map((day, row): Point => ({ day, value: valueOn(row), since: spans?.get(day) }))
    .filter(({ value }) => Number.isFinite(value));
}

/** Warns of a running total that is fitted as something else, and the reverse. It returns true if only the fit can tell. */
function checkCumulative(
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
  const peak = values.reduce((most, value) => Math.max(most, value), 0);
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
