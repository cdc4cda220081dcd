import type { Complex } from "./vector";

/**
 * The eigenvalues alone, by Francis's double shifts on a Hessenberg form (Golub and Van Loan, Matrix Computations,
 * section 7.5). The library's method also builds the eigenvectors, down the columns, and takes ten times as long. The
 * rows are overwritten. It returns nothing if the iteration stalls.
 */
export function francisEigenvalues(rows: readonly Float64Array[]): Complex[] | undefined {
  toHessenberg(rows);
  const found: Complex[] = [];
  const norm = rows.reduce((most, row) => row.reduce((own, entry) => Math.max(own, Math.abs(entry)), most), 0);
  for (let last = rows.length - 1, sweeps = 0; last >= 0; ) {
    let first = last;
    for (; first > 0; first--) {
      const beside = Math.abs(rows[first - 1][first - 1]) + Math.abs(rows[first][first]) || norm;
      if (Math.abs(rows[first][first - 1]) <= Number.EPSILON * beside) break;
    }
    if (first > 0) rows[first][first - 1] = 0;
    if (first >= last - 1) {
      found.push(...(first === last ? [{ re: rows[last][last], im: 0 }] : pairAt(rows, first)));
      [last, sweeps] = [first - 1, 0];
      continue;
    }
    if (++sweeps > 100) return undefined;
    // Now and then an arbitrary shift breaks the symmetry of a ring.
    const kick = Math.abs(rows[last][last - 1]) + Math.abs(rows[last - 1][last - 2]);
    const arbitrary = { re: rows[last][last] + 0.75 * kick, im: 0.66 * kick };
    sweep(rows, first, last, sweeps % 10 === 0 ? [arbitrary, arbitrary] : pairAt(rows, last - 1));
  }
  return found;
}

/** By elimination with pivoting, which passes over zeros and costs half of what reflections would. */
function toHessenberg(rows: readonly Float64Array[]): void {
  const size = rows.length;
  const multiples = new Float64Array(size);
  for (let k = 1; k < size - 1; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(rows[i][k - 1]) > Math.abs(rows[best][k - 1])) best = i;
    if (best !== k) {
      const held = rows[k].slice();
      rows[k].set(rows[best]);
      rows[best].set(held);
      for (const row of rows) [row[k], row[best]] = [row[best], row[k]];
    }
    const pivotRow = rows[k];
    let end = k;
    for (let i = k + 1; i < size; i++) {
      const row = rows[i];
      const multiple = row[k - 1] === 0 ? 0 : row[k - 1] / pivotRow[k - 1];
      multiples[i] = multiple;
      if (multiple === 0) continue;
      end = i + 1;
      row[k - 1] = 0;
      for (let j = k; j < size; j++) row[j] -= multiple * pivotRow[j];
    }
    for (const row of rows) {
      let total = 0;
      for (let j = k + 1; j < end; j++) total += multiples[j] * row[j];
      row[k] += total;
    }
  }
}

/** The eigenvalues of the two rows and columns from `k` on. */
function pairAt(rows: readonly Float64Array[], k: number): Complex[] {
  const [d, coupling] = [rows[k + 1][k + 1], rows[k][k + 1] * rows[k + 1][k]];
  const half = (rows[k][k] - d) / 2;
  const discriminant = half * half + coupling;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return [root, -root].map((im) => ({ re: d + half, im }));
  const far = half + (half < 0 ? -root : root);
  return [d + far, far === 0 ? d : d - coupling / far].map((re) => ({ re, im: 0 }));
}

/** Chases the bulge that two shifts make down the rows from `first` to `last`. */
function sweep(rows: readonly Float64Array[], first: number, last: number, [one, other]: readonly Complex[]): void {
  const [top, below] = [rows[first][first], rows[first + 1][first]];
  let x = ((top - one.re) * (top - other.re) + one.im * one.im) / below + rows[first][first + 1];
  let y = top - one.re + (rows[first + 1][first + 1] - other.re);
  let z = rows[first + 2][first + 1];
  // The last reflection has only two rows, and works on this for a third.
  const spare = new Float64Array(rows.length);
  for (let k = first; k < last; k++) {
    const hasThird = k + 1 < last;
    const [a, b, c] = [rows[k], rows[k + 1], hasThird ? rows[k + 2] : spare];
    if (k > first) [x, y, z] = [a[k - 1], b[k - 1], c[k - 1]];
    const length = (x < 0 ? -1 : 1) * Math.hypot(x, y, z);
    if (length === 0) continue;
    if (k > first) [a[k - 1], b[k - 1], c[k - 1]] = [-length, 0, 0];
    const u = y / (x + length);
    const v = z / (x + length);
    const weight = (x + length) / length;
    for (let j = k; j <= last; j++) {
      const part = weight * (a[j] + u * b[j] + v * c[j]);
      a[j] -= part;
      b[j] -= part * u;
      c[j] -= part * v;
    }
    const third = hasThird ? k + 2 : k + 1;
    for (let i = first, end = Math.min(last, k + 3); i <= end; i++) {
      const row = rows[i];
      const part = weight * (row[k] + u * row[k + 1] + v * row[third]);
      row[k] -= part;
      row[k + 1] -= part * u;
      row[third] -= part * v;
    }
  }
}
