import { evaluate } from "../language/expression/evaluate";
import { applies, type Expr } from "../language/expression/tree";
import type { Node } from "../language/graph/graph";
import { compile } from "../language/graph/javascript";
import type { Model } from "./model";

/**
 * The divisor of 0 that leaves a rate with no finite value, through any definitions. One empty member spoils the rates
 * of all that mix with it, so the first flow to fail may well be another's.
 */
export function zeroDivisorIn(model: Model, rate: Expr, values: ReadonlyMap<string, number>): Expr | undefined {
  const formulas = new Map(model.derived.map(({ name, expr }) => [name, expr]));
  const isSpoilt = (expr: Expr): boolean => !Number.isFinite(evaluate(expr, values));
  const within = (expr?: Expr): Expr | undefined => {
    if (expr?.kind !== "apply") return expr?.kind === "name" ? within(formulas.get(expr.name)) : undefined;
    const [first, ...others] = expr.args;
    if (applies(expr, "if")) return within(others[evaluate(first, values) ? 0 : 1]);
    return expr.op === "invert" && evaluate(first, values) === 0 ? first : within(expr.args.find(isSpoilt));
  };
  const divisor = within(rate);
  return divisor?.kind === "number" ? undefined : divisor;
}

/** What each of a model's names stands for at one moment. */
export function valuesIn(
  scope: ReadonlyMap<string, Node>,
  time: number,
  state: Float64Array,
  parameters: Float64Array,
  switches?: Float64Array,
): Map<string, number> {
  const out = new Float64Array(scope.size);
  compile([...scope.values()])(out, time, state, parameters, switches);
  return new Map([...scope.keys()].map((name, index) => [name, out[index]]));
}
