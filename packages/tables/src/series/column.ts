import { groupBy, listOf, message, sumOf, toDigits, type Value } from "@wabah/base";
import { isSurelyCumulative, looksCumulative, mentionsCumulative } from "../cumulative";
import { isFilled } from "../sheet";
import type { Column } from "../table";
import { namesPeople, namesRatio, namesStock } from "../vocabulary";
import type { Part, Slot, Whole } from "./parts";
import { spreadName } from "./spread";

/** A column's number for each record. */
export interface ReadColumn extends Column {
  isStanding?: boolean;
  /** In a table with a row for each indicator, the one that these rows hold. */
  indicator?: string;
}

/** One column of the result, from the numbers of the records. */
export function columnOf(
  column: ReadColumn,
  value: string | undefined,
  slots: readonly Slot[],
  wholes: readonly Whole[],
  labelOf: (day: number) => Value,
): Column {
  const name = spreadName(column.name, value);
  const cellsOf = new Map(slots.map(({ part, rows }) => [part, rows.map((row) => column.values[row])]));
  const ofParts = wholes.map(({ parts }) => parts.map((part) => totalOf(cellsOf.get(part) ?? [])));
  const measure = column.indicator ?? column.name;
  const [isRatio, isPeople] = [namesRatio(measure), column.isStanding || namesPeople(measure)];
  const isCumulative = wholes.some(({ parts }) => parts.length > 1) && looksCumulative(measure, ofParts.flat());
  const isOverTime = wholes.some(({ parts }) => parts.filter(({ isSpare }) => !isSpare).length > 1);
  const isSuspect = isCumulative && isOverTime && !isRatio && !isPeople;
  const isRunning = isSuspect && isSurelyCumulative(measure, ofParts.flat());
  // A column with a negative number holds the changes in those who are ill, and they do add up.
  const isStock = namesStock(measure) && !column.values.some((one) => one !== null && one < 0);
  // People are the same people from one week to the next, and a spare week 53 adds nothing to a running total or a
  // rate.
  const isStanding = (parts: readonly Part[]): boolean =>
    isPeople ||
    isRunning ||
    (parts.length === 2 && !!parts[0].isSpare && (isRatio || (isCumulative && mentionsCumulative(name))));
  const values = ofParts.map((own, row) =>
    isStanding(wholes[row].parts) ? (own.findLast(isFilled) ?? null) : totalOf(own),
  );

  const holed = wholes.filter(
    ({ parts }, row) =>
      values[row] !== null &&
      parts.slice(isRunning ? -1 : 0).some((part) => !part.isSpare && cellsOf.get(part)?.includes(null)),
  );
  // As a place's people are on its row for each disease.
  const hasTwins = (): boolean =>
    [...cellsOf.values()].some(
      (cells) => [...groupBy(cells, String).values()].every((same) => same.length > 1) && cells.some(Boolean),
    );
  const warnings = [
    ...column.warnings,
    ...(isRatio && (isOverTime || slots.some(({ rows }) => rows.length > 1))
      ? [message("not-additive/ratio", { name })]
      : []),
    ...(isOverTime && !isSuspect && isStock ? [message("not-additive/stock", { name })] : []),
    ...(!isSuspect && !isStock && !isRatio && !isPeople && standsStill(ofParts.flat()) && (isOverTime || hasTwins())
      ? [message("not-additive/constant", { name })]
      : []),
    ...(isSuspect ? [message(isRunning ? "not-additive/running" : "not-additive/cumulative", { name })] : []),
    ...(holed.length > 0
      ? [
          message("missing-parts", {
            name,
            dates: listOf(
              holed.map(({ last }) => labelOf(last)),
              8,
            ),
          }),
        ]
      : []),
  ];
  return { name, values, ...(isRunning && { isRunningTotal: true }), warnings };
}

/** A large count seldom repeats, so a number that nearly always does is more likely a population under another name. */
function standsStill(values: Column["values"]): boolean {
  const present = values.filter((one) => one !== null);
  const repeats = present.filter((one, at) => one >= 100 && one === present[at - 1]);
  return repeats.length > 0.8 * present.length;
}

/** Of the cells that are filled, without the noise of adding decimals. */
function totalOf(cells: Column["values"]): number | null {
  const present = cells.filter((one) => one !== null);
  if (present.length < 2) return present[0] ?? null;
  const sum = sumOf(present);
  return Number.isInteger(sum) ? sum : toDigits(sum, 14);
}
