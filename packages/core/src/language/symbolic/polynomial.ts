/** Variables by number, in rising order and repeated for powers. */
export type Monomial = readonly number[];

export interface PolynomialTerm {
  readonly monomial: Monomial;
  readonly coefficient: number;
}

/** Terms from the greatest monomial down, with no two alike and none zero. */
export type Polynomial = readonly PolynomialTerm[];

/** The algebra has outgrown anything that a person would read. */
export class TooLarge extends Error {}

const MOST_TERMS = 1500;

export function polynomialOf(terms: readonly PolynomialTerm[]): Polynomial {
  const totals = new Map<string, { monomial: Monomial; coefficient: number; size: number }>();
  for (const { monomial, coefficient } of terms) {
    const key = monomial.join();
    const total = totals.get(key) ?? { monomial, coefficient: 0, size: 0 };
    total.coefficient += coefficient;
    total.size += Math.abs(coefficient);
    totals.set(key, total);
  }
  if (totals.size > MOST_TERMS) throw new TooLarge();
  const kept = [...totals.values()].filter(({ coefficient, size }) => Math.abs(coefficient) > 1e-12 * size);
  return kept.sort((a, b) => compare(b.monomial, a.monomial));
}

export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  if (a.length * b.length > 10 * MOST_TERMS) throw new TooLarge();
  return polynomialOf(
    a.flatMap((left) =>
      b.map((right) => ({
        monomial: [...left.monomial, ...right.monomial].sort((x, y) => x - y),
        coefficient: left.coefficient * right.coefficient,
      })),
    ),
  );
}

/** `a / b`, if it leaves no remainder. */
export function divide(a: Polynomial, b: Polynomial): Polynomial | undefined {
  if (!without(a[a.length - 1].monomial, b[b.length - 1].monomial)) return undefined;
  const quotient: PolynomialTerm[] = [];
  for (let rest = a; rest.length > 0; ) {
    const monomial = without(rest[0].monomial, b[0].monomial);
    if (!monomial || quotient.length > a.length) return undefined;
    const coefficient = rest[0].coefficient / b[0].coefficient;
    quotient.push({ monomial, coefficient });
    rest = polynomialOf([...rest, ...multiply([{ monomial, coefficient: -coefficient }], b)]);
  }
  return quotient;
}

/** `slope` and `rest` such that the polynomial is `slope * variable + rest`, and `rest` is free of the variable. */
export function split(polynomial: Polynomial, variable: number): { slope: Polynomial; rest: Polynomial } {
  return {
    slope: polynomial.flatMap(({ monomial, coefficient }) => {
      const lower = without(monomial, [variable]);
      return lower ? [{ monomial: lower, coefficient }] : [];
    }),
    rest: polynomial.filter(({ monomial }) => !monomial.includes(variable)),
  };
}

export function variablesIn(polynomial: Polynomial): number[] {
  return [...new Set(polynomial.flatMap(({ monomial }) => monomial))].sort((a, b) => a - b);
}

function without(monomial: Monomial, divisor: Monomial): Monomial | undefined {
  const rest = [...monomial];
  for (const variable of divisor) {
    const index = rest.indexOf(variable);
    if (index < 0) return undefined;
    rest.splice(index, 1);
  }
  return rest;
}

/** Graded lexicographic order, which multiplication preserves. */
function compare(a: Monomial, b: Monomial): number {
  if (a.length !== b.length) return a.length - b.length;
  const index = a.findIndex((variable, at) => variable !== b[at]);
  return index < 0 ? 0 : b[index] - a[index];
}
