import { type Expr, isComparison } from "./tree";

export const Precedence = { or: 1, and: 2, not: 3, comparison: 4, sum: 5, product: 6, power: 7, atom: 8 } as const;

/** How tightly an expression binds. Printers bracket it wherever something tighter is required. */
export function precedenceOf(expr: Expr): number {
  if (expr.kind !== "apply" || expr.written) return Precedence.atom;
  switch (expr.op) {
    case "or":
    case "and":
    case "not":
      return Precedence[expr.op];
    case "+":
    case "negate":
      return Precedence.sum;
    case "*":
    case "invert":
      return Precedence.product;
    case "^":
      return Precedence.power;
    default:
      return isComparison(expr.op) ? Precedence.comparison : Precedence.atom;
  }
}
