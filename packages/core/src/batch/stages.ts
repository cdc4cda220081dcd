import { range } from "@wabah/base";
import { END_STAGE, ERROR_3, ERROR_5, NODES, STAGES } from "../solve/dop853-tableau";
import type { Frame } from "./frame";
import { CELL_BYTES, type Cell, type Code, cellAt, repeatWhile, type Slot, simd, whole } from "./wasm";

const { add, sub, mul, div, abs, sqrt, greater } = simd;

/**
 * The stages of a Dormand-Prince step as a loop over its tableau. Written out, they are too long for the processor's
 * cache of decoded instructions, and decoding them at every step takes longer than the arithmetic.
 */
export interface StageLoop {
  over(body: Code): Code;
  /** How far the present stage's slopes lie past the first's, in bytes. After the loop it is the last stage's. */
  stage: Slot;
  /** The address of the present stage's row, which after the loop has the weights of the solution. */
  row: Code;
  errorRow: Code;
  /** The share of the step that is left at the present stage. */
  left: Code;
  /** Sums the slopes of some components by the weights of a row. `firsts` are the cells of the first stage's. */
  weigh(row: Code, firsts: readonly Cell[], components: readonly number[], use: (i: number, sum: Code) => Code): Code;
}

/** Sums that are built up side by side. More would not fit in the processor's registers. */
const SIDE_BY_SIDE = 10;

export function stageLoop({ assembler }: Frame, size: number): StageLoop {
  const stride = CELL_BYTES * size;
  const stage = assembler.shared;
  const [row, earlier, entry] = range(3).map(() => assembler.pointer());
  const [weight, ...sums] = range(1 + SIDE_BY_SIDE).map(() => assembler.local());
  const move = (pointer: Slot, bytes: number): Code => pointer.set(whole.add(pointer.get, whole.of(bytes)));

  // A row has the share left, where its run of weights begins, the first slope's weight, and the run up to its stage.
  const rowOf = (node: number, weights: readonly number[]): number[] => {
    const from = Math.max(
      0,
      weights.findIndex((value, j) => j > 0 && value !== 0),
    );
    const cells = [1 - node, whole.inCell(from * stride), weights[0], ...(from > 0 ? weights.slice(from) : [0])];
    return range(3 + END_STAGE).map((index) => cells[index] ?? 0);
  };
  const tableau = assembler.table(range(END_STAGE + 1).flatMap((s) => rowOf(NODES[s], s > 0 ? STAGES[s] : ERROR_5)));

  return {
    over: (body) => [
      stage.set(whole.of(0)),
      row.set(whole.of(tableau)),
      repeatWhile(
        [move(stage, stride), move(row, CELL_BYTES * (3 + END_STAGE)), body],
        whole.differ(stage.get, whole.of(END_STAGE * stride)),
      ),
    ],
    stage,
    row: row.get,
    // The first stage has no weights of its own, which leaves its row free.
    errorRow: whole.of(tableau),
    left: cellAt(row.get).get,
    weigh: (address, firsts, components, use) =>
      range(Math.ceil(components.length / SIDE_BY_SIDE)).map((block, _, { length }) => {
        const some = components.slice((block * components.length) / length, ((block + 1) * components.length) / length);
        const term = [
          weight.set(cellAt(entry.get, 3).get),
          some.map((i, at) => sums[at].set(add(sums[at].get, mul(firsts[i].past(earlier.get).get, weight.get)))),
          move(entry, CELL_BYTES),
          move(earlier, stride),
        ];
        return [
          entry.set(address),
          earlier.set(whole.at(address, 1)),
          weight.set(cellAt(address, 2).get),
          some.map((i, at) => sums[at].set(mul(firsts[i].get, weight.get))),
          repeatWhile(term, whole.differ(earlier.get, stage.get)),
          some.map((i, at) => use(i, sums[at].get)),
        ];
      }),
  };
}

export interface StepParts {
  step: Slot;
  stepEnd: Slot;
  state: readonly Slot[];
  atol: readonly Slot[];
  rtol: number;
  /** What the model reads. After a step they are its end. */
  time: Slot;
  point: readonly Slot[];
  /** The components that some slope reads. The others, such as totals, are needed only at the end. */
  driving: readonly number[];
  model: Code;
  slopes: readonly Code[];
}

export interface StepCode {
  /** Takes the first slope, at the point. */
  begin: Code;
  stage: Code;
  /** Completes the point after the last stage, and leaves the step's error as a share of the tolerance. */
  finish: Code;
  error: Code;
  /** Where each component's first slope is kept, and its slope at the end of the step. */
  first: readonly Cell[];
  last: readonly Cell[];
}

export function stepCode({ assembler, number, part }: Frame, loop: StageLoop, parts: StepParts): StepCode {
  const { step, stepEnd, state, atol, time, point, driving } = parts;
  const slopes = range(END_STAGE + 1).map(() => state.map(() => assembler.cell()));
  const [first, all] = [slopes[0], range(state.length)];
  const isDriving = new Set(driving);
  const advance = (i: number, sum: Code): Code => point[i].set(add(state[i].get, mul(sum, step.get)));
  const evaluate = [parts.model, part(first.map((cell, i) => cell.past(loop.stage.get).set(parts.slopes[i])))];

  const [fifth, third, scale, share, error] = range(5).map(() => assembler.local());
  const squared = (total: Slot, value: Code): Code => [
    share.set(mul(value, scale.get)),
    total.set(add(total.get, mul(share.get, share.get))),
  ];
  // The solution of order 3 has only three weights, so its error is cheaper to get from the step than from a row.
  const thirdOrder = STAGES[END_STAGE].map((weight, j) => weight - ERROR_3[j]);
  const roughSlope = (i: number): Code =>
    thirdOrder
      .flatMap((weight, j) => (weight === 0 ? [] : [mul(number(weight), slopes[j][i].get)]))
      .reduce((a, b) => add(a, b));
  const measure = (i: number, sum: Code): Code => [
    scale.set(div(number(1), add(atol[i].get, mul(number(parts.rtol), greater(abs(point[i].get), abs(state[i].get)))))),
    squared(fifth, mul(sum, step.get)),
    squared(third, sub(sub(point[i].get, state[i].get), mul(roughSlope(i), step.get))),
  ];

  return {
    begin: [loop.stage.set(whole.of(0)), evaluate],
    // Counted back from the end, so that the last slope is to the bit what `begin` would give there.
    stage: [
      time.set(sub(stepEnd.get, mul(loop.left, step.get))),
      loop.weigh(loop.row, first, driving, advance),
      evaluate,
    ],
    finish: [
      loop.weigh(
        loop.row,
        first,
        all.filter((i) => !isDriving.has(i)),
        advance,
      ),
      [fifth, third].map((total) => total.set(number(1e-100))),
      loop.weigh(loop.errorRow, first, all, measure),
      error.set(div(fifth.get, sqrt(mul(number(state.length), add(fifth.get, mul(number(0.01), third.get)))))),
    ],
    error: error.get,
    first,
    last: slopes[END_STAGE],
  };
}
