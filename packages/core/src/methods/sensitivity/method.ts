import { type IndexSpan, type Phrase, range, spansOf, type Value } from "@wabah/base";
import type { Batch } from "../../batch/batch";
import { outcomeColumn } from "../../batch/outcomes";
import type { SampleReport } from "../../batch/report";
import type { RankCorrelation } from "../probability/copula";
import type { Design } from "../probability/sobol-sequence";
import type { Diagnosis } from "./diagnosis";

/** All that a method knows of its question. `size` is in the method's own unit. */
export interface Plan {
  inputs: number;
  outcomes: number;
  size: number;
  seed: number;
  correlations: readonly RankCorrelation[];
}

/** What a method keeps of one span of its work. */
export interface Part {
  report: SampleReport;
}

/** One outcome's index for each input. The first field of an index is `null` where none can be given. */
export interface Indices<Index> {
  indices: Index[];
  diagnosis: Diagnosis;
}

/** How a method's work is cut up, computed and put together. */
export interface Sampling<Index, Kept extends Part = Part> {
  solves(plan: Plan): number;
  spans(plan: Plan, solvesPerChunk: number): IndexSpan[];
  /** `solve` gives the outcomes at a range of a design's points. */
  sampler(plan: Plan, solve: (design: Design, from: number, to: number) => Batch): (span: IndexSpan) => Kept;
  /** For each outcome. */
  analyse(plan: Plan, parts: readonly Kept[]): Indices<Index>[];
}

/** One figure of an index. */
export interface Measure<Index> {
  field: keyof Index & string;
  /** The field with its 95% interval. */
  interval?: keyof Index & string;
  /** In the outcome's own unit, a share or correlation, or a p-value. */
  scale: "outcome" | "share" | "chance";
  /** Of its column in a table, and of its bars in the chart. Without one, it is left out there. */
  heading?: Value;
  bar?: Value;
}

/** The words round a method's chart. */
export interface Caption {
  title: Phrase;
  axis: Phrase;
  notes: Phrase[];
}

/** A way to say how much each input matters, from the outcomes at points of the unit cube. */
export interface Method<Index, SizeKey extends string = string> extends Sampling<Index> {
  /** Short, and the same in every language. */
  name: string;
  /** The key in a study that sets its size. */
  size: { key: SizeKey; usual: number; description?: string };
  /** What it does about correlated inputs: draws them so, leaves that aside with a warning, or cannot be used. */
  correlations: "drawn" | "ignored" | "refused";
  /** What it is good for, to someone who must choose. */
  purpose: Phrase;
  measures: readonly Measure<Index>[];
  /** If it shares out the variance: the fields with an input's share alone, and with its interactions. */
  shares?: Record<"alone" | "total", keyof Index & string>;
  /** `subject` is the outcome, as it is written in a sentence. */
  caption(subject: string, indices: readonly (readonly [input: string, index: Index])[]): Caption;
}

/** For a method that keeps every outcome at every point of one design, and analyses them together. */
export function wholeDesign<Index>(
  solves: (plan: Plan) => number,
  designOf: (plan: Plan) => Design,
  analyser: (plan: Plan) => (outputs: Float64Array) => Indices<Index>,
): Sampling<Index, Batch> {
  return {
    solves,
    spans: (plan, solvesPerChunk) => spansOf(solves(plan), solvesPerChunk),
    sampler(plan, solve) {
      const design = designOf(plan);
      return ([from, to]) => solve(design, from, to);
    },
    analyse(plan, parts) {
      const analyse = analyser(plan);
      return range(plan.outcomes).map((outcome) => analyse(outcomeColumn(parts, plan.outcomes, outcome)));
    },
  };
}
