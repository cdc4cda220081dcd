import { isOperation, type Node, schedule } from "../../language/graph/graph";
import { printLeaf, printOperation } from "../../language/graph/javascript";
import { type Gauge, isLatePoint, isTimed } from "../network/ledger";
import { NEXT_WORD, WAITING, WIDTHS, WORD, waiting } from "../random/stream";
import { MOST_WASTED, type Stretch } from "./exact";
import type { Forcing } from "./forcing";
import type { Plant } from "./run";

/** Past this many statements V8 no longer optimises the loop. */
const MOST_STATEMENTS = 1500;
/**
 * The locals are stored and loaded again after this many events. Where V8 replaces a loop that is already running, it
 * keeps them boxed until then, at a third of the speed.
 */
const BURST = 256;

/**
 * The event loop as one function for this model, with its state, its generator and its gauges in locals. It draws just
 * as the `general` one does, and leaves to that whatever is amiss. The source holds only operators, numbers and
 * numbered slots.
 *
 * Nothing for a model that is large, or where a gauge or a trigger reads the time or Rt.
 */
export function generatedStretch(plant: Plant, general: Stretch, forcing?: Forcing): Stretch | undefined {
  const { program, channels, ledger, heededRates, heededDue } = plant;
  const gauges = ledger.gauges.filter(({ kind, node }) => kind !== "point" && node !== program.graph.zero);
  const watched = [heededDue, ...gauges.map(({ node }) => node)];
  const [before, atEvent] = [
    [...watched, ...(forcing ? [forcing.ceiling] : heededRates)],
    [...heededRates, ...ledger.gauges.flatMap(({ weights }) => [...weights.values()])],
  ];
  const nodes = schedule([...before, ...atEvent]).filter(({ op }) => op !== "constant");
  if (channels.length === 0 || nodes.length + 4 * channels.length > MOST_STATEMENTS) return undefined;
  if (watched.some(isTimed) || plant.readsRt(nodes) || ledger.measures.some(isLatePoint)) return undefined;

  const moving = new Set(nodes.filter(({ op }) => op === "state" || op === "time"));
  for (const node of nodes) if (node.args.some((arg) => moving.has(arg))) moving.add(node);
  const isEarly = new Set(schedule(before));
  const definitions = (wanted: (node: Node) => boolean): string => nodes.filter(wanted).map(define).join("\n");
  const inLoop = (early: boolean): string =>
    definitions((node) => moving.has(node) && isOperation(node) && isEarly.has(node) === early);

  const kept = [
    ...program.dynamics.states.map((_, position) => [`x${position}`, `a0[${position}]`]),
    ...ledger.gauges.flatMap(({ cell }) => [cell, cell + 1]).map((cell) => [`c${cell}`, `cells[${cell}]`]),
    ...[0, 1, 2, 3].map((word) => [`s${word}`, `stream[${word}]`]),
  ];
  const rates = heededRates.map(read);
  const sums = rates.map((_, index) => `sum${index}`);
  const total = forcing ? read(forcing.ceiling) : sums[sums.length - 1];
  const addUp = `${rates.map((rate, index) => `const ${sums[index]} = ${index > 0 ? `${sums[index - 1]} + ` : ""}${rate};`).join("\n")}
if (!(${sums.at(-1)} < Infinity) || ${rates.map((rate) => `${rate} < 0`).join(" || ")}) break;`;
  // With ceilings the mark may pass every sum, and then falls on the table's last row, in which nothing happens.
  const passed = (forcing ? sums : sums.slice(0, -1)).map((sum) => `+(mark >= ${sum})`);
  const { table, effects } = effectsOf(plant);

  const source = `return function stretch(run, horizon) {
let wasted = 0;
for (;;) {
const { state: a0, parameters: a1, switches: a2, extra: a3, heeded: a4, window: a5, cells, stream } = run;
${definitions((node) => !moving.has(node))}
${kept.map(([local, home]) => `let ${local} = ${home};`).join("\n")}
let t = +run.t, wait = +run.wait, budget = run.budget | 0, word = 0, spare = 0, hasArrived = false;
const stop = +horizon, floor = budget > ${BURST} ? budget - ${BURST} : 0;
wasted |= 0;
while (budget > floor && wasted <= ${MOST_WASTED}) {
${inLoop(true)}
if (${read(heededDue)} !== 0) break;
${forcing ? `if (!(${total} < Infinity)) break;` : addUp}
budget = (budget - 1) | 0;
const next = t + wait / ${total};
hasArrived = !(next < stop && ${total} > 0);
const end = hasArrived ? stop : next;
${gauges.map(holding).join("\n")}
const left = wait - ${total} * (end - t);
wait = hasArrived && left > 0 ? left : 0;
t = end;
if (hasArrived) break;
${inLoop(false)}
${forcing ? addUp : ""}
${NEXT_WORD}
const mark = (word + ${WORD / 2 + 0.5}) * ${1 / WORD} * ${total};
${WAITING}
const channel = ${passed.join(" + ") || 0};
${effects.join("\n")}
${forcing ? `wasted = (wasted + 2 * (channel === ${channels.length}) - 1) | 0;` : ""}
}
${kept.map(([local, home]) => `${home} = ${local};`).join("\n")}
run.t = t; run.wait = wait; run.budget = budget;
if (hasArrived) return "arrived";
if (wasted > ${MOST_WASTED}) return "loose";
if (budget > floor || budget <= 0) return general(run, horizon);
}
};`;
  return new Function("general", "waiting", "widths", "table", source)(general, waiting, WIDTHS, table);
}

function read(node: Node): string {
  if (node.op === "constant" || node.op === "time") return printLeaf(node);
  return node.op === "state" ? `x${node.value}` : `v${node.id}`;
}

function define(node: Node): string {
  return `const ${read(node)} = ${isOperation(node) ? printOperation(node.op, node.args.map(read)) : printLeaf(node)};`;
}

/** As a `Keeper` holds the state from `t` to `end`. */
function holding({ kind, cell, node }: Gauge): string {
  const [value, first, second] = [read(node), `c${cell}`, `c${cell + 1}`];
  if (kind === "total") return `${first} += ${value} * (end - t);`;
  if (kind === "peak") return `if (${value} > ${first}) { ${first} = ${value}; ${second} = t; }`;
  return `if (${value} > 0 || ${value} < 0) { if (t < ${first}) ${first} = t; ${second} += end - t; }`;
}

/**
 * What the event of the `channel` adds to each local. It is looked up in a table, because a branch on chance is
 * mispredicted half of the time, and that would cost more than all the rest.
 */
function effectsOf({ channels, ledger }: Plant): { table: Float64Array; effects: string[] } {
  const rows = channels.length + 1;
  const columns = new Map<string, number[]>();
  const add = (local: string, channel: number, amount: number): void => {
    const column = columns.get(local) ?? new Array<number>(rows).fill(0);
    columns.set(local, column.with(channel, column[channel] + amount));
  };
  for (const [channel, { changes }] of channels.entries())
    for (const [position, amount] of changes) add(`x${position}`, channel, amount);
  const weighed: string[] = [];
  for (const { cell, weights } of ledger.gauges) {
    for (const [channel, weight] of weights) {
      if (weight.op === "constant") add(`c${cell}`, channel, weight.value);
      else weighed.push(`if (channel === ${channel}) c${cell} += ${read(weight)};`);
    }
  }
  const looked = [...columns.keys()].map((local, index) => `${local} += table[channel + ${index * rows}];`);
  return { table: Float64Array.from([...columns.values()].flat()), effects: [...looked, ...weighed] };
}
