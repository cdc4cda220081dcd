import { addDays, complaint, message, PERIOD_DAYS } from "@wabah/base";
import { type Climb, climbOf, hasCumulativeName, isCalledCumulative, stepsOf } from "@wabah/tables";
import type { Checker } from "../../language/document/checker";
import { apply } from "../../language/expression/tree";
import type { ColumnFormula } from "../data/columns";

/** A total that begins again at New Year falls below this share of the old year's. */
const RESTART = 0.5;
/** With more zeros than this among its values, a column is one of small counts. */
const MOST_ZEROS = 0.2;
/** A shorter climb with a fall in it is too like a young outbreak's with a late report, unless its name tells. */
const LEAST_UNNAMED = 13;

/** A column's values by day, as the one running total that it may be. */
interface Mended {
  totals: Map<number, number>;
  restarts: boolean;
  /** The days on which it had dropped to 0, as it does where nothing was reported. */
  dropped: number[];
}

/**
 * A column that is named bare and climbs as a running total does is taken by its rises. A formula is taken as written.
 */
export function asCounts(checker: Checker, formula: ColumnFormula, isBesideTotal: boolean): ColumnFormula {
  const { text: column, expr, filled } = formula;
  const source = expr.kind === "name" && expr.name === `[${column}]` && formula.columns.get(expr.name);
  if (!source) return formula;
  // Sums of a running total climb as it does, with rises that are many times too large.
  if (source.column.warnings.some(({ key }) => key === "not-additive/cumulative"))
    checker.refuse({ path: formula.path, ...complaint("conflict/summed-total", { column }) });
  const written = new Map(filled.map((day) => [day, source.byDay.get(day) as number]));
  const climbIn = (values: ReadonlyMap<number, number>): Climb => climbOf(column, [...values.values()], isBesideTotal);
  const mended = mendedTotal(written, yearOf(formula, checker.start));
  const isTold = hasCumulativeName(column) || (mended?.totals.size ?? 0) >= LEAST_UNNAMED;
  const isMended = mended !== undefined && isTold && climbIn(mended.totals) === "total";
  const climb = isMended || source.column.isRunningTotal ? "total" : climbIn(written);
  if (climb === "counts") {
    // Offices also call the patients in care "cumulative", as the sum of admissions less discharges.
    if (isCalledCumulative(column) && stepsOf([...written.values()]).some((step) => step < 0))
      checker.warnings.push(message("running-total/falls", { column }));
    return formula;
  }
  if (climb === "unclear") {
    checker.warnings.push(message("running-total/unclear", { column }));
    return formula;
  }
  const { totals, restarts, dropped } = isMended ? mended : { totals: written, restarts: false, dropped: [] };
  checker.warnings.push(message(restarts ? "running-total/yearly" : "running-total/taken", { column }));
  if (dropped.length > 0)
    checker.warnings.push(
      message("running-total/zeros", { column, count: dropped.length, day: checker.dayPhrase(dropped[0]) }),
    );
  const byDay = new Map<number, number | null>(totals);
  const { incomplete } = formula;
  if (incomplete !== undefined) {
    const [day, total] = [...totals].at(-1) as [number, number];
    byDay.set(incomplete, total + (source.byDay.get(incomplete) as number) - (written.get(day) as number));
  }
  const columns = new Map([[`[${column}]`, { ...source, byDay }]]);
  return { ...formula, expr: apply("diff", expr), filled: [...totals.keys()], columns };
}

/** That of a row's middle day, which is also the year in which a week is numbered. */
function yearOf({ period }: ColumnFormula, start: string | undefined): (day: number) => string | undefined {
  const half = Math.floor(PERIOD_DAYS[period?.unit ?? "day"] / 2);
  return (day) => (period?.unit === "year" ? undefined : start && addDays(start, day - half).slice(0, 4));
}

/** Nothing if there is nothing to mend, or too much for a total. */
function mendedTotal(
  written: ReadonlyMap<number, number>,
  yearOn: (day: number) => string | undefined,
): Mended | undefined {
  const rows = [...written];
  const mended: Mended = { totals: new Map(), restarts: false, dropped: [] };
  let [carried, last, year] = [0, 0, yearOn(rows[0][0])];
  for (const [at, [day, value]] of rows.entries()) {
    const isNewYear = yearOn(day) !== year;
    if (isNewYear && value < RESTART * last && (rows[at + 1]?.[1] ?? 0) < last) {
      [carried, last] = [carried + last, 0];
      mended.restarts = true;
    }
    year = yearOn(day);
    if (value === 0 && last > 0) mended.dropped.push(day);
    else {
      last = value;
      mended.totals.set(day, carried + value);
    }
  }
  const end = [...mended.totals.keys()].at(-1) as number;
  const isSparse = mended.dropped.filter((day) => day < end).length > MOST_ZEROS * rows.length;
  return (mended.restarts || mended.dropped.length > 0) && !isSparse ? mended : undefined;
}
