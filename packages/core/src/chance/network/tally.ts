import { groupBy, lazy, range } from "@wabah/base";
import { reduce, type Scope } from "../../language/expression/evaluate";
import type { Algebra, Primitive } from "../../language/expression/primitives";
import { type Application, type Expr, namesIn } from "../../language/expression/tree";
import { Depends, type Graph, isOperation, type Node } from "../../language/graph/graph";
import { countedRate } from "../../model/entries";
import { indexByName } from "../../model/model";
import { jointSets } from "./counters";
import type { Network } from "./network";

/**
 * A rate, split by how it adds up in a run. `total(infections)` is the number that happened, and not the number that
 * was to be expected, while `total(H)` is days in hospital.
 */
export interface Tally {
  /** By channel, what each of its events adds. */
  weights: ReadonlyMap<number, Node>;
  /** What each day adds. */
  rest: Node;
}

interface Split extends Tally {
  whole: Node;
}

const NO_WEIGHTS: Tally["weights"] = new Map();

/** Returns a function that gives the tally of `total(x)` or `new(x)`. `scope` has the nodes of names and measures. */
export function tallier(network: Network, scope: Required<Scope<Node>>): (call: Application) => Tally {
  const { program, channels, places, named, signatureOf } = network;
  const { graph, protocol } = program;
  const { model } = protocol;
  const { zero } = graph;
  const formulas = new Map([...protocol.series, ...model.derived].map(({ name, expr }) => [name, expr]));
  const spelt = lazy(() => speltOut(network));

  const eventsOf = (whole: Node, indices: readonly number[], multiple = graph.one): Split => ({
    whole,
    weights: new Map(
      [...groupBy(indices, String).values()].map((alike) => [
        alike[0],
        graph.apply("multiply", multiple, graph.constant(alike.length)),
      ]),
    ),
    rest: zero,
  });
  const leaf = (whole: Node): Split => {
    for (const multiple of isOperation(whole) && whole.depends & Depends.state ? multiplesIn(graph, whole) : []) {
      const indices = spelt().get(signatureOf(graph.apply("divide", whole, multiple)));
      if (indices) return eventsOf(whole, indices, multiple);
    }
    return { whole, weights: NO_WEIGHTS, rest: whole };
  };
  const algebra: Algebra<Split> = {
    constant: (value) => leaf(graph.constant(value)),
    apply(op, ...args) {
      const whole = graph.apply(op, ...args.map((arg) => arg.whole));
      const linear = linearIn(op, args);
      if (!linear) return leaf(whole);
      const partOf = (pick: (arg: Split) => Node): Node =>
        graph.apply(op, ...args.map((arg, index) => (linear.includes(index) ? pick(arg) : arg.whole)));
      const indices = new Set(linear.flatMap((index) => [...args[index].weights.keys()]));
      const isNone = linear.every((index) => args[index].rest === zero);
      return {
        whole,
        weights: new Map([...indices].map((index) => [index, partOf(({ weights }) => weights.get(index) ?? zero)])),
        rest: isNone ? zero : partOf(({ rest }) => rest),
      };
    },
  };

  const known = new Map<string, Split>();
  const name = (key: string): Split => {
    const [whole, own, expr] = [scope.name(key), named.get(key), formulas.get(key)];
    if (own) return eventsOf(whole, own);
    if (!known.has(key)) known.set(key, expr ? splitOf(expr) : leaf(whole));
    return known.get(key) as Split;
  };
  const splitOf = (expr: Expr): Split => reduce(expr, algebra, { name, measure: (call) => leaf(scope.measure(call)) });

  // No expression can spell these names.
  const numbered = lazy(() => ({ ...model, flows: model.flows.map((flow, index) => ({ ...flow, name: `${index}` })) }));
  return (call) => {
    const [counted] = call.args;
    const entries = call.op === "new" ? countedRate(numbered(), call, protocol.series) : counted;
    if (entries === counted) return splitOf(counted);
    if (!model.reactions)
      return eventsOf(
        zero,
        [...namesIn(entries)].flatMap((index) => places[Number(index)]),
      );
    const positions = indexByName(model.compartments);
    const group = new Set([...namesIn(counted)].map((key) => positions.get(key)));
    const gains = channels.map(({ changes }) =>
      changes.reduce((gain, [position, amount]) => gain + (group.has(position) ? amount : 0), 0),
    );
    return {
      weights: new Map(gains.flatMap((gain, index) => (gain > 0 ? [[index, graph.constant(gain)]] : []))),
      rest: zero,
    };
  };
}

/** With more factors than this that read no compartment, their combinations are too many to try. */
const MOST_FACTORS = 6;

/**
 * What a product may be a rate's multiple by, as `p * beta * S * I / N` is by `p`: 1, and then ever more of its factors
 * that read no compartment. Two factors stay, since `cost * I` is days of illness even where a flow's rate is `I`.
 */
function multiplesIn(graph: Graph, product: Node): Node[] {
  const factorsOf = (
    node: Node,
    power: "multiply" | "divide",
    depth: number,
  ): { node: Node; power: typeof power }[] => {
    if (depth === 0 || !isOperation(node) || (node.op !== "multiply" && node.op !== "divide")) return [{ node, power }];
    const other = node.op === "multiply" ? power : power === "multiply" ? "divide" : "multiply";
    return [...factorsOf(node.args[0], power, depth - 1), ...factorsOf(node.args[1], other, depth - 1)];
  };
  const factors = factorsOf(product, "multiply", 2 * MOST_FACTORS);
  const free = factors.filter(({ node }) => !(node.depends & Depends.state));
  return range(free.length > MOST_FACTORS ? 1 : 2 ** free.length)
    .map((bits) => free.filter((_, at) => bits & (1 << at)))
    .filter(({ length }) => length === 0 || factors.length - length >= 2)
    .sort((a, b) => a.length - b.length)
    .map((chosen) => chosen.reduce((multiple, { node, power }) => graph.apply(power, multiple, node), graph.one));
}

/** The arguments in which an operation is linear, if events come into it through them. */
function linearIn(op: Primitive, args: readonly Split[]): number[] | undefined {
  const [a, b, c] = args.map(({ weights }) => weights.size > 0);
  if (op === "add" || op === "subtract") return a || b ? [0, 1] : undefined;
  if (op === "select") return b || c ? [1, 2] : undefined;
  if (op === "multiply" && !a) return b ? [1] : undefined;
  return a && (op === "multiply" || op === "divide" || op === "negate") ? [0] : undefined;
}

/**
 * The channels that a rate stands for where it is spelt out and not named: one channel's own, or that of a joint
 * set. A rate that two channels share stands for neither.
 */
function speltOut({ program: { graph }, channels, signatureOf }: Network): Map<string, number[]> {
  const signatureOfAll = (indices: number[]): string =>
    signatureOf(graph.sum(indices.map((index) => channels[index].written)));
  const alone = [...groupBy([...channels.keys()], (index) => signatureOfAll([index]))].filter(
    ([, alike]) => alike.length === 1,
  );
  const together = jointSets(channels, [...channels.keys()]);
  return new Map([...together.map((indices) => [signatureOfAll(indices), indices] as const), ...alone]);
}
