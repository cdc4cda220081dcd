import { range } from "@wabah/base";
import { eliminationOrder } from "./blocks";
import { LinearSolver } from "./lu";
import { CANCELLED, nullSpace } from "./null-space";
import { denseOf, type SparseMatrix, transposed } from "./sparse";
import type { Matrix, Vector } from "./vector";

/** Up to this size a full matrix is quicker than keeping track of its zeros. */
export const MOST_DENSE = 64;
/** The diagonal stays the pivot while it is this share of the largest choice, since the order was made for it. */
const LEAST_PIVOT = 0.01;

/** One step of elimination, which takes multiples of the pivot's row from others. */
interface Step {
  column: number;
  row: number;
  pivot: number;
  /** The multiples, by row, and the column's entries in the rows of earlier pivots and blocks. */
  below: Entries;
  above: Entries;
}

interface Entries {
  rows: Int32Array;
  values: Float64Array;
}

/** A function that solves `rows x = b`, or nothing when the matrix is singular. */
export function sparseSolver(rows: SparseMatrix): ((b: Vector) => Float64Array) | undefined {
  const size = rows.length;
  if (size <= MOST_DENSE) {
    const solver = new LinearSolver(size);
    for (let i = 0; i < size; i++) {
      const { at, values } = rows[i];
      for (let k = 0; k < at.length; k++) solver.matrix[i * size + at[k]] = values[k];
    }
    return solver.factor() ? (b) => solver.solve(new Float64Array(b)) : undefined;
  }
  const columns = transposed(rows);
  const { blocks, hubs } = eliminationOrder(columns.map(({ at }) => at));
  const parts = eliminated(columns, blocks, hubs, 0);
  if (parts.some((steps, index) => steps.length < blocks[index].length)) return undefined;
  parts.reverse();
  return (b) => {
    const [rest, x] = [new Float64Array(b), new Float64Array(size)];
    for (const steps of parts) substitute(steps, rest, x);
    return x;
  };
}

/** Solves for one block, and takes what it gives to the other blocks out of `rest`. */
function substitute(steps: readonly Step[], rest: Float64Array, x: Float64Array): void {
  for (let k = 0; k < steps.length; k++) takeAway(rest, steps[k].below, rest[steps[k].row]);
  for (let k = steps.length - 1; k >= 0; k--) {
    const { row, column, pivot, above } = steps[k];
    x[column] = rest[row] / pivot;
    takeAway(rest, above, x[column]);
  }
}

/** A basis of the weights under which the rows add up to nothing. */
export function vanishingSums(rows: SparseMatrix): Matrix {
  const size = rows.length;
  if (size <= MOST_DENSE) return nullSpace(denseOf(transposed(rows)), size);
  const columns = transposed(rows);
  const { blocks, hubs } = eliminationOrder(columns.map(({ at }) => at));
  // A row that is left over in one block carries on into the later ones, so they are taken as one.
  const steps = eliminated(columns, [blocks.flat()], hubs, CANCELLED)[0].reverse();
  const used = new Set(steps.map(({ row }) => row));
  return range(size)
    .filter((row) => !used.has(row))
    .map((free) => {
      const weights = new Array<number>(size).fill(0).with(free, 1);
      for (const { row, below } of steps)
        for (let k = 0; k < below.rows.length; k++) weights[row] -= below.values[k] * weights[below.rows[k]];
      return weights;
    });
}

function takeAway(x: Float64Array, { rows, values }: Entries, multiple: number): void {
  if (multiple !== 0) for (let k = 0; k < rows.length; k++) x[rows[k]] -= multiple * values[k];
}

/**
 * Elimination column by column, within each block. A column has no step if it is not finite, or if no more than the share `negligible` is
 * left of the numbers that went into it.
 */
function eliminated(
  columns: SparseMatrix,
  blocks: readonly (readonly number[])[],
  hubs: ReadonlySet<number>,
  negligible: number,
): Step[][] {
  const size = columns.length;
  const [x, scales, held] = range(3).map(() => new Float64Array(size));
  const [stepOf, pivotRows, listed, blockOf] = range(4).map(() => new Int32Array(size).fill(size));
  const isHub = Uint8Array.from(x, (_, row) => Number(hubs.has(row)));

  /** Takes the first rows that are listed out of `x`. */
  const gathered = (count: number, divisor: number): Entries => {
    for (let k = 0; k < count; k++) {
      held[k] = x[listed[k]] / divisor;
      x[listed[k]] = 0;
    }
    return { rows: listed.slice(0, count), values: held.slice(0, count) };
  };
  const sizeAt = (row: number): number => (row < 0 ? 0 : Math.abs(x[row]));
  const largestOf = (count: number, mayBeHub: boolean): number => {
    let best = -1;
    for (let k = 0; k < count; k++)
      if ((mayBeHub || !isHub[listed[k]]) && !(sizeAt(listed[k]) <= sizeAt(best))) best = listed[k];
    return best;
  };

  const stepFor = (column: number, steps: readonly Step[], waiting: number[]): Step | undefined => {
    const { at, values } = columns[column];
    let [first, count, scale] = [size, 0, 0];
    for (let k = 0; k < at.length; k++) {
      x[at[k]] = values[k];
      if (blockOf[at[k]] !== blockOf[column]) listed[count++] = at[k];
      else {
        first = Math.min(first, stepOf[at[k]]);
        scale = Math.max(scale, Math.abs(values[k]));
      }
    }
    for (let k = first; k < steps.length; k++) {
      const entry = x[pivotRows[k]];
      if (entry === 0) continue;
      listed[count++] = pivotRows[k];
      takeAway(x, steps[k].below, entry);
      scale = Math.max(scale, Math.abs(entry / steps[k].pivot) * scales[k]);
    }
    const above = gathered(count, 1);

    count = 0;
    for (let k = 0; k < waiting.length; k++) if (x[waiting[k]] !== 0) listed[count++] = waiting[k];
    let row = largestOf(count, isHub[column] === 1);
    if (sizeAt(row) <= CANCELLED * scale) row = largestOf(count, true);
    if (sizeAt(column) >= LEAST_PIVOT * sizeAt(row) && sizeAt(column) > negligible * scale) row = column;
    if (!(sizeAt(row) > negligible * scale && sizeAt(row) < Infinity)) {
      x.fill(0);
      return undefined;
    }
    const pivot = x[row];
    x[row] = 0;
    listed[listed.indexOf(row)] = listed[--count];
    waiting.splice(waiting.lastIndexOf(row), 1);
    [stepOf[row], pivotRows[steps.length], scales[steps.length]] = [steps.length, row, scale];
    return { column, row, pivot, below: gathered(count, pivot), above };
  };

  return blocks.map((block, index) => {
    const steps: Step[] = [];
    const waiting = block.toReversed();
    for (const row of block) blockOf[row] = index;
    for (const column of block) {
      const step = stepFor(column, steps, waiting);
      if (step) steps.push(step);
    }
    return steps;
  });
}
