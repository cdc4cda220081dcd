import { range } from "@wabah/base";
import { Assembler, CELL_BYTES, type Code, type Slot } from "../../batch/wasm";
import { isOperation, type Node, schedule } from "../../language/graph/graph";
import type { Channel } from "../network/channel";
import type { Gauge } from "../network/ledger";
import { drawsIn } from "./draws";
import { DOUBLE_TYPE, double, leaveWhen, loop, scalarOperation, scalarTest, WORD_TYPE, when, word } from "./scalar";

export interface LoopTask {
  size: number;
  channels: readonly Channel[];
  rates: readonly Node[];
  /** Where the rates move with the time, what they cannot exceed in all. */
  ceiling?: Node;
  due: Node;
  /** All that have cells, and those of them that follow the state. Neither these nor `due` may read the time. */
  gauges: readonly Gauge[];
  held: readonly Gauge[];
  mostWasted: number;
}

/** Why the loop returned. It leaves to its caller a due trigger, a faulty rate and a spent budget, as `amiss`. */
export const Ending = { amiss: 0, arrived: 1, loose: 2, missed: 3 } as const;

/** Places among its `doubles` and its `words`. Each list of doubles begins there, and has one in every two places. */
export const Doubles = { t: 0, wait: 2, stop: 4, state: 6 } as const;
export const Words = { budget: 4, wasted: 5, ending: 6, latest: 7 } as const;

export interface Loop {
  run(): void;
  /** After the state come the gauges' cells, and then the values of the `given`. */
  doubles: Float64Array;
  /** The first four are the stream's. */
  words: Int32Array;
  /** What it reads that holds still. */
  given: readonly Node[];
}

export function outputsOf({ rates, ceiling, due, gauges, held }: LoopTask): Node[] {
  const weights = gauges.flatMap((gauge) => [...gauge.weights.values()]);
  return [due, ...held.map(({ node }) => node), ...(ceiling ? [ceiling] : []), ...rates, ...weights];
}

