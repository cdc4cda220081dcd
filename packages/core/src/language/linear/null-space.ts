import { range } from "@wabah/base";
import { largest, type Matrix, type Vector } from "./vector";

/** An entry is zero once it is this small next to the numbers that were subtracted to make it. */
export const CANCELLED = 1e-11;

/**
 * A basis of the vectors at right angles to all the rows, in reduced echelon form.
 *
 * A singular value decomposition would mix unrelated conservation laws together, and could not tell a death rate of
 * 1e-12 from rounding. Elimination keeps each law sparse, and judges each entry against its own history.
 */
export function nullSpace(rows: readonly Vector[], size: number): Matrix {
  const entries = rows.map((row) => Array.from(row));
  const history = entries.map((row) => row.map(Math.abs));
  const scales = history.map(largest);
  const pivots = new Map<number, number>();
  const unused = new Set(range(rows.length));

  for (let column = 0; column < size; column++) {
    let [best, strongest] = [-1, 0];
    for (const row of unused) {
      const strength = entries[row][column] === 0 ? 0 : Math.abs(entries[row][column]) / scales[row];
      if (strength > strongest) [best, strongest] = [row, strength];
    }
    if (best < 0) continue;
    unused.delete(best);
    pivots.set(column, best);
    const [pivotRow, pivotHistory] = [entries[best], history[best]];
    const involved = range(size).filter((j) => pivotHistory[j] !== 0);
    for (const [index, row] of entries.entries()) {
      if (index === best || row[column] === 0) continue;
      const [multiplier, own] = [row[column] / pivotRow[column], history[index]];
      scales[index] = Math.max(scales[index], Math.abs(multiplier) * scales[best]);
      for (const j of involved) {
        own[j] = Math.max(own[j], Math.abs(multiplier) * pivotHistory[j]);
        row[j] -= multiplier * pivotRow[j];
        if (Math.abs(row[j]) <= CANCELLED * own[j]) row[j] = 0;
      }
    }
  }

  return range(size)
    .filter((column) => !pivots.has(column))
    .map((free) =>
      range(size).map((column) => {
        const row = pivots.get(column);
        return row === undefined ? Number(column === free) : 0 - entries[row][free] / entries[row][column];
      }),
    );
}
