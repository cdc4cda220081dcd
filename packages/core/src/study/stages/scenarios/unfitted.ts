import { listOf, message, type Warning } from "@wabah/base";
import { ANALYTIC_MEASURES, type Expr, isMeasure } from "../../../language/expression/tree";
import { leavesData } from "../../../methods/fit/refit";
import { assign } from "../../../model/settings";
import type { Protocol } from "../../../simulation/protocol";
import { feltInputs } from "../fit/search";
import type { ScenarioStudy } from "./variants";

/**
 * Every difference is from the baseline, which a reader takes for the fitted curve. Other scenarios are meant to leave
 * it.
 */
export function unfittedBaselineWarnings(study: ScenarioStudy): Warning[] {
  const { fit, protocol, settings } = study;
  const [{ name, assignments, changes }] = study.scenarios;
  if (!fit || (assignments.size === 0 && changes === study.changes)) return [];
  const isOff = leavesData({ ...study, fit }, assign(protocol.model, settings, assignments), changes);
  return isOff ? [message("ignores-data/baseline", { name })] : [];
}

function readsCurves(protocol: Protocol, expr: Expr): boolean {
  if (expr.kind === "name")
    return protocol.outcomes.some((one) => one.name === expr.name && readsCurves(protocol, one.expr));
  if (expr.kind !== "apply" || ANALYTIC_MEASURES.includes(expr.op)) return false;
  return (isMeasure(expr.op) && expr.op !== "baseline") || expr.args.some((arg) => readsCurves(protocol, arg));
}

/**
 * A rate that a search raises from day 0 has had all the days of the data to work, and so looks too low. What brings R0
 * below 1 is the same on any day.
 */
export function unfittedAnswerWarnings(
  study: ScenarioStudy,
  name: string,
  asked: readonly Expr[],
  answer: readonly (readonly [string, number])[],
): Warning[] {
  if (!asked.some((expr) => readsCurves(study.protocol, expr))) return [];
  const felt = feltInputs(
    study,
    answer.map(([input, value]) => ({ name: input, values: [value] })),
  );
  return felt.length > 0 ? [message("ignores-data/search", { name, names: listOf(felt, 5) })] : [];
}
