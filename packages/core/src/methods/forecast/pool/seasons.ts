import { PERIOD_DAYS, range, sumOf } from "@wabah/base";
import { type History, logged, type Outlook } from "./history";
import type { Trend } from "./trend";

/** What earlier years did at the same time of year, on the logged scale. NaN where there is no such year. */
export interface Seasons {
  /** The usual level at each row. */
  level: Float64Array;
  /** The usual change from each row to those ahead. */
  change: Outlook;
  /** What a narrower window adds to that, as at a holiday. */
  detail: Outlook;
}

/** The standard deviations, in days, of the windows over which the years are averaged. */
const WINDOWS = { wide: 14, narrow: 7 };
/** As if this many years with no season had been seen too. */
const CAUTION = 0.8;
const MEMORY = 0.95;

/** Nothing for periods of a year. */
export function seasonsOf({ counts, days }: History, { level, trusted }: Trend, leads: number): Seasons | undefined {
  const slots = Math.round(PERIOD_DAYS.year / days);
  if (slots < 2) return undefined;
  const slotOf = (row: number): number => Math.floor((((row + 0.5) * days) / PERIOD_DAYS.year) * slots) % slots;
  const [levels, changes, years] = range(3).map(() => new Float64Array(slots));
  const [wide, narrow] = [WINDOWS.wide, WINDOWS.narrow].map((width) => windowOf(width / days, years));
  // By the time that a row is added, the rows beside it tell a lasting jump from a fault.
  const cleaned = trusted.map((value, row) => {
    if (!Number.isNaN(value)) return value;
    const near = [row - 1, row, row + 1].map((other) => logged(counts[other]));
    return near.some(Number.isNaN) ? level[row] : near.sort((a, b) => a - b)[1];
  });
  const blank = (): Float64Array => new Float64Array(counts.length);
  const seasons = { level: blank(), change: range(leads).map(blank), detail: range(leads).map(blank) };

  for (let row = 0; row < counts.length; row++) {
    // A row is added half a year late, or this year's trend would pass for the season.
    const past = row - Math.ceil(slots / 2);
    if (counts[past] >= 0 && counts[past - 1] >= 0) {
      const slot = slotOf(past);
      levels[slot] = MEMORY * levels[slot] + cleaned[past];
      changes[slot] = MEMORY * changes[slot] + cleaned[past] - cleaned[past - 1];
      years[slot] = MEMORY * years[slot] + 1;
    }
    seasons.level[row] = wide(levels, slotOf(row), 0);
    for (let lead = 0, broad = 0, fine = 0; lead < leads; lead++) {
      broad += wide(changes, slotOf(row + lead + 1), CAUTION);
      fine += narrow(changes, slotOf(row + lead + 1), CAUTION) || 0;
      seasons.change[lead][row] = broad;
      seasons.detail[lead][row] = fine - broad;
    }
  }
  return seasons;
}

/** Averages totals by slot over a bell-shaped window round the year. */
function windowOf(width: number, years: Float64Array): (totals: Float64Array, slot: number, caution: number) => number {
  const reach = Math.ceil(2 * width);
  const weights = range(2 * reach + 1).map((at) => Math.exp(-(((at - reach) / width) ** 2) / 2));
  const whole = sumOf(weights);
  return (totals, slot, caution) => {
    let [total, seen] = [0, 0];
    for (let at = 0; at < weights.length; at++) {
      const other = (slot + at - reach + years.length) % years.length;
      total += weights[at] * totals[other];
      seen += weights[at] * years[other];
    }
    return seen > 0.2 * whole ? total / (seen + caution * whole) : Number.NaN;
  };
}
