import { applies, type Expr, isComparison, isCondition, TIME } from "../../language/expression/tree";
import { filled, RELATIONS } from "./operators";
import { tag } from "./xml";

const NAMES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.entries(RELATIONS).map(([name, op]) => [op, name])),
  "!=": "neq",
  "^": "power",
  negate: "minus",
  log: "ln",
  log10: "log",
  sqrt: "root",
  atan: "arctan",
  ceil: "ceiling",
};
/** MathML has no rounding, and its `rem` takes the sign of `a` where `mod` takes that of `b`. */
const WRITTEN_OUT: Readonly<Record<string, string>> = { round: "floor(a + 0.5)", mod: "a - b * floor(a / b)" };

/** MathML keeps conditions and numbers apart, where Wabah lets either stand for the other. */
export function writeMath(whole: Expr, idOf: (name: string) => string, isTrigger = false): string[] {
  const call = (name: string, ...args: string[][]): string[] => tag("apply", {}, tag(name), ...args);
  const choice = (condition: string[], a: string[], b: string[]): string[] =>
    tag("piecewise", {}, tag("piece", {}, a, condition), tag("otherwise", {}, b));

  const truth = (expr: Expr): string[] => {
    if (expr.kind !== "apply" || !isCondition(expr)) return call("neq", value(expr), number(0));
    return call(NAMES[expr.op] ?? expr.op, ...expr.args.map(isComparison(expr.op) ? value : truth));
  };

  const value = (expr: Expr): string[] => {
    if (expr.kind === "number") return number(expr.value);
    if (expr.kind === "name") {
      const time = '<csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>';
      return [expr.name === TIME ? time : `<ci>${idOf(expr.name)}</ci>`];
    }
    const { op, args } = expr;
    if (isCondition(expr)) return choice(truth(expr), number(1), number(0));
    if (op === "if") return choice(truth(args[0]), value(args[1]), value(args[2]));
    if (WRITTEN_OUT[op]) return value(filled(WRITTEN_OUT[op], args[0], args[1]));
    if (op === "invert") return call("divide", number(1), value(args[0]));
    if (op !== "+" && op !== "*") return call(NAMES[op] ?? op, ...args.map(value));

    const [inverse, forward, backward] =
      op === "+" ? (["negate", "plus", "minus"] as const) : (["invert", "times", "divide"] as const);
    const [plain, inverted] = [
      args.filter((arg) => !applies(arg, inverse)),
      args.flatMap((arg) => (applies(arg, inverse) ? arg.args : [])),
    ];
    const group = (parts: readonly Expr[]): string[] =>
      parts.length === 1 ? value(parts[0]) : call(forward, ...parts.map(value));
    if (inverted.length === 0) return group(plain);
    return call(backward, plain.length > 0 ? group(plain) : number(Number(op === "*")), group(inverted));
  };

  return tag("math", { xmlns: "http://www.w3.org/1998/Math/MathML" }, (isTrigger ? truth : value)(whole));
}

function number(value: number): string[] {
  const [digits, exponent] = String(value).split("e");
  return [exponent ? `<cn type="e-notation">${digits}<sep/>${Number(exponent)}</cn>` : `<cn>${digits}</cn>`];
}
