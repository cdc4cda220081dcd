import {
  complaint,
  dateOfEpochDay,
  daysBetween,
  EPOCH,
  isDate,
  message,
  middleOf,
  PERIOD_UNITS,
  type Period,
  periodHolding,
  periodName,
  phrase,
  type Span,
  type Value,
  type Warning,
  WEEK_RULES,
} from "@wabah/base";
import { asking, guessed, tableFault } from "../fault";
import type { Reading } from "../table";
import type { Stretch, Timing } from "../time/stretch";

/** The records that cover the same days. */
export interface Part extends Stretch {
  rows: number[];
}

/** The records of one part that have one value of `by`. They become one number in each column. */
export interface Slot {
  part: Part;
  value?: string;
  rows: number[];
}

/** A row of the result, and the parts that go into it. */
export interface Whole extends Span {
  parts: Part[];
}

export interface Grouping {
  wholes: Whole[];
  period?: Period;
  /** Shorter rows are added up into the period. */
  isRegrouped: boolean;
  warnings: Warning[];
}

export function dayLabel(dated: boolean): (day: number) => Value {
  return (day) => (dated ? dateOfEpochDay(day) : phrase("table/day", { day }));
}

/** The rows of the result in order, within `from` and `to`. */
export function groupingOf({ stretches, period: own }: Timing, dated: boolean, reading: Reading): Grouping {
  const parts = new Map<string, Part>();
  const met = new Map<Stretch, Part>();
  for (const [row, stretch] of stretches.entries()) {
    let part = met.get(stretch);
    if (!part) {
      const key = `${stretch.first} ${stretch.last} ${!!stretch.isSpare}`;
      part = parts.get(key) ?? { first: stretch.first, last: stretch.last, isSpare: stretch.isSpare, rows: [] };
      parts.set(key, part);
      met.set(stretch, part);
    }
    part.rows.push(row);
  }
  const { target, warnings } = targetOf(own, dated, reading);
  const wholes = new Map<string, Whole>();
  for (const part of [...parts.values()].sort((a, b) => a.last - b.last || Number(!!b.isSpare) - Number(!!a.isSpare))) {
    // A week that lies in two months goes to the one that has most of its days.
    const { first, last } = target ? periodHolding(target, middleOf(part)) : part;
    const whole = wholes.get(`${first} ${last}`) ?? { first, last, parts: [] };
    wholes.set(`${first} ${last}`, whole);
    whole.parts.push(part);
  }
  const sorted = [...wholes.values()].sort((a, b) => a.last - b.last);
  return { wholes: within(sorted, dated, reading), period: target ?? own, isRegrouped: !!target, warnings };
}

/** The period that rows are added up into, if it is not their own. */
export function targetOf(
  own: Period | undefined,
  dated: boolean,
  reading: Reading,
): { target?: Period; warnings: Warning[] } {
  const { period: unit, weeks, sum, count } = reading;
  const isOtherWeek = own?.unit === "week" && weeks !== undefined && weeks !== own.weeks && (sum || count);
  if (!unit || (unit === (own?.unit ?? (dated ? undefined : "day")) && !isOtherWeek)) return { warnings: [] };
  if (!dated) throw tableFault(complaint("period/undated"), { option: "period" });
  const target: Period = unit === "week" ? { unit, weeks: weeks ?? "iso" } : { unit };
  const facts = { own: own ? periodName(own) : phrase("period/uneven"), unit: phrase(`unit/${unit}`) };
  const from = PERIOD_UNITS.indexOf(own?.unit ?? "day");
  if (PERIOD_UNITS.indexOf(unit) < from)
    throw tableFault(complaint("period/shorter", facts), asking("period", PERIOD_UNITS.slice(from)));
  if (!sum && !count) throw tableFault(complaint("period/needs-sum", facts), asking("sum", ["true"]));
  return {
    target,
    warnings: unit === "week" && !weeks ? [guessed(message("unclear-weeks/iso"), "weeks", WEEK_RULES)] : [],
  };
}

export function within<T extends Span>(spans: readonly T[], dated: boolean, { from, to }: Reading): T[] {
  const dayOf = (text: string): number => {
    if (dated ? isDate(text) : Number.isFinite(Number(text))) return dated ? daysBetween(EPOCH, text) : Number(text);
    throw tableFault(complaint(dated ? "date/bound" : "date/bound-day", { text }));
  };
  const [least, most] = [from === undefined ? -Infinity : dayOf(from), to === undefined ? Infinity : dayOf(to)];
  const kept = spans.filter(({ last }) => last >= least && last <= most);
  if (kept.length > 0) return kept;
  const [first, last] = [spans[0].last, spans[spans.length - 1].last].map(dated ? dateOfEpochDay : String);
  throw tableFault(complaint("no-rows/between", { first, last }), { option: "from" });
}
