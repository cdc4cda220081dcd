import { printExpression } from "../language/expression/print";
import {
  ARITHMETIC,
  apply,
  type Expr,
  hasCall,
  isComparison,
  named,
  namesIn,
  numeral,
} from "../language/expression/tree";
import { type Formula, namesOf, type Parameter } from "../model/model";
import type { Protocol } from "./protocol";

/**
 * A protocol whose outcomes read `baseline(x)`, split in two. Each x is an outcome of the baseline, and a parameter of
 * the other scenarios, so that no solver has to know of the comparison.
 */
export interface Comparison {
  /** For the baseline: its outcomes, and then each x. */
  giving: Protocol;
  /** For any other scenario, with `inputs` as further parameters. */
  taking: Protocol;
  inputs: string[];
  /** The values of `inputs`, from the outcomes of `giving`. */
  inputsFrom(outcomes: ArrayLike<number>): number[];
}

/** Two solves of one course differ by up to this share, or by their `rtol` if that is less. */
const NOISE = 1e-8;

/** Nothing if no outcome reads the baseline. */
export function comparisonOf(protocol: Protocol): Comparison | undefined {
  const { model, outcomes } = protocol;
  const terms = new Map<string, Formula>();
  // A parameter must be finite, so one that has no value is passed as 0 / 0. No expression can spell these names.
  const fractionFor = (expr: Expr): Expr => {
    const text = printExpression(expr);
    const term = terms.get(text) ?? { name: `baseline ${terms.size}`, expr };
    terms.set(text, term);
    return apply("*", named(term.name), apply("invert", named(`${term.name} known`)));
  };
  const rewritten = (expr: Expr, beside: readonly string[] = []): Expr => {
    if (expr.kind !== "apply" || !hasCall(expr, "baseline")) return expr;
    if (expr.op === "baseline") {
      const [given, [own]] = [fractionFor(expr), expr.args];
      if (!beside.includes(printExpression(own))) return given;
      return levelled(given, rewritten(own), Math.min(protocol.rtol, NOISE));
    }
    const operands = isOperation(expr.op) ? [...beside, ...operandsOf(expr).map((one) => printExpression(one))] : [];
    return { ...expr, args: expr.args.map((arg) => rewritten(arg, operands)) };
  };
  const own = outcomes.map((outcome) => ({ ...outcome, expr: rewritten(outcome.expr) }));
  if (terms.size === 0) return undefined;

  const inputs = [...terms.values()].flatMap(({ name }) => [name, `${name} known`]);
  const added = inputs.map((name): Parameter => ({ name, value: 0, hidden: true }));
  return {
    giving: { ...protocol, outcomes: [...outcomes, ...terms.values()] },
    taking: { ...protocol, model: { ...model, parameters: [...model.parameters, ...added] }, outcomes: own },
    inputs,
    inputsFrom: (given) =>
      Array.from({ length: terms.size }, (_, at) => given[outcomes.length + at]).flatMap((value) =>
        Number.isFinite(value) ? [value, 1] : [0, 0],
      ),
  };
}

function isOperation(op: string): boolean {
  return ARITHMETIC.includes(op) || isComparison(op);
}

/** The operands of an operation, at every depth. */
function operandsOf(expr: Expr): Expr[] {
  return expr.kind === "apply" && isOperation(expr.op) ? expr.args.flatMap((arg) => [arg, ...operandsOf(arg)]) : [];
}

/**
 * The baseline's value, or the scenario's own where only the solver's error parts them. So where a trigger never
 * starts, nothing is averted, and that error is neither divided by nor taken for a gain.
 */
function levelled(given: Expr, own: Expr, noise: number): Expr {
  const gap = apply("abs", apply("+", given, apply("negate", own)));
  return apply("if", apply("<", gap, apply("*", numeral(noise), apply("abs", given))), own, given);
}

/** The outcomes that read the baseline, themselves or through others. */
export function comparingOutcomes({ outcomes }: Pick<Protocol, "outcomes">): Set<string> {
  const found = new Set(namesOf(outcomes.filter(({ expr }) => hasCall(expr, "baseline"))));
  for (const read of found) {
    for (const { name, expr } of outcomes) if (namesIn(expr).has(read)) found.add(name);
  }
  return found;
}
