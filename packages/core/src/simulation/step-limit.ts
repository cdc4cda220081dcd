import { rateOf } from "../language/graph/derivative";
import { Depends, fold, type Graph, isJump, type Node, schedule } from "../language/graph/graph";
import type { Program } from "./program";

/** Error control sees only what the stages of a step touch, so steps are kept short enough to touch a brief spell too. */
export interface StepLimit {
  /** Whether a rate jumps with the state. */
  jumps: boolean;
  /** It reads parameters alone. */
  longestStep: Node;
  /** What `longestStep` is never below. */
  least: number;
}

/** Steps for each day that a factor of `t` calls for: a polynomial can turn about as often as it has factors. */
const STEPS_FOR_RAMP = 1 / 8;
/** A wave gets a dozen steps in each period. */
const STEPS_FOR_RADIAN = 2;

/** A day where a rate jumps with the state, or something varies with time in a way that could hide a pulse. */
export function stepLimitOf({ graph, dynamics, subjects, protocol, events }: Program): StepLimit {
  const jumps = schedule(dynamics.slopes).some((node) => isJump(node) && node.depends & Depends.state);
  const measured = [...subjects.values()].map(({ series }) => series);
  const timed = [...dynamics.rates, ...measured, ...(events ? [events.due] : [])].filter(
    (node) => node.depends & Depends.time,
  );
  if (!jumps && timed.length === 0) return { jumps, longestStep: graph.constant(Infinity), least: Infinity };

  const least = Math.max(1, protocol.days / 20_000);
  const day = graph.constant(least);
  const known = new Map<Node, Node>();
  const densities = graph.withoutSwitches(() =>
    timed.map((output) => fold(output, known, (node, args) => stepsPerDay(graph, node, args))),
  );
  const step = graph.apply(
    "divide",
    graph.one,
    densities.reduce((a, b) => graph.apply("max", a, b), graph.zero),
  );
  return { jumps, least, longestStep: jumps ? day : graph.apply("select", graph.apply("less", day, step), step, day) };
}

/** Sums and products of ramps, waves and exponentials hold no surprise on a scale finer than their own. */
function stepsPerDay(graph: Graph, node: Node, [a, b, c]: readonly Node[]): Node {
  const op = graph.apply.bind(graph);
  const unknown = graph.constant(Infinity);
  if (!(node.depends & Depends.time)) return graph.zero;
  switch (node.op) {
    case "time":
      return graph.constant(STEPS_FOR_RAMP);
    case "negate":
      return a;
    case "add":
    case "subtract":
      return op("max", a, b);
    case "multiply":
    case "scale":
      return op("add", a, b);
    case "divide":
      return b === graph.zero ? a : unknown;
    case "select":
      return a === graph.zero ? op("max", b, c) : unknown;
    case "sin":
    case "cos":
    case "exp": {
      const [speed] = rateOf(graph, node.args, []);
      const isSteady = ((node.depends & Depends.state) | (speed.depends & ~Depends.parameter)) === 0;
      return isSteady ? op("multiply", graph.constant(STEPS_FOR_RADIAN), op("abs", speed)) : unknown;
    }
    default:
      return unknown;
  }
}
