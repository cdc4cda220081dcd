import { type Expr, hasCall, namesIn } from "../language/expression/tree";
import type { Formula } from "../model/model";

/** Whether there is a `new(x)` in it. */
export function isCount(expr: Expr): boolean {
  return hasCall(expr, "new");
}

/** The series that have a count in them, or read one that has. They have values only at the output points. */
export function countedSeries(series: readonly Formula[]): Map<string, Expr> {
  const counted = new Map<string, Expr>();
  for (const { name, expr } of series)
    if (isCount(expr) || [...namesIn(expr)].some((read) => counted.has(read))) counted.set(name, expr);
  return counted;
}
