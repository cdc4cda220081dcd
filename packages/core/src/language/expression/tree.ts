/** The least and the most arguments of each function. */
export const FUNCTIONS = {
  if: [3, 3],
  min: [2, Infinity],
  max: [2, Infinity],
  abs: [1, 1],
  exp: [1, 1],
  log: [1, 1],
  log10: [1, 1],
  sqrt: [1, 1],
  floor: [1, 1],
  ceil: [1, 1],
  round: [1, 1],
  mod: [2, 2],
  sin: [1, 1],
  cos: [1, 1],
  atan: [1, 1],
  tanh: [1, 1],
} as const;

/** Measures read a whole simulation, so only outcomes may use them. */
export const MEASURES = {
  peak: [1, 1],
  peak_day: [1, 1],
  initial: [1, 1],
  final: [1, 1],
  at: [2, 2],
  total: [1, 1],
  days_above: [2, 2],
  first_day: [1, 1],
  r0: [0, 1],
  growth_rate: [0, 0],
  elasticity: [1, 1],
  endemic: [1, 1],
  baseline: [1, 1],
} as const;

/** These come from the equations, and need no solve. */
export const ANALYTIC_MEASURES: readonly Operator[] = ["r0", "growth_rate", "elasticity", "endemic"];

/** These work across the members of groups, and are written out before anything is computed. */
export const GROUP_FUNCTIONS = { sum: [1, Infinity], mix: [2, 2], allocate: [3, 3] } as const;

/** These read the rows of a table: `diff` in a column, and `new` in the quantity that it is set against. */
export type RowFunction = "diff" | "new";

export const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="] as const;

export type Measure = keyof typeof MEASURES;
export type GroupFunction = keyof typeof GROUP_FUNCTIONS;
export type Comparison = (typeof COMPARISONS)[number];
export type Operator =
  | ("+" | "*" | "negate" | "invert" | "^" | "and" | "or" | "not")
  | Comparison
  | keyof typeof FUNCTIONS
  | GroupFunction
  | Measure
  | RowFunction;

/**
 * `+`, `*`, `and` and `or` take any number of arguments, so a sum over a thousand compartments is one level deep.
 * `a - b` is the sum of `a` and `negate(b)`, and `a / b` the product of `a` and `invert(b)`.
 */
export interface Application {
  readonly kind: "apply";
  readonly op: Operator;
  readonly args: readonly Expr[];
  /** The groups over which a `sum` runs, where it names any. */
  readonly over?: readonly string[];
  /** For a sum over members that has been written out, what its author wrote. It is printed in its place. */
  readonly written?: Expr;
}

export type Expr =
  { readonly kind: "number"; readonly value: number } | { readonly kind: "name"; readonly name: string } | Application;

export const TIME = "t";

export function numeral(value: number): Expr {
  return value < 0 ? apply("negate", { kind: "number", value: -value }) : { kind: "number", value };
}

export function named(name: string): Expr {
  return { kind: "name", name };
}

export function apply(op: Operator, ...args: Expr[]): Expr {
  return { kind: "apply", op, args };
}

export function sum(terms: readonly Expr[]): Expr {
  return terms.length > 1 ? { kind: "apply", op: "+", args: terms } : (terms[0] ?? numeral(0));
}

export function product(factors: readonly Expr[]): Expr {
  const args = factors.length === 0 || applies(factors[0], "invert") ? [numeral(1), ...factors] : factors;
  return args.length > 1 ? { kind: "apply", op: "*", args } : args[0];
}

export function applies<Op extends Operator>(expr: Expr, op: Op): expr is Application & { op: Op } {
  return expr.kind === "apply" && expr.op === op;
}

export function isMeasure(op: string): op is Measure {
  return Object.hasOwn(MEASURES, op);
}

export function isGroupFunction(op: string): op is GroupFunction {
  return Object.hasOwn(GROUP_FUNCTIONS, op);
}

/** The expression with each sum over members as its author wrote it. */
export function asWritten(expr: Expr): Expr {
  return expr.kind === "apply" ? (expr.written ?? { ...expr, args: expr.args.map(asWritten) }) : expr;
}

/** A measure's first argument is a series, unless it is the day of `r0`, a parameter or the baseline's outcome. */
export function isSeriesArgument(measure: Measure, index: number): boolean {
  return index === 0 && !["r0", "growth_rate", "elasticity", "baseline"].includes(measure);
}

/** Whether it is a comparison, or conditions joined by `and`, `or` or `not`. Its value is then 1 or 0. */
export function isCondition(expr: Expr): boolean {
  return expr.kind === "apply" && (isComparison(expr.op) || ["and", "or", "not"].includes(expr.op));
}

/** The four operations, as a tree has them. */
export const ARITHMETIC: readonly string[] = ["+", "*", "negate", "invert"];

export function isComparison(op: string): op is Comparison {
  return (COMPARISONS as readonly string[]).includes(op);
}

export function namesIn(expr: Expr, found = new Set<string>()): Set<string> {
  if (expr.kind === "name") found.add(expr.name);
  if (expr.kind === "apply") for (const arg of expr.args) namesIn(arg, found);
  return found;
}

export function callsOf(expr: Expr, op: Operator): Application[] {
  if (expr.kind !== "apply") return [];
  return [...(expr.op === op ? [expr] : []), ...expr.args.flatMap((arg) => callsOf(arg, op))];
}

export function hasCall(expr: Expr, op: Operator): boolean {
  return expr.kind === "apply" && (expr.op === op || expr.args.some((arg) => hasCall(arg, op)));
}

/** The terms of a sum. Anything else is its own one term. */
export function termsIn(expr: Expr): readonly Expr[] {
  return applies(expr, "+") ? expr.args : [expr];
}

/** Replaces each name for which `replacement` returns an expression. */
export function substitute(expr: Expr, replacement: (name: string) => Expr | undefined): Expr {
  if (expr.kind === "name") return replacement(expr.name) ?? expr;
  if (expr.kind !== "apply") return expr;
  const { written: _, ...call } = expr;
  const args = expr.args.map((arg) => substitute(arg, replacement));
  return args.every((arg, index) => arg === expr.args[index]) ? expr : { ...call, args };
}
