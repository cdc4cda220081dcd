import type { Primitive } from "../../language/expression/primitives";
import { fold, type Graph, isOperation, type Node } from "../../language/graph/graph";

/** Nodes between whose values another's must lie. They are one node where it is known exactly. */
export type Bounds = readonly [low: Node, high: Node];

/**
 * Interval arithmetic as a graph, so that it can be compiled: bounds on the outputs, from those `given` for some of the
 * nodes that they read. They may be too wide, or NaN, but never too narrow.
 */
export function enclosure(graph: Graph, outputs: readonly Node[], given: ReadonlyMap<Node, Bounds>): Bounds[] {
  const known = new Map(given);
  const enclose = (node: Node, args: Bounds[]): Bounds =>
    isOperation(node) && args.some(([low, high]) => low !== high) ? boundsOf(graph, node.op, args) : [node, node];
  return graph.withoutSwitches(() => outputs.map((output) => fold(output, known, enclose)));
}

function boundsOf(graph: Graph, primitive: Primitive, [a, b, c]: readonly Bounds[]): Bounds {
  const op = graph.apply.bind(graph);
  const { zero, one } = graph;
  const hull = (...nodes: Node[]): Bounds => {
    const [first, ...others] = new Set(nodes);
    const extreme = (pick: Primitive): Node => others.reduce((best, node) => op(pick, best, node), first);
    return [extreme("min"), extreme("max")];
  };
  const corners = (): Node[] => a.flatMap((x) => (b ? b.map((y) => op(primitive, x, y)) : op(primitive, x)));
  const hasZero = ([low, high]: Bounds): Node => op("multiply", op("atMost", low, zero), op("atMost", zero, high));
  const choose = (test: Node, yes: Bounds, no: Bounds): Bounds => [
    op("select", test, yes[0], no[0]),
    op("select", test, yes[1], no[1]),
  ];

  switch (primitive) {
    case "add":
    case "min":
    case "max":
      return [op(primitive, a[0], b[0]), op(primitive, a[1], b[1])];
    case "subtract":
      return [op(primitive, a[0], b[1]), op(primitive, a[1], b[0])];
    case "less":
    case "atMost":
      return [op(primitive, a[1], b[0]), op(primitive, a[0], b[1])];
    case "equal":
      return [
        op("multiply", op("equal", a[0], b[1]), op("equal", a[1], b[0])),
        op("multiply", op("atMost", a[0], b[1]), op("atMost", b[0], a[1])),
      ];
    case "select":
      if (a[0] === a[1]) return choose(a[0], b, c);
      return choose(hasZero(a), choose(op("equal", ...a), c, hull(...b, ...c)), b);
    case "divide":
      if (b[0] === b[1]) return hull(...corners());
      return choose(hasZero(b), [graph.constant(-Infinity), graph.constant(Infinity)], hull(...corners()));
    case "power":
      return choose(hasZero(a), hull(...corners(), ...b.map((y) => op("power", zero, y))), hull(...corners()));
    case "abs":
      return choose(hasZero(a), hull(...corners(), zero), hull(...corners()));
    case "sin":
    case "cos": {
      const crest = primitive === "sin" ? Math.PI / 2 : 0;
      const turns = (x: Node, phase: number): Node =>
        op("floor", op("divide", op("subtract", x, graph.constant(phase)), graph.constant(2 * Math.PI)));
      const passes = (phase: number): Node => op("less", turns(a[0], phase), turns(a[1], phase));
      const [low, high] = hull(...corners());
      return [op("select", passes(crest + Math.PI), graph.constant(-1), low), op("select", passes(crest), one, high)];
    }
    case "sqrt":
    case "log":
    case "log10":
      return [op(primitive, op("max", a[0], zero)), op(primitive, op("max", a[1], zero))];
    default:
      return hull(...corners());
  }
}
