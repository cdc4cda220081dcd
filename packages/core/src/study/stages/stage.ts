import type { Study } from "../study";
import type { Workshop } from "../workshop";

export type Span = readonly [from: number, to: number];

/** One kind of work in a study, cut into spans whose results depend on the study and the span alone. */
export interface Stage<Part> {
  solves(study: Study): number;
  spans(study: Study): Span[];
  compute(workshop: Workshop, span: Span): Part;
}

/** Solves to a chunk: some tenths of a second, so that progress is smooth and little is lost with a worker. */
export function solvesPerChunk({ protocol }: Study): number {
  return Math.max(64, Math.floor(65_536 / (protocol.model.compartments.length + 1)));
}

export function spansOf(count: number, size: number, offset = 0): Span[] {
  return Array.from({ length: Math.ceil(count / size) }, (_, index) => [
    offset + index * size,
    offset + Math.min(count, (index + 1) * size),
  ]);
}
