import type { Path, Warning } from "@wabah/base";
import type * as z from "zod";
import type { SampleReport } from "../../batch/report";
import type { Checker } from "../../language/document/checker";
import type { ColumnFormula } from "../../methods/data/columns";
import type { Change } from "../../model/change";
import type { Model } from "../../model/model";
import type { Basis, BasisSpec, StudyData } from "./basis";
import type { Band } from "./describe";
import type { PartsOf, Work } from "./work";

/** A study file as a stage sees it: its own keys, and those that belong to no stage. */
export type SpecWith<Keys extends z.ZodRawShape> = BasisSpec & z.output<z.ZodObject<Keys>>;

/** A name or an expression in a study file, and where it is written. */
export type Placed = readonly [text: string, path: Path];

/** A model with parameters added, and the changes that put them in force. */
export interface Amendment {
  model: Model;
  changes: readonly Change[];
}

/** What a stage adds to the result. `scenarios` and `curves` go by a scenario's position. */
export interface Conclusion<Summary, Scenario> {
  summary: Summary;
  scenarios?: readonly Scenario[];
  curves?: ReadonlyMap<number, Float64Array[]>;
  bands?: readonly Band[];
  /** By kind of work, a report for each of its chunks. */
  samples?: Readonly<Record<string, readonly { report: SampleReport }[]>>;
  warnings?: readonly Warning[];
}

/**
 * One thing that a study can ask for. The spine calls each member below on every stage before it goes on to the next.
 * `Study` has the stage's own fields and those of the earlier stages that it reads. `Summary` and `Scenario` are what
 * it adds to a result's summary and to each of its scenarios.
 */
export interface Stage<Keys extends z.ZodRawShape, Study extends Basis, Summary, Scenario = unknown> {
  /** The key that asks for it, and the other stage's key that this lies under, if any. */
  name: string;
  under?: string;
  keys: Keys;
  /** The columns of the data that it reads. The others are not pinned. */
  columns?(spec: SpecWith<Keys>): Placed[];
  /** Those among them whose rows it counts over their periods. Day 0 then falls where the first period begins. */
  counted?(spec: SpecWith<Keys>): Placed[];
  /**
   * The columns from whose last row the study runs on. `last` falls there, however far the study's other columns are
   * filled in.
   */
  ending?(spec: SpecWith<Keys>): Placed[];
  /** Comes before anything is checked against the model, so that later keys can name what it adds. */
  amend?(checker: Checker, spec: SpecWith<Keys>, model: Model, data?: StudyData): Amendment & Partial<Study>;
  /** Reports the faults in its keys, and returns its fields. What came before may be faulty too. */
  check?(checker: Checker, spec: SpecWith<Keys>, study: Study, columns: readonly ColumnFormula[]): Partial<Study>;
  /** The parameters and initial values to which it gives values of its own. */
  moves?(study: Study): Placed[];
  /** Checks what no one key decides, once every key is sound. It may return fields to replace. */
  settle?(checker: Checker, study: Study, whole: Whole<Keys>): Partial<Study> | undefined;
  /** About how many bytes of JSON it adds to the summary, if that can far outgrow the study's own text. */
  summaryBytes?(study: Study): number;
  /** The points of the curves that it keeps. */
  storedPoints?(study: Study): number;
  work: readonly Work<Study, unknown>[];
  /** Fields that later stages need from its chunks, as plain data. With this, their chunks wait for its own. */
  carry?(study: Study, parts: PartsOf<Study>): Partial<Study>;
  conclude(study: Study, parts: PartsOf<Study>): Conclusion<Summary, Scenario>;
}

/** The most that JSON takes for numbers under these names: 24 characters for a number, and a little for its key. */
export function jsonBytes(named: readonly { name: string }[], numbersEach: number): number {
  return named.reduce((total, { name }) => total + name.length + 32 * numbersEach, 0);
}

export interface Whole<Keys extends z.ZodRawShape> {
  spec: SpecWith<Keys>;
  /** Its own `columns`, checked. */
  columns: readonly ColumnFormula[];
  /** What the other stages move. */
  moved: readonly Placed[];
}
