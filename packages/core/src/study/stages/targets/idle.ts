import { message, range, type Warning } from "@wabah/base";
import { printExpression } from "../../../language/expression/print";
import { asWritten, type Expr, hasCall, isCondition, namesIn } from "../../../language/expression/tree";
import { assign } from "../../../model/settings";
import { searchSolver } from "../scenarios/baseline";
import { seeking } from "../scenarios/seeking";
import type { Scenario, ScenarioStudy } from "../scenarios/variants";

const LOOKS = 9;

/**
 * "Not reachable" reads as "no amount is enough", which is not so where the input has no bearing on the condition,
 * or where `endemic()` has no value, as in lasting waves. The latter also spoils an answer that was `found` by passing
 * over such values, and `within` is then the way from the baseline to it.
 */
export function idleWarnings(
  study: ScenarioStudy,
  { name, adjust, within: [low, high], until }: { name: string; adjust: string; within: [number, number]; until: Expr },
  found = false,
): Warning[] {
  const { protocol, scenarios } = study;
  const formulaOf = (read: string): Expr | undefined => protocol.outcomes.find((one) => one.name === read)?.expr;
  const sidesOf = (expr: Expr): Expr[] => {
    const formula = (expr.kind === "name" && formulaOf(expr.name)) || expr;
    return formula.kind === "apply" && isCondition(formula) ? formula.args.flatMap(sidesOf) : [expr];
  };
  const sides = sidesOf(until).map((expr, at) => ({ name: `side ${at}`, expr }));
  const asked = seeking(protocol, sides);
  const sidesIn = ({ changes, assignments }: Scenario): Float64Array[] => {
    const solve = searchSolver(study, asked, changes, assign(protocol.model, study.settings, assignments), [adjust]);
    return range(LOOKS).map((at) =>
      solve(Float64Array.of(low + (at * (high - low)) / (LOOKS - 1))).outcomes.slice(protocol.outcomes.length),
    );
  };
  const isIdle = ([first, ...others]: Float64Array[]): boolean => {
    const isSame = (value: number, at: number): boolean =>
      Math.abs(value - first[at]) <= protocol.rtol * Math.abs(value);
    return others.every((values) => values.every(isSame));
  };
  const calls = (expr: Expr, measure: "r0" | "endemic"): boolean =>
    [expr, ...[...namesIn(expr)].flatMap((read) => formulaOf(read) ?? [])].some((one) => hasCall(one, measure));
  if (found && !calls(until, "endemic")) return [];
  const looks = sidesIn(scenarios[0]);
  const values = { name, adjust, until: printExpression(asWritten(until)), scenario: scenarios[0].name };
  if (sides.some(({ expr }, at) => calls(expr, "endemic") && looks.some((look) => Number.isNaN(look[at]))))
    return [message("idle-target/endemic", { name, adjust })];
  if (found || !isIdle(looks)) return [];
  if (!scenarios.slice(1).every((one) => isIdle(sidesIn(one)))) return [message("idle-target", values)];
  return [message(calls(until, "r0") ? "idle-target/r0" : "idle-target/everywhere", values)];
}
