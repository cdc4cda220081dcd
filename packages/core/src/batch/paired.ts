import { mix } from "@wabah/base";
import type { Comparison } from "../simulation/baseline";
import type { Batch, BatchSolver } from "./batch";

/** Some tens of megabytes. Beyond it the baseline is solved again for each scenario. */
const MOST_REMEMBERED = 2 ** 22;

/** Every scenario asks the baseline for the same rows, which it then solves once. */
export function remembering(solve: BatchSolver): BatchSolver {
  const known = new Map<string, Batch>();
  let size = 0;
  return (rows, recorder) => {
    const key = digestOf(rows);
    const batch = (recorder ? undefined : known.get(key)) ?? solve(rows, recorder);
    if (!recorder && !known.has(key) && size < MOST_REMEMBERED) {
      known.set(key, batch);
      size += batch.outcomes.length;
    }
    return batch;
  };
}

/** The length, and 64 bits that depend on every bit. */
function digestOf(rows: Float64Array): string {
  let [first, second] = [1, 2];
  for (const word of new Uint32Array(rows.buffer, rows.byteOffset, 2 * rows.length)) {
    first = mix(first + word);
    second = mix(second ^ word) + first;
  }
  return `${rows.length} ${first} ${second}`;
}

/** Each row of `width` inputs, with what the baseline gave for it. `given` has a row for each, or one for them all. */
export function pairedRows(
  comparison: Comparison,
  rows: Float64Array,
  width: number,
  given: Float64Array,
): Float64Array {
  const [count, each] = [rows.length / width, comparison.giving.outcomes.length];
  const wide = width + comparison.inputs.length;
  const paired = new Float64Array(count * wide);
  for (let row = 0; row < count; row++) {
    const from = (row * each) % given.length;
    paired.set(rows.subarray(row * width, (row + 1) * width), row * wide);
    paired.set(comparison.inputsFrom(given.subarray(from, from + each)), row * wide + width);
  }
  return paired;
}

/** Without a trace of the inputs that the baseline gave. */
export function asCompared({ inputs }: Comparison, { report, ...batch }: Batch): Batch {
  const examples = report.examples.map((example) => ({
    ...example,
    parameters: Object.fromEntries(Object.entries(example.parameters).filter(([name]) => !inputs.includes(name))),
  }));
  return { ...batch, report: { ...report, examples } };
}

/** Without the outcomes that the baseline has only to give to others. */
export function asBaseline({ giving, taking }: Comparison, batch: Batch): Batch {
  const [wide, width] = [giving.outcomes.length, taking.outcomes.length];
  return { ...batch, outcomes: batch.outcomes.filter((_, index) => index % wide < width) };
}
