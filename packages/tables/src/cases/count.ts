import { complaint, message, middleOf, periodAfter, periodHolding, type Warning } from "@wabah/base";
import { tableFault } from "../fault";
import type { Chosen } from "../layout/choose-sheet";
import { columnNamed, filtersOf, namer, refuseNoRows, unmetBy } from "../rows/filters";
import { lineList } from "../rows/records";
import { withEnd } from "../series/ends";
import { targetOf, within } from "../series/parts";
import { BLANK, spreadName, spreadValues } from "../series/spread";
import type { Reading, Table } from "../table";
import { namesCounts } from "../vocabulary";
import { caseTiming } from "./case-dates";
import { type Tally, tallyOf } from "./tally";

/** The columns of a list that a reading needs. */
export function columnsNeeded(
  chosen: Chosen,
  { where, by }: Reading,
  splitBy?: string,
): { times: number[]; labels: number[] } {
  const { timeColumns, yearColumn, scale } = chosen.layout;
  const labels = [...Object.keys(where ?? {}), ...(splitBy === undefined ? [] : [splitBy])].map((name) =>
    columnNamed(chosen, name, "where"),
  );
  return {
    times: [
      ...timeColumns.slice(0, scale === "dates" ? undefined : 1),
      ...(yearColumn === undefined ? [] : [yearColumn]),
    ],
    labels: by === undefined ? labels : [...labels, columnNamed(chosen, by, "by")],
  };
}

/**
 * The cases of each period, for each value of `splitBy` or else under "". Every table runs from the list's first case
 * to its last, as a place with no case in those periods had none.
 */
export function countCases(chosen: Chosen, reading: Reading, splitBy?: string): Map<string, () => Table> {
  const { times, labels } = columnsNeeded(chosen, reading, splitBy);
  const tally = tallyOf(chosen, times, labels);
  const timing = caseTiming(tally, chosen, reading);
  const known = timing.stretches.flatMap((stretch) => stretch ?? []);
  if (known.length === 0)
    throw tableFault(complaint("no-rows/no-case-dated", { name: chosen.layout.heading }), { option: "dateColumn" });
  const { target: period = timing.period, warnings } = targetOf(timing.period, true, reading);
  if (!period) throw tableFault(complaint("no-dates"));

  const [earliest, latest] = [
    known.reduce((a, b) => (b.last < a.last ? b : a)),
    known.reduce((a, b) => (b.last > a.last ? b : a)),
  ];
  const spans = [periodHolding(period, middleOf(earliest))];
  while (spans[spans.length - 1].last < middleOf(latest)) spans.push(periodAfter(period, spans[spans.length - 1].last));
  const days = within(spans, true, reading).map(({ last }) => last);
  const rowOfDay = new Map(days.map((day, row) => [day, row]));
  const rows = timing.stretches.map(
    (stretch) => stretch && rowOfDay.get(periodHolding(period, middleOf(stretch)).last),
  );
  const isCut = middleOf(periodAfter(timing.period ?? period, latest.last)) <= days[days.length - 1];

  const filters = filtersOf(chosen, reading);
  const placeOf = splitBy === undefined ? () => "" : namer(columnNamed(chosen, splitBy, "where"));
  const groupOf = reading.by === undefined ? undefined : namer(columnNamed(chosen, reading.by, "by"));
  const places = new Map<string, number[]>();
  let unplaced = 0;
  for (const [at, { row, count }] of tally.entries()) {
    if (unmetBy(row, filters).length > 0) continue;
    const place = placeOf(row);
    if (place === undefined) {
      unplaced += count;
      continue;
    }
    if (!places.has(place)) places.set(place, []);
    places.get(place)?.push(at);
  }
  if (places.size === 0) refuseNoRows(filters);
  if (unplaced > 0) warnings.push(message("unplaced-rows/cases", { count: unplaced, name: `${splitBy}` }));
  const valueAt = (at: number): string | undefined => groupOf && (groupOf(tally[at].row) ?? BLANK);
  const dated = [...places.values()].flat().filter((at) => timing.stretches[at]);
  const spread =
    reading.by === undefined
      ? [undefined]
      : spreadValues(
          reading.by,
          dated.map((at) => valueAt(at) as string),
        );

  const tableOf = (own: readonly number[]): Table => {
    const counts = new Map(spread.map((value) => [value, days.map(() => 0)]));
    for (const at of own) {
      const [row, values] = [rows[at], counts.get(valueAt(at))];
      if (row !== undefined && values) values[row] += tally[at].count;
    }
    const columns = [...counts].map(([value, values]) => ({ name: spreadName("count", value), values, warnings: [] }));
    const undated = undatedWarnings(
      own.filter((at) => !timing.stretches[at]).map((at) => tally[at]),
      own.reduce((sum, at) => sum + tally[at].count, 0),
      chosen,
    );
    return withEnd(
      {
        dated: true,
        days,
        period,
        columns,
        warnings: [...timing.warnings, ...warnings, ...undated, ...tableWarnings(chosen)],
      },
      isCut,
    );
  };
  return new Map([...places].map(([place, own]) => [place, () => tableOf(own)]));
}

/** It gives lines and never cells, as what stands in place of a date may be a name. */
function undatedWarnings(undated: Tally, all: number, { layout }: Chosen): Warning[] {
  const facts = { count: undated.reduce((sum, { count }) => sum + count, 0), all, name: layout.heading };
  const lines = undated
    .flatMap((row) => row.lines)
    .sort((a, b) => a - b)
    .slice(0, 8);
  if (facts.count === 0) return [];
  return [
    lines.length > 0
      ? message("undated-rows/cases-at", { ...facts, lines: lineList(lines) })
      : message("undated-rows/cases", facts),
  ];
}

/** A table of counts has one row for many cases. */
function tableWarnings({ list, layout, sample }: Chosen): Warning[] {
  const [last = []] = sample.rows.slice(-1);
  const name = list?.isLikely
    ? undefined
    : layout.names.find((other, at) => namesCounts(other ?? "") && typeof last[at] === "number");
  return name ? [message("counted-counts", { name })] : [];
}
