import { lazy } from "@wabah/base";
import { type Graph, type Node, schedule } from "../../language/graph/graph";
import { compile } from "../../language/graph/javascript";
import type { Program } from "../../simulation/program";
import { rtInput } from "../../simulation/reader";
import type { Ledger } from "../network/ledger";
import type { Network } from "../network/network";
import type { Stream } from "../random/stream";
import { rtReader } from "./rt";

/** One run as it goes. It is used again for the next. */
export interface Run {
  t: number;
  /** The next event comes when the rates have added up to this. So a pause for an output point draws nothing. */
  wait: number;
  /** Events that it may still spend. */
  budget: number;
  readonly stream: Stream;
  readonly cells: Float64Array;
  // The graph's vectors, in their order.
  readonly state: Float64Array;
  readonly parameters: Float64Array;
  switches: Float64Array;
  readonly extra: Float64Array;
  /** For each channel, whether its events are followed one by one. Then whether triggers are heeded. */
  readonly heeded: Float64Array;
  /** A span of time, and then bounds over it on whatever moves with the time alone. */
  window: Float64Array;
}

/** Moves a run on to a day, or returns true at the earlier moment at which a trigger is due or its budget spent. */
export type Advance = (run: Run, stop: number) => boolean;

/** Some quantities of a run's state, at a time. The array is reused. */
export type Probe = (run: Run, t: number) => Float64Array;

/** What the parts of the engine are made from. */
export interface Plant extends Network {
  ledger: Ledger;
  probeOf(nodes: readonly Node[]): Probe;
  readsRt(nodes: readonly Node[]): boolean;
  /** Each channel's rate and the program's `due`, or 0 for what is not heeded. */
  heededRates: readonly Node[];
  heededDue: Node;
}

export function ifHeeded(graph: Graph, node: Node, index: number): Node {
  return graph.apply("select", graph.input("direction", index), node, graph.zero);
}

export function plantOf(network: Network, ledger: Ledger): Plant {
  const { program, channels } = network;
  const { graph, events } = program;
  const readsRt = (nodes: readonly Node[]): boolean => schedule(nodes).includes(rtInput(graph));
  return {
    ...network,
    ledger,
    readsRt,
    probeOf: probeMaker(program, readsRt),
    heededRates: channels.map(({ rate }, index) => ifHeeded(graph, rate, index)),
    heededDue: ifHeeded(graph, events?.due ?? graph.zero, channels.length),
  };
}

export function emptyRun({ program: { protocol }, channels, ledger }: Plant): Run {
  return {
    t: Number.NaN,
    wait: Number.NaN,
    budget: 0,
    stream: new Int32Array(4),
    cells: new Float64Array(2 * ledger.gauges.length),
    state: new Float64Array(protocol.model.compartments.length),
    parameters: new Float64Array(protocol.model.parameters.length),
    switches: new Float64Array(0),
    extra: new Float64Array(ledger.slots),
    heeded: new Float64Array(channels.length + 1),
    window: new Float64Array(2),
  };
}

/** Nothing is compiled until it is read. */
function probeMaker(program: Program, readsRt: Plant["readsRt"]): Plant["probeOf"] {
  const rtAt = lazy(() => rtReader(program));
  return (nodes) => {
    const [out, needsRt] = [new Float64Array(nodes.length), readsRt(nodes)];
    let compiled: ReturnType<typeof compile> | undefined;
    return (run, t) => {
      if (needsRt) run.extra[0] = rtAt()(run, t);
      compiled ??= compile(nodes);
      compiled(out, t, run.state, run.parameters, run.switches, run.extra, run.heeded, run.window);
      return out;
    };
  };
}
