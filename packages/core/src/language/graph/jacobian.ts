import type { SparseMatrix } from "../linear/sparse";
import type { Node } from "./graph";
import { play, type Tape } from "./tape";

/**
 * The exact derivatives of some outputs by some inputs: a row for each of the `rows`, and a column for each of `by`. It
 * takes the time and the vectors of a compiled function.
 */
export type Differentiate = (
  rows: readonly number[],
  by: readonly Node[],
  time: number,
  ...vectors: (Float64Array | undefined)[]
) => SparseMatrix;

/**
 * Carries every value's gradient down a tape at once, without its zeros. That costs about as much as the entries that
 * it finds, where a pass for each column costs the whole model each time. The rules are those of `derivative`.
 */
export function differentiator(tape: Tape): Differentiate {
  const { values, ops, starts, operands } = tape;
  // The gradients lie one after another, each from its slot's place to the next one's.
  const places = new Int32Array(ops.length + 1);
  const seeds = new Int32Array(ops.length);
  let [columns, slopes] = [new Int32Array(256), new Float64Array(256)];
  // The gradient in hand: its entries by column, and the columns that have one.
  let [sums, touched, isTouched] = [new Float64Array(), new Int32Array(), new Uint8Array()];
  let count = 0;

  const touch = (column: number): void => {
    if (isTouched[column]) return;
    isTouched[column] = 1;
    touched[count++] = column;
  };
  const add = (slot: number, factor: number): void => {
    for (let k = places[slot], end = places[slot + 1]; k < end; k++) {
      touch(columns[k]);
      sums[columns[k]] += slopes[k] * factor;
    }
  };
  const keep = (slot: number, factor: number): void => {
    let place = places[slot];
    if (place + count > columns.length) {
      const [earlierColumns, earlierSlopes] = [columns, slopes];
      [columns, slopes] = [new Int32Array(2 * (place + count)), new Float64Array(2 * (place + count))];
      columns.set(earlierColumns);
      slopes.set(earlierSlopes);
    }
    for (let k = 0; k < count; k++) {
      const column = touched[k];
      if (sums[column] !== 0) {
        columns[place] = column;
        slopes[place++] = sums[column] * factor;
      }
      sums[column] = isTouched[column] = 0;
    }
    count = 0;
    places[slot + 1] = place;
  };
  /** At a tie, `min` and `max` take the slope ahead in each column. */
  const addAhead = (a: number, b: number, choose: (a: number, b: number) => number): void => {
    add(a, 1);
    const ofB = new Map<number, number>();
    for (let k = places[b]; k < places[b + 1]; k++) {
      touch(columns[k]);
      ofB.set(columns[k], slopes[k]);
    }
    for (let k = 0; k < count; k++) sums[touched[k]] = choose(sums[touched[k]], ofB.get(touched[k]) ?? 0);
  };

  const chain = (slot: number, op: NonNullable<Tape["ops"][number]>): void => {
    const start = starts[slot];
    const end = starts[slot + 1];
    const first = operands[start];
    const last = operands[end - 1];
    const a = values[first];
    const b = values[last];
    if (op === "products" || op === "scale") {
      for (let k = start; k < end; k += 2) {
        add(operands[k], values[operands[k + 1]]);
        add(operands[k + 1], values[operands[k]]);
      }
    } else if (op === "divide") {
      add(first, 1);
      add(last, -values[slot]);
    } else if (op === "power") {
      add(first, b === 0 ? 0 : b * a ** (b - 1));
      add(last, values[slot] === 0 ? 0 : values[slot] * Math.log(a));
    } else if (op === "select") add(a !== 0 ? operands[start + 1] : last, 1);
    else if (op === "min" || op === "max") {
      if (a < b || b < a) add(a < b === (op === "min") ? first : last, 1);
      else addAhead(first, last, Math[op]);
    } else if (SLOPES[op]) add(first, SLOPES[op](a, values[slot]));
    keep(slot, op === "divide" ? 1 / b : 1);
  };

  return (rows, by, time, ...vectors) => {
    play(tape, time, vectors);
    if (sums.length < by.length)
      [sums, touched, isTouched] = [new Float64Array(by.length), new Int32Array(by.length), new Uint8Array(by.length)];
    seeds.fill(-1);
    for (let column = 0; column < by.length; column++) seeds[tape.slotOf(by[column])] = column;
    for (let slot = 0; slot < ops.length; slot++) {
      const op = ops[slot];
      if (op !== undefined) chain(slot, op);
      else {
        if (seeds[slot] >= 0) {
          touch(seeds[slot]);
          sums[seeds[slot]] = 1;
        }
        keep(slot, 1);
      }
    }
    return rows.map((output) => {
      const slot = tape.outputs[output];
      const row: { at: number[]; values: number[] } = { at: [], values: [] };
      for (let k = places[slot]; k < places[slot + 1]; k++) {
        if (slopes[k] === 0) continue;
        row.at.push(columns[k]);
        row.values.push(slopes[k]);
      }
      return row;
    });
  };
}

/** For each function of one argument, from that and its own value. Comparisons and `floor` have none. */
const SLOPES: Partial<Record<string, (a: number, value: number) => number>> = {
  abs: (a) => (a < 0 ? -1 : 1),
  exp: (_, value) => value,
  log: (a) => 1 / a,
  log10: (a) => 1 / (a * Math.LN10),
  sqrt: (_, value) => 1 / (value + value),
  sin: Math.cos,
  cos: (a) => -Math.sin(a),
  atan: (a) => 1 / (1 + a * a),
  tanh: (_, value) => 1 - value * value,
};
