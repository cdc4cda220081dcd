import type { Warning } from "../errors";
import type { FormulaDescription, ModelDescription } from "../model/describe";
import type { Solver } from "../solve/integrate";

export interface SeriesDescription {
  name: string;
  label?: string;
  unit?: string;
  kind: "compartment" | "flow" | "definition" | "added" | "rt";
}

export interface OutcomeDescription extends FormulaDescription {
  /** A day is earlier or later, a count fewer or more, a level lower or higher. */
  kind: "day" | "count" | "level";
}

export interface PublishedResult {
  value: number;
  within: number;
  computed: number | null;
  agrees: boolean;
  note: string | null;
}

export interface ChangeDescription {
  day: number;
  until?: number;
  over?: number;
  set: Record<string, string>;
}

export interface ScenarioResult {
  name: string;
  description?: string;
  /** What the scenario itself sets, as numbers. */
  set: Record<string, number>;
  /** Every parameter and initial value that it was solved with. */
  values: Record<string, number>;
  changes: ChangeDescription[];
  outcomes: Record<string, number | null>;
  published: Record<string, PublishedResult>;
}

/** All that is needed to show a result, so that reading an old one never depends on today's engine. */
export interface StudySummary {
  description?: string;
  source?: string;
  model: ModelDescription;
  days: number;
  step: number;
  start?: string;
  solver: Solver;
  rtol: number;
  atol?: number;
  series: SeriesDescription[];
  /** The series to show first. */
  focus: string;
  outcomes: OutcomeDescription[];
  warnings: Warning[];
}

/** A result without its curves. */
export interface StudyFindings {
  summary: StudySummary;
  scenarios: ScenarioResult[];
}

export interface StudyResult extends StudyFindings {
  time: Float64Array;
  /** By scenario and then by series, in the order of `scenarios` and `summary.series`. */
  curves: Float64Array[][];
}
