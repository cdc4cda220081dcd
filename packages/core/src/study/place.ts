import type { Failure, Period } from "@wabah/base";
import type { SourcedTable } from "../methods/data/request";

/** A place whose rows could not be read, or whose study could not be checked or computed. */
export interface FailedPlace {
  name: string;
  error: Failure;
}

/** One value of the column that `each` names, with its own rows of every table. Runs pin it as JSON. */
export type PlaceData = { name: string; tables: SourcedTable[]; error?: undefined } | FailedPlace;

/** Where a place's first forecast column is heading. */
export interface Trend {
  /** Where several columns are forecast, the one that this is of: the first. */
  column?: string;
  period?: Period;
  /** The last date that it forecasts, or without dates the last day. */
  until: string | number;
  /** Over all horizons, as `overallSkill` has it. */
  skill: number | null;
  rising: number | null;
  /** The expected rise as a share, over the span that `rising` judges. It is of the count plus one, so it damps tiny counts. */
  growth: number | null;
  /** For each period ahead: the 2.5% quantile, the median and the 97.5% quantile. */
  ahead: [low: number, middle: number, high: number][];
}

/** Enough of a place's result for one row of a table, so that a page of hundreds reads none of their results. */
export interface PlaceOverview {
  name: string;
  error?: undefined;
  /** The last date of its data, or without dates the last day. */
  ends: string | number;
  warnings: number;
  /** Evenly spaced: the latest counts of a forecast, or else the first scenario's curve of the series in focus. */
  sketch: (number | null)[];
  trend?: Trend;
  /** Those of the first scenario. */
  outcomes: Record<string, number | null>;
  /** Then the outcomes are means of the runs, and the sketch is still that of the equations. */
  byChance?: true;
}

export interface EachSummary {
  column: string;
  /** In the order of the table. */
  places: (PlaceOverview | FailedPlace)[];
}
