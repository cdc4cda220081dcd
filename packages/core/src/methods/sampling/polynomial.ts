import { range } from "@wabah/base";

/** A coefficient times some variables, by their positions. A variable may be a factor several times. */
export interface Term {
  factors: readonly number[];
  coefficient: number;
}

export interface Regressors {
  /** The values of each variable. */
  columns: readonly Float64Array[];
  /** How many of the first variables are given a linear term before any other term is tried. */
  linear: number;
  degree: number;
  /** The share of what is left unexplained that any other term has to explain. */
  worthwhile: number;
  /** Multiplies each row. */
  weights?: Float64Array;
}

/** Only the first few variables are multiplied together, or there would be thousands of terms to try. */
const MOST_MULTIPLIED = 6;
const MOST_CURVED_TERMS = 64;
/** A term that the others make up to within this share has only rounding of its own. */
const REDUNDANT = 1e-8;

export function polynomialAt(terms: readonly Term[], variables: ArrayLike<number>): number {
  let total = 0;
  for (const { factors, coefficient } of terms) {
    let product = coefficient;
    for (let at = 0; at < factors.length; at++) product *= variables[factors[at]];
    total += product;
  }
  return total;
}

/** Least squares, with terms that grow a degree at a time out of those that have proved their worth. */
export function fitPolynomial(
  target: Float64Array,
  { columns, linear, degree, worthwhile, weights }: Regressors,
): Term[] {
  const left = weights ? target.map((value, row) => value * weights[row]) : target.slice();
  const kept: { factors: readonly number[]; direction: Float64Array; shares: number[]; explained: number }[] = [];
  const column = new Float64Array(target.length);
  let unexplained = 0;

  /** Gram and Schmidt: the term is judged by what the kept ones leave of it. */
  const offer = (factors: readonly number[], least: number): boolean => {
    if (weights) column.set(weights);
    else column.fill(1);
    for (const factor of factors) {
      const values = columns[factor];
      for (let row = 0; row < column.length; row++) column[row] *= values[row];
    }
    const whole = Math.sqrt(inner(column, column));
    // The later variables have next to no part in a product of the first, and wait until it has passed.
    const isLater = (at: number): boolean => at > MOST_MULTIPLIED && at <= linear;
    const shares = kept.map(({ direction }, at) => (isLater(at) ? 0 : takeOut(column, direction)));
    if (inner(column, left) ** 2 < least * unexplained * inner(column, column)) return false;
    for (const [at, { direction }] of kept.entries()) shares[at] += takeOut(column, direction);
    const own = Math.sqrt(inner(column, column));
    if (!(own > REDUNDANT * whole)) return false;
    const direction = column.map((value) => value / own);
    kept.push({ factors, direction, shares: [...shares, own], explained: takeOut(left, direction) });
    unexplained = inner(left, left);
    return true;
  };

  offer([], 0);
  for (const variable of range(linear)) offer([variable], 0);
  const multiplied = range(Math.min(columns.length, MOST_MULTIPLIED));
  const tried = new Set(range(linear).map(String));
  let parents: (readonly number[])[] = [[]];
  for (let power = 1; power <= degree; power++) {
    const grown = parents.flatMap((factors) => multiplied.map((variable) => [...factors, variable].sort()));
    // A ridge in the shape of an S needs a cube, though it has no use for the square.
    const pure =
      power <= 3 || kept.length > linear + 1 ? multiplied.map((variable) => range(power).map(() => variable)) : [];
    parents = [...pure, ...grown].filter((factors) => {
      if (tried.has(`${factors}`) || kept.length > linear + MOST_CURVED_TERMS) return false;
      tried.add(`${factors}`);
      return offer(factors, worthwhile);
    });
    if (power === 1) parents = multiplied.map((variable) => [variable]);
  }

  // A linear term that explains no more than chance would only tilt the map.
  const coefficients = kept.map(({ explained }, at) =>
    at > 0 && explained ** 2 < (worthwhile / 2) * unexplained ? 0 : explained,
  );
  for (let at = kept.length - 1; at >= 0; at--) {
    coefficients[at] /= kept[at].shares[at];
    for (let before = 0; before < at; before++) coefficients[before] -= kept[at].shares[before] * coefficients[at];
  }
  return kept
    .map(({ factors }, at) => ({ factors, coefficient: coefficients[at] }))
    .filter(({ coefficient }, at) => at === 0 || coefficient !== 0);
}

/** Subtracts from a column its part along a direction of length 1, and returns the size of that part. */
export function takeOut(column: Float64Array, direction: Float64Array): number {
  const part = inner(column, direction);
  for (let row = 0; row < column.length; row++) column[row] -= part * direction[row];
  return part;
}

/** Most of a warm-up is spent here, so it is kept apart from `dot`, which sees every kind of array and is slower for it. */
function inner(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let row = 0; row < a.length; row++) total += a[row] * b[row];
  return total;
}
