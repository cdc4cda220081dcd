import { range, reach } from "@wabah/base";
import { apply, type Expr, numeral, product } from "../language/expression/tree";
import { flatSum } from "../language/symbolic/display";
import { constant, isZero, negated, type Rational, type Rationals, times, toExpr } from "../language/symbolic/rational";

type SymbolicMatrix = readonly (readonly Rational[])[];

/** F V⁻¹, cut down to the compartments that new infections enter. */
export function nextGenerationMatrix(rationals: Rationals, F: SymbolicMatrix, V: SymbolicMatrix): Rational[][] {
  const entered = range(F.length).filter((i) => !F[i].every(isZero));
  const rows = V.map((row, i) => [...row, ...entered.map((j) => constant(Number(i === j)))]);
  // V is an M-matrix, so its diagonal serves as the pivots.
  for (const [k, pivotRow] of rows.entries()) {
    if (isZero(pivotRow[k])) pivotRow[k] = constant(1);
    for (const row of rows.filter((other) => other !== pivotRow && !isZero(other[k]))) {
      const multiplier = negated(times(row[k], pivotRow[k], -1));
      for (const [j, entry] of pivotRow.entries()) row[j] = rationals.add(row[j], times(multiplier, entry));
    }
  }
  const stays = (k: number, column: number): Rational => times(rows[k][V.length + column], rows[k][k], -1);
  return entered.map((i) =>
    entered.map((_, column) => rationals.sum(F[i].map((entry, k) => times(entry, stays(k, column))))),
  );
}

/**
 * The spectral radius, on the assumption that each group of types that infect one another has rank 2 at most. That
 * covers one or two types, proportionate mixing, and many hosts with one vector. The caller checks it numerically.
 */
export function radiusFormula(rationals: Rationals, K: SymbolicMatrix): Expr {
  const types = range(K.length);
  const reached = types.map((i) => reach([i], (from) => types.filter((to) => !isZero(K[to][from]))));
  const groups = types
    .map((i) => types.filter((j) => reached[i].has(j) && reached[j].has(i)))
    .filter((group, i) => group[0] === i);
  const radii = groups
    .filter((group) => group.length > 1 || !isZero(K[group[0]][group[0]]))
    .map((group) => groupRadius(rationals, K, group));
  return radii.length > 1 ? apply("max", ...radii) : (radii[0] ?? numeral(0));
}

function groupRadius(rationals: Rationals, K: SymbolicMatrix, group: readonly number[]): Expr {
  const pairs = group.flatMap((i) => group.filter((j) => j > i).map((j) => [i, j] as const));
  const trace = rationals.sum(group.map((i) => K[i][i]));
  // Less the sum of the principal minors of order 2.
  const coupling = rationals.sum(
    pairs.map(([i, j]) => rationals.add(times(K[i][j], K[j][i]), negated(times(K[i][i], K[j][j])))),
  );
  if (isZero(coupling)) return toExpr(trace);
  if (isZero(trace)) return apply("sqrt", toExpr(coupling));

  const squared = (expr: Expr): Expr => apply("^", expr, numeral(2));
  const fourTimes = (value: Rational): Expr => toExpr(times(constant(4), value));
  const diagonal = group.map((i) => K[i][i]).filter((entry) => !isZero(entry));
  const [i, j] = group;
  const discriminant =
    group.length === 2
      ? [
          squared(flatSum(diagonal.map((entry, index) => toExpr(index === 0 ? entry : negated(entry))))),
          fourTimes(times(K[i][j], K[j][i])),
        ]
      : [squared(toExpr(trace)), fourTimes(coupling)];
  const numerator = flatSum([...diagonal.map(toExpr), apply("sqrt", flatSum(discriminant))]);
  return product([numerator, apply("invert", numeral(2))]);
}
