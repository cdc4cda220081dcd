import { Precedence, precedenceOf } from "./precedence";
import { applies, type Expr, isComparison } from "./tree";

/** The text of an expression. Parsing it returns the same tree. */
export function printExpression(expr: Expr): string {
  if (expr.kind === "number") return printNumber(expr.value);
  if (expr.kind === "name") return expr.name;
  if (expr.written) return printExpression(expr.written);
  const { op, args, over = [] } = expr;
  switch (op) {
    case "or":
    case "and":
      return args.map((arg) => operand(arg, Precedence[op] + 1)).join(` ${op} `);
    case "not":
      return `not ${operand(args[0], Precedence.not)}`;
    case "+":
      return args.map(term).join(" ");
    case "negate":
      return `-${operand(args[0], Precedence.product)}`;
    case "*":
      return args.map(factor).join(" ");
    case "invert":
      return factor(expr, 0);
    case "^":
      return `${operand(args[0], Precedence.atom)}^${operand(args[1], Precedence.power)}`;
    default:
      return isComparison(op)
        ? args.map((arg) => operand(arg, Precedence.sum)).join(` ${op} `)
        : `${op}(${[...args.map(printExpression), ...over].join(", ")})`;
  }
}

function printNumber(value: number): string {
  return String(value).replace("e+", "e");
}

function term(expr: Expr, index: number): string {
  if (applies(expr, "negate")) return `${index === 0 ? "-" : "- "}${operand(expr.args[0], Precedence.product)}`;
  return `${index === 0 ? "" : "+ "}${operand(expr, Precedence.product)}`;
}

function factor(expr: Expr, index: number): string {
  if (applies(expr, "invert")) return `${index === 0 ? "1 / " : "/ "}${operand(expr.args[0], Precedence.power)}`;
  return `${index === 0 ? "" : "* "}${operand(expr, Precedence.power)}`;
}

function operand(expr: Expr, required: number): string {
  return precedenceOf(expr) < required ? `(${printExpression(expr)})` : printExpression(expr);
}
