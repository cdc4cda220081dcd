import { listOf, message, phrase, type Value, type Warning } from "@wabah/base";
import { lineList } from "../rows/records";
import { isFilled, isWord, textOf } from "../sheet";
import { namesPlaces } from "../vocabulary";
import type { Addition } from "./totals";

/** Places that have no row in some periods, whose sums then fall for no reason. */
export function absenceWarnings(
  groups: Addition["groups"],
  labels: Addition["labels"],
  whenOf: (group: number) => Value,
): Warning[] {
  const found = labels.flatMap(({ name, cells }) => {
    const present = groups.map((group) => new Set(group.map((row) => cells[row]).filter(isFilled)));
    const periods = new Map<string | number, number>();
    for (const values of present) for (const value of values) periods.set(value, (periods.get(value) ?? 0) + 1);
    const absent = [...periods].flatMap(([value, count]) => (count < groups.length ? [value] : []));
    const tellsApart =
      namesPlaces(name) || (present.some(({ size }) => size > 1) && [...periods.values()].some((count) => count > 1));
    if (absent.length === 0 || !tellsApart) return [];
    const lacking = [...present.keys()].filter((at) => present[at].size < periods.size);
    const examples = absent.slice(0, 5).map((value) => {
      const own = lacking.filter((at) => !present[at].has(value));
      return phrase("table/cell-on", { text: textOf(value), when: listOf(own.map(whenOf), 3) });
    });
    const warning = message("missing-places", {
      name,
      count: absent.length,
      periods: lacking.length,
      all: groups.length,
      examples,
    });
    return [{ rank: absent.length + (absent.some(isWord) ? 0.5 : 0), warning }];
  });
  return found
    .sort((a, b) => b.rank - a.rank)
    .slice(0, 1)
    .map(({ warning }) => warning);
}

/** Rows under different titles may count different things. */
export function blockWarnings({ records: { lines, breaks }, groups }: Addition): Warning[] {
  const crossed = breaks
    .slice(0, 100)
    .filter((line) => groups.some((rows) => lines[rows[0]] < line && lines[rows[rows.length - 1]] > line));
  return crossed.length > 0 ? [message("several-tables/added", { lines: lineList(crossed) })] : [];
}

/** A place that has two rows in a period, alike or with one correcting the other, in a table where each otherwise has one. */
export function doubleWarnings({ records, groups, series }: Addition): Warning[] {
  const [doubles, others]: number[][] = [[], []];
  let all = 0;
  for (const group of groups) {
    const firsts = new Map<number, number>();
    for (const row of group) {
      const first = firsts.get(series[row]);
      all++;
      if (first === undefined) firsts.set(series[row], row);
      else {
        const isCopy = records.columns.every(
          ({ cells, name }) => cells[row] === cells[first] || /^(no|id)$/i.test(name),
        );
        (isCopy ? doubles : others).push(records.lines[row]);
      }
    }
  }
  const isRare = doubles.length + others.length < all / 5;
  const factsOf = (lines: readonly number[]): { lines: Value } => ({ lines: lineList([...new Set(lines)]) });
  return [
    ...(doubles.length > 0 && (isRare || others.length === 0)
      ? [message("repeated-rows/added", factsOf(doubles))]
      : []),
    ...(others.length > 0 && isRare ? [message("repeated-rows/differing", factsOf(others))] : []),
  ];
}
