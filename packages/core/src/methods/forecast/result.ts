import type { Period, Warning } from "@wabah/base";
import type { Weights } from "./pool/pool";
import type { TrackRecord } from "./track";

/** The count that will be reported for one period. */
export interface PeriodForecast {
  /** Its first and last dates, or `null` for a table that has day numbers and a study with no start. */
  from: string | null;
  to: string | null;
  /** The study's day on which it ends. */
  day: number;
  horizon: number;
  quantiles: number[];
  /** What carrying the last count on would say, so that this forecast can be scored against it later. */
  baseline: number[];
}

export interface RtEstimate {
  date: string | null;
  day: number;
  quantiles: number[];
}

/** Each record has an entry for each observed column. */
export interface ForecastResult {
  levels: number[];
  /** The observed columns in their order, which the keys of a record do not keep if they are numbers. */
  columns: string[];
  /** The parameters that drift. Absent in a run of an earlier engine. */
  drift?: string[];
  series: Record<string, PeriodForecast[]>;
  rt: RtEstimate[];
  track: Record<string, TrackRecord[]>;
  /** Absent where the rows are some other number of days apart. */
  period?: Period;
  /** The rows that it was made from, by their last days. A running total is here as its rises. */
  history: { dates: string[] | null; days: number[]; counts: Record<string, (number | null)[]> };
  /** A last row whose period had not ended, with what it has so far. It is the first period of `series`. */
  incomplete?: { day: number; counts: Record<string, number | null> };
  /**
   * The chance that the counts, noise apart, are higher two weeks or two longer periods on than now. Null with no
   * cases.
   */
  rising: Record<string, number | null>;
  /** Each forecaster's share in it. */
  weights: Record<string, Weights>;
  warnings: Warning[];
}
