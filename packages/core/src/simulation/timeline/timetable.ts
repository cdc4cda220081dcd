import { range } from "@wabah/base";
import { namesIn } from "../../language/expression/tree";
import type { Graph, Node } from "../../language/graph/graph";
import type { Shape } from "./shapes";
import { cursorOn, type Timeline } from "./timeline";
import type { Composition } from "./track";

/**
 * Room in the graph for one live effect at a time. It turns `x` into `scale (x + share (f(x) - x)) + shift`, where the
 * share is a straight line in time, and `f(x) - x` is `gain x + offset` plus whichever of its shapes is turned on.
 */
interface Register {
  /** The place among the switches of its share, the share's growth, its gain, offset, scale and shift. */
  at: number;
  /** For each shape that is no affine map, whether it is on. Its parts follow. */
  shapes: Map<Shape, number>;
}

/** The places of one parameter: its start, the day from which its lines are measured, and then its registers. */
export interface Bank {
  first: number;
  end: number;
  registers: Register[];
}

/**
 * The parameters as a graph that has room only for the changes that are live together. The numbers that say which
 * those are come in as switches, so a step costs the same however many changes came before it or will follow.
 */
export function timetabledParameters(graph: Graph, timeline: Timeline, base: readonly Node[]): Node[] {
  const banks = banksFor(timeline);
  const read = timeline.effects.flat().flatMap(({ parts }) => parts.flatMap((part) => [...namesIn(part)]));
  const switches = graph.timetabled({
    size: Math.max(...[...banks.values()].map(({ end }) => end)),
    reads: [...new Set([...banks.keys(), ...read.map((name) => timeline.positions.get(name) as number)])],
    open(parameters, values) {
      const cursor = cursorOn(timeline, parameters);
      const stale = new Set(banks.keys());
      const touch = (position: number): unknown => stale.add(position);
      return (day) => {
        const until = cursor.advance(day, touch);
        for (const position of stale)
          fillBank(values, banks.get(position) as Bank, cursor.compositionOf(position), day);
        stale.clear();
        return until;
      };
    },
  });
  return base.map((node, position) => {
    const bank = banks.get(position);
    return bank ? bankedParameter(graph, switches, bank) : node;
  });
}

/** Registers are counted from the last effect back, because one that turns out to hide the earlier ones leaves that count as it was. */
function banksFor(timeline: Timeline): Map<number, Bank> {
  const cursor = cursorOn(timeline);
  const needs = timeline.effects.map((): Set<Shape>[] => []);
  for (let day = 0; day < Infinity; ) {
    const touched = new Set<number>();
    day = cursor.advance(day, (position) => touched.add(position));
    for (const position of touched) {
      for (const [index, { shape }] of cursor.compositionOf(position).live.reverse().entries()) {
        needs[position][index] ??= new Set();
        if (!shape.isAffine) needs[position][index].add(shape);
      }
    }
  }

  const changed = range(needs.length).filter((position) => timeline.effects[position].length > 0);
  return banksOf(new Map(changed.map((position) => [position, needs[position]])));
}

/** `needs` has, for each changed parameter, the shapes that each of its registers must be able to take. */
export function banksOf(needs: ReadonlyMap<number, readonly ReadonlySet<Shape>[]>): Map<number, Bank> {
  let size = 0;
  const place = (count: number): number => {
    size += count;
    return size - count;
  };
  return new Map(
    [...needs].map(([position, own]) => {
      const first = place(2);
      const registers = own.map((shapes) => ({
        at: place(6),
        shapes: new Map([...shapes].map((shape) => [shape, place(1 + shape.arity)])),
      }));
      return [position, { first, end: size, registers }];
    }),
  );
}

export function bankedParameter(graph: Graph, switches: readonly Node[], { first, registers }: Bank): Node {
  const op = graph.apply.bind(graph);
  const elapsed = op("subtract", graph.time, switches[first + 1]);
  return registers.reduceRight((before, { at, shapes }) => {
    const [opening, growth, gain, offset, scale, shift] = switches.slice(at, at + 6);
    const shaped = [...shapes].map(([shape, on]) => {
      // A shape that is off reads constants, so that no condition in it is followed.
      const [from, time] = [before, graph.time].map((node) => op("select", switches[on], node, graph.zero));
      return op("scale", switches[on], shape.build(graph, from, time, switches.slice(on + 1, on + 1 + shape.arity)));
    });
    const rise = graph.sum([op("multiply", gain, before), offset, ...shaped]);
    const share = op("add", opening, op("multiply", growth, elapsed));
    const blended = op("add", before, op("multiply", share, rise));
    // A settled shape is taken as it is. Rounding would make a cap waver, and a later condition on it flip without end.
    const isSettledShape = op("select", growth, graph.zero, graph.sum([...shapes.values()].map((on) => switches[on])));
    return op("add", op("multiply", scale, op("select", isSettledShape, graph.sum(shaped), blended)), shift);
  }, switches[first]);
}

export function fillBank(
  values: Float64Array,
  { first, end, registers }: Bank,
  { start, live }: Composition,
  day: number,
): void {
  values.fill(0, first, end);
  values[first] = start;
  values[first + 1] = day;
  for (const [index, { at, shapes }] of registers.entries()) {
    values[at + 4] = 1;
    if (index >= live.length) continue;
    const { shape, change, parts, isRamping, scale, shift } = live[live.length - 1 - index];
    const on = shapes.get(shape);
    const affine = on === undefined ? shape.at(0, 0, parts) : undefined;
    values[at] = isRamping ? (day - change.day) / change.over : 1;
    values[at + 1] = isRamping ? 1 / change.over : 0;
    values[at + 2] = (affine?.[1] ?? 0) - 1;
    values[at + 3] = affine?.[0] ?? 0;
    values[at + 4] = scale;
    values[at + 5] = shift;
    if (on === undefined) continue;
    values[on] = 1;
    values.set(parts, on + 1);
  }
}
