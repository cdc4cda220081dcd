import { range } from "@wabah/base";
import type { Matrix, Vector } from "./vector";

/** The entries that are not zero, each with its position. No position is there twice. */
export interface SparseVector {
  readonly at: readonly number[];
  readonly values: readonly number[];
}

/** Rows. It is square, unless a width is given with it. */
export type SparseMatrix = readonly SparseVector[];

export function sparseOf(vector: Vector): SparseVector {
  const at: number[] = [];
  for (let i = 0; i < vector.length; i++) if (vector[i] !== 0) at.push(i);
  return { at, values: at.map((i) => vector[i]) };
}

export function denseOf(rows: SparseMatrix, width = rows.length): Matrix {
  return rows.map(({ at, values }) => {
    const row: number[] = new Array(width).fill(0);
    for (let k = 0; k < at.length; k++) row[at[k]] = values[k];
    return row;
  });
}

export function entryOf({ at, values }: SparseVector, position: number): number {
  const k = at.indexOf(position);
  return k < 0 ? 0 : values[k];
}

export function sparseDot({ at, values }: SparseVector, x: Vector): number {
  let total = 0;
  for (let k = 0; k < at.length; k++) total += values[k] * x[at[k]];
  return total;
}

export function timesVector(rows: SparseMatrix, x: Vector): Float64Array {
  const image = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) image[i] = sparseDot(rows[i], x);
  return image;
}

/** The sum of the rows, each times its weight. A row with no weight is left out, whatever is in it. */
export function weightedRows(rows: SparseMatrix, weights: Vector, width = rows.length): Float64Array {
  const total = new Float64Array(width);
  for (const [i, { at, values }] of rows.entries())
    for (let k = 0; weights[i] !== 0 && k < at.length; k++) total[at[k]] += weights[i] * values[k];
  return total;
}

export function transposed(rows: SparseMatrix, width = rows.length): SparseMatrix {
  const columns = range(width).map((): { at: number[]; values: number[] } => ({ at: [], values: [] }));
  for (const [i, { at, values }] of rows.entries()) {
    for (let k = 0; k < at.length; k++) {
      columns[at[k]].at.push(i);
      columns[at[k]].values.push(values[k]);
    }
  }
  return columns;
}

/** The matrix product, of a `right` that is `width` wide. */
export function productOf(left: SparseMatrix, right: SparseMatrix, width: number): SparseMatrix {
  const places = new Array<number>(width).fill(-1);
  return left.map((weights) => {
    const [at, values]: number[][] = [[], []];
    for (let term = 0; term < weights.at.length; term++) {
      const row = right[weights.at[term]];
      for (let k = 0; k < row.at.length; k++) {
        const column = row.at[k];
        if (places[column] < 0) {
          places[column] = at.push(column) - 1;
          values.push(0);
        }
        values[places[column]] += weights.values[term] * row.values[k];
      }
    }
    for (const column of at) places[column] = -1;
    return { at, values };
  });
}

/** `weights[0] * matrices[0] + weights[1] * matrices[1] + ...` */
export function mixtureOf(matrices: readonly SparseMatrix[], weights: readonly number[]): SparseMatrix {
  const size = matrices[0].length;
  const choices = range(size).map((i) => ({ at: weights.map((_, k) => k * size + i), values: weights }));
  return productOf(choices, matrices.flat(), size);
}

/** The row, with an amount added at one position. */
export function raised({ at, values }: SparseVector, position: number, amount: number): SparseVector {
  const k = at.indexOf(position);
  return k < 0
    ? { at: [...at, position], values: [...values, amount] }
    : { at, values: values.with(k, values[k] + amount) };
}

export function without(row: SparseVector, position: number): SparseVector {
  const k = row.at.indexOf(position);
  return k < 0 ? row : { at: row.at.toSpliced(k, 1), values: row.values.toSpliced(k, 1) };
}

/** Two rows side by side, of which the first is `width` wide. */
export function joined(first: SparseVector, width: number, second: SparseVector): SparseVector {
  if (second.at.length === 0) return first;
  return { at: first.at.concat(second.at.map((j) => width + j)), values: first.values.concat(second.values) };
}

/** The rows and the columns at some positions, in that order. */
export function submatrix(rows: SparseMatrix, kept: readonly number[]): SparseMatrix {
  const places = new Array<number>(rows.length).fill(-1);
  for (const [place, i] of kept.entries()) places[i] = place;
  return kept.map((i) => {
    const [at, values]: number[][] = [[], []];
    for (let k = 0; k < rows[i].at.length; k++) {
      if (places[rows[i].at[k]] < 0) continue;
      at.push(places[rows[i].at[k]]);
      values.push(rows[i].values[k]);
    }
    return { at, values };
  });
}

export function everyEntry(rows: SparseMatrix, holds: (value: number, i: number, j: number) => boolean): boolean {
  return rows.every(({ at, values }, i) => values.every((value, k) => holds(value, i, at[k])));
}
