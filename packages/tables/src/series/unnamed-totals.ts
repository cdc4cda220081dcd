import { range, sumOf } from "@wabah/base";

/** The records of each period, the series to which each record belongs, and its count. */
type Finder = (
  groups: readonly (readonly number[])[],
  series: readonly number[],
  counts: readonly (number | null)[],
) => { rows: number[]; isSure: boolean }[];

/** The share of the periods in which a total must match its parts. */
const MOSTLY = 0.8;
/** A total that is kept by hand may be off by this share, which says something only of counts this large. */
const SLIP = { share: 0.02, count: 50, periods: 3 };
/**
 * Small numbers add up by chance, so the product of those that match must reach this. Any run of rows may be a
 * subtotal's.
 */
const ODDS = { total: { perhaps: 10, sure: 200 }, subtotal: { perhaps: 1e3, sure: 1e4 } };

const oddsOf = (values: readonly number[]): number => values.reduce((product, value) => product * value, 1);

function rowsOf(one: number, ...[groups, series]: Parameters<Finder>): number[] {
  return groups.flatMap((group) => {
    const own = group.filter((row) => series[row] === one);
    return own.length === 1 && group.length > 1 ? own : [];
  });
}

/** A series that equals the sum of the others, period after period, as a province's does among its districts. */
export const unnamedTotals: Finder = (groups, series, counts) => {
  const matches = new Map<number, { exact: number[]; near: number }>();
  let tests = 0;
  for (const group of groups) {
    const values = group.map((row) => counts[row] ?? 0);
    if (values.filter(Boolean).length < 3) continue;
    tests++;
    const half = sumOf(values) / 2;
    const slip = half >= SLIP.count ? (SLIP.share * half) / 2 : 0;
    const at = values.findIndex((value) => Math.abs(value - half) <= slip);
    if (at < 0) continue;
    const own = matches.get(series[group[at]]) ?? { exact: [], near: 0 };
    matches.set(series[group[at]], own);
    own.near++;
    if (values[at] === half) own.exact.push(half);
  }
  return [...matches].flatMap(([one, { exact, near }]) => {
    const odds = exact.length >= MOSTLY * tests ? oddsOf(exact) : 0;
    if (odds < ODDS.total.perhaps && near < Math.max(SLIP.periods, MOSTLY * tests)) return [];
    return [{ rows: rowsOf(one, groups, series, counts), isSure: odds >= ODDS.total.sure }];
  });
};

/**
 * A series that equals the sum of those just below or above it in every period, as a subdistrict's does of its
 * villages.
 */
export const unnamedSubtotals: Finder = (groups, series, counts) => {
  const wholes = new Map<number, number>();
  for (const row of groups.flat()) wholes.set(series[row], (wholes.get(series[row]) ?? 0) + (counts[row] ?? 0));
  const [order, sums] = [[...wholes.keys()], [...wholes.values()]];
  const filled = sums.filter(Boolean).length;

  const partsOf = (at: number, step: number): Set<number> => {
    const parts = new Set<number>();
    let sum = 0;
    for (let other = at + step; sum < sums[at] && other in sums; other += step) {
      sum += sums[other];
      if (sums[other]) parts.add(order[other]);
    }
    return sum === sums[at] ? parts : new Set();
  };
  return range(order.length).flatMap((at) =>
    [1, -1].flatMap((step) => {
      const parts = partsOf(at, step);
      // The sum of all the others is no subtotal.
      if (parts.size < 2 || parts.size === filled - 1) return [];
      const [own, added] = [new Set([order[at]]), parts].map((wanted) =>
        groups.map((group) => sumOf(group.map((row) => (wanted.has(series[row]) ? (counts[row] ?? 0) : 0)))),
      );
      const matched = own.filter(Boolean);
      const odds = oddsOf(matched);
      if (matched.length < 2 || odds < ODDS.subtotal.perhaps || own.some((count, group) => count !== added[group]))
        return [];
      return [
        { rows: rowsOf(order[at], groups, series, counts), isSure: matched.length > 2 && odds >= ODDS.subtotal.sure },
      ];
    }),
  );
};
