import {
  addMonths,
  boundsOf,
  complaint,
  dateOfEpochDay,
  epochDay,
  groupBy,
  listOf,
  message,
  numberedWeek,
  type Period,
  periodName,
  phrase,
  type Span,
  WEEK_RULES,
  type WeekKind,
  weeksInYear,
} from "@wabah/base";
import { asking, guessed, tableFault } from "../fault";
import { stepsOf } from "../spacing";
import type { Reading } from "../table";
import { weekRuleNamed } from "../vocabulary";
import type { Clock, Stamp } from "./moments";
import type { Stretch, Timing } from "./stretch";

export type PeriodCell = Extract<Stamp, { kind: "period" }> & { text: string; line: number; series: number };

const IN_A_YEAR = { week: 53, month: 12, quarter: 4, year: 1 } as const;

export function isPossible({ unit, number }: Pick<PeriodCell, "unit" | "number">): boolean {
  return number >= 1 && number <= IN_A_YEAR[unit];
}

/** The days of numbered and named periods. `year` is that of the earliest, where they have none. */
export function readPeriods(
  cells: readonly PeriodCell[],
  clock: Clock,
  { year, weeks: given, count }: Reading,
): Timing {
  const [{ unit, months, text, weeks: written }] = cells;
  // Weeks that are counted on from the start of an outbreak pass 53 together, where a slip stands alone.
  const runsOn =
    unit === "week" && [53, 54, 55].every((week) => cells.some((cell) => cell.number === week && !cell.year));
  const impossible = cells.find((cell) => !isPossible(cell) && !(runsOn && cell.number > 0));
  if (impossible) {
    const facts = { text: impossible.text, unit: phrase(`unit/${unit}`), most: IN_A_YEAR[unit] };
    throw tableFault(complaint("date/period", facts), { line: impossible.line });
  }
  if (
    unit === "week" &&
    countsWithinMonth(
      cells.map(({ number }) => number),
      clock.titleMonth ?? 1,
    ) &&
    !cells[0].year
  ) {
    throw tableFault(complaint("date/week-of-month", { text }), { line: cells[0].line });
  }
  if (cells[0].year === undefined && year === undefined) {
    throw tableFault(complaint("no-year/periods", { text }), { option: "year" });
  }
  const years = runsOn ? cells.map(() => year as number) : yearsOf(cells, year);
  if (unit !== "week") {
    const length = months ?? 12 / IN_A_YEAR[unit];
    const stretches = cells.map(({ number }, at): Span => {
      const first = epochDay(years[at], unit === "quarter" ? 3 * number - 2 : number, 1);
      return { first, last: addMonths(first, length) - 1 };
    });
    const period: Period | undefined = !months ? { unit } : months === 12 ? { unit: "year" } : undefined;
    return { stretches, period, hasRanges: !period, warnings: [] };
  }

  const weeks = given ?? clock.titleWeeks ?? written ?? weekRuleNamed(clock.heading);
  if (!weeks) throw tableFault(complaint("unclear-weeks", { text }), asking("weeks", WEEK_RULES));
  const spare = new Set<number>();
  const stretches = cells.map((cell, at): Stretch => {
    const isLate = endsYearBefore(cell, cells[at - 1], cells[at + 1], weeks) && !beginsYearAfter(cells, at + 1);
    const shift = Number(beginsYearAfter(cells, at)) - Number(isLate);
    const own = years[at] + (runsOn || count ? 0 : shift);
    const span = numberedWeek(weeks, own, cell.number);
    if (runsOn || cell.number <= weeksInYear(weeks, own)) return span;
    spare.add(own);
    return { ...span, isSpare: true };
  });
  const period: Period = { unit, weeks };
  const lacking = [...spare].sort();
  const dates = listOf(
    lacking.map((one) => dateOfEpochDay(numberedWeek(weeks, one, 53).last)),
    8,
  );
  const warning = message("week-53", { years: listOf(lacking.map(String), 8), rule: periodName(period), dates });
  return { stretches, period, warnings: spare.size > 0 ? [guessed(warning, "weeks", WEEK_RULES)] : [] };
}

/** Weeks 1 to 5 of a month later than January, whose days nothing gives. */
function countsWithinMonth(weeks: readonly number[], month: number): boolean {
  return weeks.every((week) => week <= 6) && weeks.some((week) => week > 0 && week < 4 * month - 4);
}

/** The first days of January may be the last year's last week, written beside the new year and before its week 1. */
function endsYearBefore(
  cell: PeriodCell,
  before: PeriodCell | undefined,
  after: PeriodCell | undefined,
  weeks: WeekKind,
): boolean {
  const { number, year } = cell;
  if (number < 52 || year === undefined || after?.year !== year || after.number !== 1) return false;
  return weeksInYear(weeks, year - 1) === number && (before?.year ?? year - 1) === year - 1;
}

/**
 * The last days of December may be the next year's week 1, written beside the old year and before the new one's week 2.
 */
function beginsYearAfter(cells: readonly PeriodCell[], at: number): boolean {
  const [before, { number, year }, after] = [cells[at - 1], cells[at], cells[at + 1]];
  if (number !== 1 || year === undefined || before?.year !== year || before.number < 52) return false;
  return after?.year === year + 1 && after.number <= 2;
}

/**
 * A period with no year takes that of the one before it in its series, and the next year where the numbers begin again.
 */
function yearsOf(cells: readonly PeriodCell[], earliest = 0): number[] {
  if (cells.every(({ year }) => year !== undefined)) return cells.map(({ year }) => year as number);
  const years: number[] = [];
  const firstSeen = new Map<number, number>();
  const cycle = IN_A_YEAR[cells[0].unit];
  const series = [...groupBy([...cells.keys()], (row) => `${cells[row].series}`).values()];
  const stepsIn = (rows: readonly number[]): number[] => stepsOf(rows.map((row) => cells[row].number));
  const short = series.flatMap(stepsIn).filter((step) => Math.abs(step) <= cycle / 2);
  const direction = Math.sign(short.reduce((total, step) => total + Math.sign(step), 0)) || 1;
  for (const rows of series) {
    const steps = stepsIn(rows);
    // Numbers in no order, or sorted as text, all belong to one year.
    const rolls = steps.every((step) => step * direction >= 0 || Math.abs(step) > cycle / 2);
    for (const [at, row] of rows.entries()) {
      const { year, number } = cells[row];
      const turn = rolls && steps[at - 1] * direction < 0 ? direction : 0;
      years[row] = year ?? (at > 0 ? years[rows[at - 1]] + turn : (firstSeen.get(number) ?? years[0] ?? earliest));
      if (!firstSeen.has(number)) firstSeen.set(number, years[row]);
    }
  }
  if (cells.some(({ year }) => year !== undefined)) return years;
  const shift = earliest - boundsOf(years)[0];
  return years.map((year) => year + shift);
}
