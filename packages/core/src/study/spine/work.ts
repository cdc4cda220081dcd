import type { IndexSpan } from "@wabah/base";
import { kernelTaskOf } from "../../batch/task";
import { ANALYTIC_MEASURES, hasCall } from "../../language/expression/tree";
import { buildProgram } from "../../simulation/program";
import type { Basis } from "./basis";
import type { Workshop } from "./workshop";

/**
 * Prepares something quick to time, and says how many solves it stands for. It has a method's type, like the other members
 * of `Work`, so that the work of unlike stages fits in one list.
 */
export type Trial<Study> = { run(workshop: Workshop<Study>): [call: () => unknown, solves: number] }["run"];

/** One kind of work in a stage, cut into spans whose results depend on the study and the span alone. */
export interface Work<Study, Part> {
  /** Unique among all stages. */
  name: string;
  /** Those that count toward the limit of a run. */
  solves(study: Study): number;
  spans(study: Study): IndexSpan[];
  /** Whether it needs what its own stage carries, and so belongs to the next round. */
  waits?: boolean;
  compute(workshop: Workshop<Study>, span: IndexSpan): Part;
  /** For the estimate of a run's time: it takes as long as `effort` of the trial's solves, or else as `solves` of them. */
  trial: Trial<Study>;
  effort?(study: Study): number;
}

/** The results of one kind of work, in the order of its spans. */
export type PartsOf<Study> = <Part>(work: Work<Study, Part>) => Part[];

/** Solves to a chunk: some tenths of a second, so that progress is smooth and little is lost with a worker. */
export function solvesPerChunk({ protocol }: Basis): number {
  const task = kernelTaskOf(buildProgram(protocol, []));
  const needsAnalysis = protocol.outcomes.some(({ expr }) => ANALYTIC_MEASURES.some((op) => hasCall(expr, op)));
  const isQuick = task !== undefined && !needsAnalysis;
  return Math.max(16, Math.floor((isQuick ? 65_536 : 1024) / (protocol.model.compartments.length + 1)));
}
