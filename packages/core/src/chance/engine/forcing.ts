import { Depends, type Node, schedule } from "../../language/graph/graph";
import { type Bounds, enclosure } from "../network/enclosure";
import { isTimed } from "../network/ledger";
import type { Plant, Probe, Run } from "./run";

/** Bounds on rates that move with the time, over a window in which the state stands still. */
export interface Forcing {
  open(run: Run, from: number, to: number): void;
  /** The most that the heeded channels' rates can add up to. */
  ceiling: Node;
  /** For every channel in turn, the least and the most. */
  ranges: Probe;
}

/** Nothing if no rate reads the time. What reads the time alone, such as a season, is bounded once for each window. */
export function forcingOf({ program: { graph }, channels, heededRates, probeOf }: Plant): Forcing | undefined {
  if (!heededRates.some(isTimed)) return undefined;
  const isOnState = ({ depends }: Node): boolean => (depends & Depends.state) !== 0;
  const read = schedule(heededRates).flatMap((node) => (isOnState(node) ? node.args : []));
  const forces = [...new Set(read)].filter((node) => isTimed(node) && !isOnState(node));
  const pairAt = (index: number): Bounds => [
    graph.input("secondDirection", 2 * index),
    graph.input("secondDirection", 2 * index + 1),
  ];
  const bound = probeOf(enclosure(graph, forces, new Map([[graph.time, pairAt(0)]])).flat());
  const given = new Map(forces.map((node, index) => [node, pairAt(index + 1)]));
  const window = new Float64Array(2 * (forces.length + 1));
  return {
    open(run, from, to) {
      window[0] = from;
      window[1] = to;
      run.window = window;
      window.set(bound(run, from), 2);
    },
    ceiling: graph.sum(enclosure(graph, heededRates, given).map(([, high]) => graph.apply("max", high, graph.zero))),
    ranges: probeOf(
      enclosure(
        graph,
        channels.map(({ rate }) => rate),
        given,
      ).flat(),
    ),
  };
}
