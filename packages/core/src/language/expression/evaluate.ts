import { type Algebra, NUMBERS } from "./primitives";
import { type Application, applies, type Expr, isGroupFunction, isMeasure, namesIn } from "./tree";

/** Gives names, and where they are allowed also measures and row functions, their values. */
export interface Scope<T> {
  name(name: string): T;
  measure?(call: Application): T;
}

export function evaluate(expr: Expr, values: ReadonlyMap<string, number>): number {
  return reduce(expr, NUMBERS, { name: (name) => values.get(name) ?? Number.NaN });
}

/** Nothing for an expression that reads a name. */
export function constantOf(expr: Expr): number | undefined {
  return namesIn(expr).size === 0 ? evaluate(expr, new Map()) : undefined;
}

/** Carries out an expression in an algebra. This is the one place that says what each operator means. */
export function reduce<T>(expr: Expr, algebra: Algebra<T>, scope: Scope<T>): T {
  const [zero, one] = [algebra.constant(0), algebra.constant(1)];
  const not = (value: T): T => algebra.apply("select", value, zero, one);
  const floor = (value: T): T => algebra.apply("floor", value);

  const visit = (node: Expr): T => {
    if (node.kind === "number") return algebra.constant(node.value);
    if (node.kind === "name") return scope.name(node.name);
    const { op } = node;
    if (isMeasure(op) || op === "diff" || op === "new") {
      if (!scope.measure) throw new Error(`${op}() outside an outcome`);
      return scope.measure(node);
    }
    if (isGroupFunction(op)) throw new Error(`${op}() was not written out`);
    if (op === "+" || op === "*") return chain(node);
    const args = node.args.map(visit);
    const [a, b] = args;
    switch (op) {
      case "invert":
        return algebra.apply("divide", one, a);
      case "^":
        return algebra.apply("power", a, b);
      case "<":
        return algebra.apply("less", a, b);
      case ">":
        return algebra.apply("less", b, a);
      case "<=":
        return algebra.apply("atMost", a, b);
      case ">=":
        return algebra.apply("atMost", b, a);
      case "==":
        return algebra.apply("equal", a, b);
      case "!=":
        return not(algebra.apply("equal", a, b));
      case "not":
        return not(a);
      case "and":
        return args.reduceRight((rest, arg) => algebra.apply("select", arg, rest, zero), one);
      case "or":
        return args.reduceRight((rest, arg) => algebra.apply("select", arg, one, rest), zero);
      case "if":
        return algebra.apply("select", ...args);
      case "min":
      case "max":
        return args.reduce((left, right) => algebra.apply(op, left, right));
      // Written with `floor`, so that there is one kind of jump for the solver to find.
      case "ceil":
        return algebra.apply("subtract", zero, floor(algebra.apply("negate", a)));
      case "round":
        return floor(algebra.apply("add", a, algebra.constant(0.5)));
      case "mod":
        return algebra.apply("subtract", a, algebra.apply("multiply", b, floor(algebra.apply("divide", a, b))));
      default:
        return algebra.apply(op, a);
    }
  };

  const chain = ({ op, args }: Application): T => {
    const [inverse, forward, backward] =
      op === "+" ? (["negate", "add", "subtract"] as const) : (["invert", "multiply", "divide"] as const);
    let result = visit(args[0]);
    for (const arg of args.slice(1)) {
      result = applies(arg, inverse)
        ? algebra.apply(backward, result, visit(arg.args[0]))
        : algebra.apply(forward, result, visit(arg));
    }
    return result;
  };

  return visit(expr);
}
