import { distinctWarnings, lazy, message, type Warning } from "@wabah/base";
import { printExpression } from "../language/expression/print";
import {
  type Application,
  applies,
  apply,
  type Expr,
  named,
  namesIn,
  numeral,
  TIME,
} from "../language/expression/tree";
import type { Model } from "./model";
import { compartmentsRead, distinctRates, namesBehind } from "./reads";

type Dynamics = Pick<Model, "compartments" | "derived" | "flows">;

/** These turn a value that glides into one that glides. Conditions and rounding make steps of it instead. */
const SMOOTH = new Set([
  "+",
  "*",
  "^",
  "negate",
  "invert",
  "abs",
  "exp",
  "log",
  "log10",
  "sqrt",
  "sin",
  "cos",
  "atan",
  "tanh",
  "mod",
]);

/**
 * An equality on the time, or on a quantity that glides, holds for no time at all. This finds those in the rates, or in
 * other `written` formulas that act on rates, and in the definitions that they read.
 */
export function instantConditions(model: Dynamics, written: readonly Expr[] = distinctRates(model.flows)): Warning[] {
  const reads = lazy(() => compartmentsRead(model));
  const warnings = instantsIn(model, written).map((equality) => {
    const condition = printExpression(equality);
    if (reads()(equality).size > 0) return message("instant-condition/state", { condition });
    return message("instant-condition/time", { condition, span: dayLongSpan(equality) });
  });
  return distinctWarnings(warnings);
}

/** The same in the conditions that start and end a change. */
export function instantTriggers(model: Dynamics, conditions: readonly Expr[]): Warning[] {
  return instantsIn(model, conditions).map((equality) =>
    message("instant-condition/trigger", { condition: printExpression(equality) }),
  );
}

function instantsIn(model: Dynamics, written: readonly Expr[]): Application[] {
  const glides = lazy(() => glidingIn(model));
  const needed = namesBehind(model, written);
  const rates = written.concat(
    model.derived.toReversed().flatMap(({ name, expr }) => (needed.has(name) ? [expr] : [])),
  );
  return rates.flatMap(equalitiesIn).filter(({ args }) => args.some(glides()));
}

/** The same moment as a span of one day, in the author's own terms where one side counts days. */
function dayLongSpan({ args }: Application): string {
  const side = args.findIndex((arg) => printExpression(applies(arg, "mod") ? arg.args[0] : arg) === TIME);
  const [clock, moment] = side < 0 ? [named(TIME), named("t0")] : [args[side], args[1 - side]];
  const next = moment.kind === "number" ? numeral(moment.value + 1) : apply("+", moment, numeral(1));
  return `${printExpression(moment)} <= ${printExpression(clock)} < ${printExpression(next)}`;
}

/** Whether a value changes continuously, with no spell in which it rests, as `min(I, beds)` does on a full ward. */
function glidingIn({ derived, flows }: Dynamics): (expr: Expr) => boolean {
  const gliding = new Set([TIME, ...flows.flatMap(({ from, to }) => [from, to])]);
  const glides = (expr: Expr): boolean => {
    if (expr.kind !== "apply") return expr.kind === "name" && gliding.has(expr.name);
    const { op, args } = expr;
    if (op === "if") return args.slice(1).every(glides);
    if (op === "min" || op === "max") return args.every(glides);
    return SMOOTH.has(op) && !isRoundedDown(expr) && args.some(glides);
  };
  for (const { name, expr } of derived) if (glides(expr)) gliding.add(name);
  return glides;
}

/** `t - mod(t, 7)` rests for a week at a time. */
function isRoundedDown({ op, args: [whole, part] }: Application): boolean {
  const remainder = op === "+" && applies(part, "negate") && part.args[0];
  return !!remainder && applies(remainder, "mod") && printExpression(remainder.args[0]) === printExpression(whole);
}

function equalitiesIn(expr: Expr): Application[] {
  if (expr.kind !== "apply") return [];
  const inner = (isGuard(expr) ? expr.args.slice(1) : expr.args).flatMap(equalitiesIn);
  return expr.op === "==" || expr.op === "!=" ? [expr, ...inner] : inner;
}

/** `if(N == 0, 0, S * I / N)` is meant for that one point, where the other branch has no value. */
function isGuard({ op, args: [condition, whenTrue, whenFalse] }: Application): boolean {
  if (op !== "if" || !(applies(condition, "==") || applies(condition, "!="))) return false;
  if (condition.args.some((side) => side.kind === "number" && side.value !== 0)) return false;
  const tested = [...namesIn(condition)];
  const isSingular = (expr: Expr): boolean => {
    if (expr.kind !== "apply") return false;
    const canFail = ["invert", "log", "log10", "^"].includes(expr.op);
    return (canFail && tested.every((name) => namesIn(expr).has(name))) || expr.args.some(isSingular);
  };
  return isSingular(condition.op === "==" ? whenFalse : whenTrue);
}
