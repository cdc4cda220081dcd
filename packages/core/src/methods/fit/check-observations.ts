import { complaint, listOf, message } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { printExpression } from "../../language/expression/print";
import { type Expr, namesIn } from "../../language/expression/tree";
import type { Change } from "../../model/change";
import type { Model } from "../../model/model";
import { isCount } from "../../simulation/counts";
import type { Protocol } from "../../simulation/protocol";
import { type ColumnFormula, valueOnRow, warnOfIncomplete } from "../data/columns";
import { observedUnitWarnings } from "../data/row-units";
import { countedSpans } from "../data/spans";
import { checkCumulative } from "./check-cumulative";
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