/** The direct method for one model as WebAssembly, with its state, its generator and its gauges in locals. */
export function buildLoop(task: LoopTask): Loop {
  const { size, rates, ceiling, due, gauges, held, mostWasted } = task;
  const outputs = outputsOf(task);
  const nodes = schedule(outputs);
  const moving = new Set(nodes.filter(({ op }) => op === "state" || op === "time"));
  for (const node of nodes) if (node.args.some((arg) => moving.has(arg))) moving.add(node);
  const given = [...new Set([...outputs, ...[...moving].flatMap(({ args }) => args)])].filter(
    (node) => !moving.has(node) && node.op !== "constant",
  );

  const assembler = new Assembler();
  const locals = (count: number, type = DOUBLE_TYPE): Slot[] => range(count).map(() => assembler.local(type));
  const [[t, wait, stop], state, cells, fixed] = [3, size, 2 * gauges.length, given.length].map((count) =>
    locals(count),
  );
  const [budget, wasted, ending, row] = locals(4, WORD_TYPE);
  const [[next, end, share, mark], sums] = [locals(4), locals(rates.length)];
  const draws = drawsIn(assembler);
  const [doubles, words] = [
    [t, wait, stop, ...state, ...cells, ...fixed],
    [...draws.words, budget, wasted, ending, draws.latest],
  ];
  const [doublesAt, wordsAt] = [doubles.length, 2].map((count) => assembler.table(range(count).fill(0)));
  const homes = [
    ...doubles.map((local, at) => [local, double.at(word.of(doublesAt + CELL_BYTES * at))]),
    ...words.map((local, at) => [local, word.at(word.of(wordsAt + 4 * at))]),
  ];

  const values = new Map<Node, Slot>(given.map((node, at) => [node, fixed[at]]));
  for (const node of moving)
    values.set(node, node.op === "time" ? t : node.op === "state" ? state[node.value] : locals(1)[0]);
  const read = (node: Node): Code => values.get(node)?.get ?? double.of(node.value);
  const holds = (node: Node): Code =>
    (moving.has(node) && scalarTest(node.op, node.args.map(read))) || double.ne(read(node), double.of(0));
  const isEarly = new Set(schedule([due, ...held.map(({ node }) => node), ...(ceiling ? [ceiling] : rates)]));
  const compute = (early: boolean): Code =>
    nodes.flatMap((node) =>
      isOperation(node) && moving.has(node) && isEarly.has(node) === early
        ? [(values.get(node) as Slot).set(scalarOperation(node.op, node.args.map(read), holds(node.args[0])))]
        : [],
    );

  const last = sums[sums.length - 1].get;
  const total = ceiling ? read(ceiling) : last;
  const unlessFinite = (value: Code): Code => leaveWhen(word.not(double.lt(value, double.of(Infinity))));
  const addUp = [
    rates.map((rate, at) => sums[at].set(at > 0 ? double.add(sums[at - 1].get, read(rate)) : read(rate))),
    rates.map((rate) => leaveWhen(double.lt(read(rate), double.of(0)))),
    unlessFinite(last),
  ];
  // With a ceiling the mark may pass every sum, and then falls on the last row, in which nothing happens.
  const bounds = [...(ceiling ? sums : sums.slice(0, -1)).map((sum) => sum.get), total];
  const rowAmong = (limits: readonly Code[]): Code => {
    const passed = limits.slice(0, -1).map((limit) => double.ge(mark.get, limit));
    const count = passed.reduce((others, one) => word.add(others, one), word.of(0));
    return [
      mark.set(double.multiply(share.get, limits[limits.length - 1])),
      word.left(count, word.of(Math.log2(CELL_BYTES))),
    ];
  };
  // Each event waits for the rates that the one before has changed. Those of the event before nearly always pick the
  // same channel, so the processor goes ahead with that, and turns back if the true ones differ.
  const earlier = locals(bounds.length);
  const choose = [
    row.set(rowAmong(earlier.map((limit) => limit.get))),
    when(word.xor(row.get, rowAmong(bounds)), row.set(rowAmong(bounds))),
    earlier.map((limit, at) => limit.set(bounds[at])),
  ];
  const endAs = (why: keyof typeof Ending): Code => ending.set(word.of(Ending[why]));
  const span = double.subtract(end.get, t.get);
  const hold = held.map(({ kind, cell, node }) => holding(kind, read(node), cells[cell], cells[cell + 1], t.get, span));
  const idle = word.eq(row.get, word.of(CELL_BYTES * rates.length));

  const body = loop(
    ceiling ? leaveWhen(word.gt(wasted.get, word.of(mostWasted)), endAs("loose")) : [],
    leaveWhen(word.gt(word.of(1), budget.get)),
    compute(true),
    leaveWhen(holds(due)),
    ceiling ? unlessFinite(total) : addUp,
    budget.set(word.subtract(budget.get, word.of(1))),
    next.set(double.add(t.get, double.divide(wait.get, double.abs(total)))),
    leaveWhen(
      word.not(double.lt(next.get, stop.get)),
      [end.set(stop.get), hold],
      wait.set(double.max(double.of(0), double.subtract(wait.get, double.multiply(total, span)))),
      [t.set(stop.get), endAs("arrived")],
    ),
    [end.set(next.get), hold, t.set(next.get), wait.set(double.of(0))],
    compute(false),
    ceiling ? addUp : [],
    share.set(draws.uniform),
    wait.set(draws.waiting),
    choose,
    effectsOf(assembler, task, { row: row.get, state, cells, read }),
    ceiling ? wasted.set(word.subtract(word.add(wasted.get, word.left(idle, word.of(1))), word.of(1))) : [],
    leaveWhen(draws.misses(wait.get), endAs("missed")),
  );
  const { run, memory } = assembler.instantiate([
    homes.map(([local, home]) => local.set(home.get)),
    endAs("amiss"),
    body,
    homes.map(([local, home]) => (fixed.includes(local) ? [] : home.set(local.get))),
  ]);
  return {
    run,
    doubles: memory.subarray(doublesAt / 8),
    words: new Int32Array(memory.buffer, wordsAt, words.length),
    given,
  };
}

/** As a `Keeper` holds the state for a span from `t`. */
function holding(kind: Gauge["kind"], value: Code, first: Slot, second: Slot, t: Code, span: Code): Code {
  if (kind === "total") return first.set(double.add(first.get, double.multiply(value, span)));
  if (kind === "peak") return when(double.gt(value, first.get), first.set(value), second.set(t));
  return when(
    double.gt(double.abs(value), double.of(0)),
    when(double.lt(t, first.get), first.set(t)),
    second.set(double.add(second.get, span)),
  );
}

/**
 * What an event adds to each local. It is looked up in its channel's `row` of a table, because a branch on chance is
 * mispredicted half of the time, and that would cost more than all the rest.
 */
function effectsOf(
  assembler: Assembler,
  { channels, gauges }: LoopTask,
  { row, state, cells, read }: { row: Code; state: readonly Slot[]; cells: readonly Slot[]; read(node: Node): Code },
): Code {
  const columns = new Map<Slot, number[]>();
  const enter = (local: Slot, channel: number, amount: number): void => {
    const column = columns.get(local) ?? new Array<number>(channels.length + 1).fill(0);
    column[channel] += amount;
    columns.set(local, column);
  };
  const add = (local: Slot, amount: Code): Code => local.set(double.add(local.get, amount));
  for (const [channel, { changes }] of channels.entries())
    for (const [position, amount] of changes) enter(state[position], channel, amount);
  const weighed: Code[] = [];
  for (const { cell, weights } of gauges) {
    for (const [channel, weight] of weights) {
      if (weight.op === "constant") enter(cells[cell], channel, weight.value);
      else weighed.push(when(word.eq(row, word.of(CELL_BYTES * channel)), add(cells[cell], read(weight))));
    }
  }
  const lookUp = (column: number[]): Code => double.at(word.add(row, word.of(assembler.table(column)))).get;
  return [weighed, [...columns].map(([local, column]) => add(local, lookUp(column)))];
}
