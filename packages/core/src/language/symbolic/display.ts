import { toDigits } from "@wabah/base";
import { applies, apply, type Expr, numeral, product, sum } from "../expression/tree";
import { type Polynomial, split, variablesIn } from "./polynomial";

/** A product of powers as one fraction, with the plain names first. */
export function fraction(coefficient: number, powers: readonly (readonly [Expr, number])[]): Expr {
  const ordered = powers.toSorted(([a], [b]) => sizeOf(a) - sizeOf(b));
  const side = (sign: number): Expr[] =>
    ordered
      .filter(([, power]) => power * sign > 0)
      .flatMap(([base, power]) =>
        power * sign > 1 ? [apply("^", base, numeral(power * sign))] : applies(base, "*") ? base.args : [base],
      );
  const [top, bottom] = ratioOf(Math.abs(coefficient)).map((value) => (value === 1 ? [] : [numeral(value)]));
  const denominator = [...bottom, ...side(-1)];
  const expr = product([
    ...top,
    ...side(1),
    ...(denominator.length > 0 ? [apply("invert", product(denominator))] : []),
  ]);
  return coefficient < 0 ? apply("negate", expr) : expr;
}

/** Short decimals stay as they are, and a value such as 1/7 comes back as a ratio. */
function ratioOf(value: number): [number, number] {
  const tidy = (x: number): number => toDigits(x, 14);
  const isShort = (x: number): boolean => tidy(x) === toDigits(x, 8);
  for (let divisor = 1; divisor <= 1000; divisor++)
    if (isShort(value * divisor)) return [tidy(value * divisor), divisor];
  return isShort(1 / value) ? [1, tidy(1 / value)] : [value, 1];
}

/** One flat sum, with a positive term first if there is one. */
export function flatSum(parts: readonly Expr[]): Expr {
  const termsOf = (expr: Expr): readonly Expr[] => {
    if (applies(expr, "+")) return expr.args;
    if (!applies(expr, "negate") || !applies(expr.args[0], "+")) return [expr];
    return expr.args[0].args.map((term) => (applies(term, "negate") ? term.args[0] : apply("negate", term)));
  };
  return sum(parts.flatMap(termsOf).sort((a, b) => Number(applies(a, "negate")) - Number(applies(b, "negate"))));
}

/** Takes out the commonest variable, and then does the same to what is left. */
export function nested(polynomial: Polynomial, variable: (index: number) => Expr): Expr {
  if (polynomial.length === 1) {
    const [{ monomial, coefficient }] = polynomial;
    return fraction(
      coefficient,
      [...new Set(monomial)].map((index) => [variable(index), monomial.filter((other) => other === index).length]),
    );
  }
  const uses = (index: number): number => polynomial.filter(({ monomial }) => monomial.includes(index)).length;
  const commonest = variablesIn(polynomial).reduce((best, index) => (uses(index) > uses(best) ? index : best));
  if (uses(commonest) === 1) return flatSum(polynomial.map((term) => nested([term], variable)));
  const { slope, rest } = split(polynomial, commonest);
  const sign = slope.every(({ coefficient }) => coefficient < 0) ? -1 : 1;
  const inner = nested(
    slope.map((term) => ({ ...term, coefficient: sign * term.coefficient })),
    variable,
  );
  const grouped = fraction(sign, [
    [variable(commonest), 1],
    [inner, 1],
  ]);
  return rest.length === 0 ? grouped : flatSum([grouped, nested(rest, variable)]);
}

/** How many names and numbers a reader has to take in. */
export function sizeOf(expr: Expr): number {
  return expr.kind === "apply" ? expr.args.reduce((total, arg) => total + sizeOf(arg), 0) : 1;
}
