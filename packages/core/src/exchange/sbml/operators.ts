import { parseExpression } from "../../language/expression/parse";
import {
  applies,
  apply,
  type Expr,
  numeral,
  type Operator,
  product,
  substitute,
  sum,
  termsIn,
} from "../../language/expression/tree";

export const NOT_A_NUMBER = parseExpression("0 / 0");

/** Expressions have no literal for infinity or NaN. */
export function anyNumeral(value: number): Expr {
  if (Number.isFinite(value)) return numeral(value);
  return Number.isNaN(value) ? NOT_A_NUMBER : parseExpression(value > 0 ? "1 / 0" : "-1 / 0");
}

const ASIN = (x: string): string => `2 * atan(${x} / (1 + sqrt(1 - (${x})^2)))`;
const TRUNCATED = "if(a / b < 0, -floor(-a / b), floor(a / b))";
/** Past this a factorial is no longer exact, and it is taken as having no value. */
const LARGEST_FACTORIAL = 18;
const FACTORS = Array.from({ length: LARGEST_FACTORIAL - 1 }, (_, index) => `if(a > ${index + 1}.5, ${index + 2}, 1)`);

/** MathML's functions of one or two arguments, `a` and `b`, in Wabah's terms. */
const FORMULAS: Readonly<Record<string, string>> = {
  divide: "a / b",
  power: "a^b",
  quotient: TRUNCATED,
  rem: `a - b * ${TRUNCATED}`,
  implies: "not a or b",
  neq: "a != b",
  not: "not a",
  abs: "abs(a)",
  exp: "exp(a)",
  ln: "log(a)",
  floor: "floor(a)",
  ceiling: "ceil(a)",
  factorial: `if(a < 0 or a > ${LARGEST_FACTORIAL}, 0 / 0, ${FACTORS.join(" * ")})`,
  sin: "sin(a)",
  cos: "cos(a)",
  tan: "sin(a) / cos(a)",
  sec: "1 / cos(a)",
  csc: "1 / sin(a)",
  cot: "cos(a) / sin(a)",
  sinh: "(exp(a) - exp(-a)) / 2",
  cosh: "(exp(a) + exp(-a)) / 2",
  tanh: "tanh(a)",
  sech: "2 / (exp(a) + exp(-a))",
  csch: "2 / (exp(a) - exp(-a))",
  coth: "1 + 2 / (exp(2 * a) - 1)",
  arcsin: ASIN("a"),
  arccos: `${Math.PI / 2} - ${ASIN("a")}`,
  arctan: "atan(a)",
  arcsec: `${Math.PI / 2} - ${ASIN("1 / a")}`,
  arccsc: ASIN("1 / a"),
  arccot: "atan(1 / a)",
  arcsinh: "if(a < 0, -1, 1) * log(abs(a) + sqrt(a^2 + 1))",
  arccosh: "log(a + sqrt(a^2 - 1))",
  arctanh: "log((1 + a) / (1 - a)) / 2",
  arcsech: "log((1 + sqrt(1 - a^2)) / a)",
  arccsch: "if(a < 0, -1, 1) * log((1 + sqrt(a^2 + 1)) / abs(a))",
  arccoth: "log((a + 1) / (a - 1)) / 2",
};

export const RELATIONS = { eq: "==", lt: "<", gt: ">", leq: "<=", geq: ">=" } as const;

export function filled(formula: string, a: Expr, b: Expr = a): Expr {
  return substitute(parseExpression(formula), (name) => (name === "a" ? a : b));
}

export function times(...factors: Expr[]): Expr {
  return product(
    factors.flatMap((factor) => (applies(factor, "*") ? factor.args : factor)).filter((factor) => !isOne(factor)),
  );
}

export function over(numerator: Expr, denominator: Expr): Expr {
  return isOne(denominator) ? numerator : times(numerator, apply("invert", denominator));
}

export function isOne(expr: Expr): boolean {
  return expr.kind === "number" && expr.value === 1;
}

export function joined(op: Operator, args: Expr[], empty: number): Expr {
  return args.length > 1 ? apply(op, ...args) : (args[0] ?? numeral(empty));
}

/** Nothing if the operator is unknown, or cannot take this many arguments. `qualifier` is a root's degree or a logarithm's base. */
export function operation(name: string, args: Expr[], qualifier: Expr | undefined): Expr | undefined {
  const [a, b] = args;
  const isValue = (expr: Expr | undefined, value: number): boolean =>
    !expr || (expr.kind === "number" && expr.value === value);
  switch (name) {
    case "plus":
      return sum(args.flatMap(termsIn));
    case "times":
      return times(...args);
    case "minus":
      if (args.length === 1) return apply("negate", a);
      return args.length === 2 ? sum([...termsIn(a), apply("negate", b)]) : undefined;
    case "and":
    case "or":
      return args.length === 1 ? filled("a != 0", a) : joined(name, args, Number(name === "and"));
    case "xor":
      return args.reduce((odd, arg) => filled("(not a) != (not b)", odd, arg), numeral(0));
    case "min":
    case "max":
      return a && joined(name, args, 0);
    case "root":
      if (args.length !== 1) return undefined;
      return isValue(qualifier, 2)
        ? apply("sqrt", a)
        : filled("if(a < 0 and b / 2 - floor(b / 2) == 0.5, -(-a)^(1 / b), a^(1 / b))", a, qualifier);
    case "log":
      if (args.length !== 1) return undefined;
      return isValue(qualifier, 10) ? apply("log10", a) : filled("log(a) / log(b)", a, qualifier);
    default: {
      if (Object.hasOwn(RELATIONS, name)) {
        const op = RELATIONS[name as keyof typeof RELATIONS];
        return joined(
          "and",
          args.slice(1).map((right, index) => apply(op, args[index], right)),
          1,
        );
      }
      const formula = Object.hasOwn(FORMULAS, name) ? FORMULAS[name] : undefined;
      if (!formula || args.length !== (/\bb\b/.test(formula) ? 2 : 1)) return undefined;
      return name === "divide" ? over(a, b) : filled(formula, a, b);
    }
  }
}
