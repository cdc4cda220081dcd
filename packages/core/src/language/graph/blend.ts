import { Depends, fold, type Graph, isOperation, type Node, schedule } from "./graph";

/** A comparison in a rate that reads the state. */
export interface Threshold {
  /** `a < b`. Its opposite, `a >= b`, is the same threshold. */
  test: Node;
  /** `b - a`. */
  gap: Node;
  /** The input that stands for the test: 0, 1, or the share of time that it holds while the state rests on it. */
  weight: Node;
}

/**
 * Rates in which each threshold is a weight. A rule such as `if(S > 0, doses, 0)` can hold the state on its own
 * threshold, where it flips without end. What moves then is the mean of its branches (Filippov, Differential Equations
 * with Discontinuous Righthand Sides, 1988), and whatever is reported has to be that same mean.
 *
 * The new inputs follow the compartments in the state: first the tie, and then the weights. The tie is the share by
 * which the sides of any other comparison may differ and still be equal, as Rt and 1 are while cases are held level.
 */
export interface Blending {
  thresholds: readonly Threshold[];
  /** The mean of a quantity of the model's. */
  mean(node: Node): Node;
  /** A formula on the model's means, so that `jabs^2` is the square of the `jabs` that is shown. */
  ofMeans(node: Node): Node;
}

/** A mean costs 2ⁿ copies of an operation that ties n thresholds together. Past this, it is taken of the arguments. */
const MOST_TANGLED = 4;
const NONE: readonly Node[] = [];
const UNBLENDED: Blending = { thresholds: [], mean: (node) => node, ofMeans: (node) => node };

export function blendingOf(graph: Graph, rates: readonly Node[], compartments: number): Blending {
  if (!schedule(rates).some(isOrdering)) return UNBLENDED;
  const op = graph.apply.bind(graph);
  const { zero, one } = graph;
  const thresholds = new Map<Node, Threshold>();
  let isGathering = true;

  const testOf = ({ op: kind, args: [a, b] }: Node): Node => (kind === "less" ? op("less", a, b) : op("less", b, a));
  const weightOf = (test: Node): Node => {
    const [a, b] = test.args;
    const weight = thresholds.get(test)?.weight ?? graph.input("state", compartments + 1 + thresholds.size);
    thresholds.set(test, { test, gap: op("subtract", b, a), weight });
    return weight;
  };

  // The innermost tests that each node reads. An outer comparison becomes a test once those are decided.
  const tests = new Map<Node, readonly Node[]>();
  const testsIn = (output: Node): readonly Node[] =>
    fold(output, tests, (node, ofArgs) => {
      const inner = ofArgs.some((some) => some.length > 0) ? [...new Set(ofArgs.flat())] : NONE;
      if (!isOrdering(node)) return inner;
      if (inner.length > 0) return inner.length <= MOST_TANGLED && isGathering ? inner : NONE;
      return isGathering || thresholds.has(testOf(node)) ? [testOf(node)] : NONE;
    });

  const given = (output: Node, test: Node, holds: boolean): Node =>
    fold(
      output,
      new Map<Node, Node>(),
      (node, args) => {
        if (!testsIn(node).includes(test)) return node;
        if (!isOrdering(node) || testOf(node) !== test) return op(node.op as "add", ...args);
        if (node.op === "less") return holds ? one : zero;
        // Neither `a < b` nor `a >= b` holds for 0 / 0.
        return holds ? zero : isNumber(graph, op("subtract", node.args[0], node.args[1]));
      },
      (node) => !testsIn(node).includes(test),
    );

  /** A test on which the node must be split, because its mean is not that of its arguments. */
  const splitOf = (node: Node, isExact: boolean): Node | undefined => {
    const [a, b] = node.args.map(testsIn);
    if (isOrdering(node)) return testsIn(node)[0];
    if (node.op === "select") return a.length <= MOST_TANGLED || isCondition(node.args[0]) ? a[0] : undefined;
    if (node.op === "add" || node.op === "subtract" || node.op === "negate") return undefined;
    const isProduct = node.op === "multiply" || node.op === "scale";
    if (!isExact && !(isProduct && node.args.some(isCondition))) return undefined;
    const tangled = isProduct ? a.filter((test) => b.includes(test)) : node.op === "divide" ? b : testsIn(node);
    return tangled.length <= MOST_TANGLED ? tangled[0] : undefined;
  };

  const meanBy = (known: Map<Node, Node>, isExact: boolean, output: Node): Node =>
    fold(output, known, (node, args) => {
      if (!isOperation(node) || !(node.depends & Depends.state)) return node;
      const test = splitOf(node, isExact);
      if (!test) {
        const isTied = isOrdering(node) && !isGathering;
        return isTied ? withTie(graph, node, args, graph.input("state", compartments)) : op(node.op, ...args);
      }
      const [yes, no] = [true, false].map((holds) => meanBy(known, isExact, given(node, test, holds)));
      const weight = weightOf(test);
      return op("add", op("scale", weight, yes), op("scale", op("subtract", one, weight), no));
    });

  const [means, formulas] = [new Map<Node, Node>(), new Map<Node, Node>()];
  for (const rate of rates) meanBy(means, true, rate);
  isGathering = false;

  /** A branch is followed a little past its threshold, where `if(X > 0, sqrt(X), 0)` has only its own value to give. */
  const guarded = (node: Node, mean: Node): Node =>
    mean === node ? node : op("select", isNumber(graph, op("subtract", mean, mean)), mean, node);
  if (thresholds.size === 0) return UNBLENDED;
  return {
    thresholds: [...thresholds.values()],
    mean(node) {
      formulas.set(node, guarded(node, meanBy(means, true, node)));
      return formulas.get(node) as Node;
    },
    ofMeans: (node) => guarded(node, meanBy(formulas, false, node)),
  };
}

function isOrdering({ op, depends }: Node): boolean {
  return (op === "less" || op === "atMost") && (depends & Depends.state) !== 0;
}

/** Whether it is a comparison, or made of comparisons by `and`, `or` and `not`. */
function isCondition({ op, args, value }: Node): boolean {
  if (op === "select") return isCondition(args[1]) && isCondition(args[2]);
  return op === "constant" ? value === 0 || value === 1 : ["less", "atMost", "equal", "switch"].includes(op);
}

function isNumber(graph: Graph, node: Node): Node {
  return graph.apply("equal", node, node);
}

function withTie(graph: Graph, { op: kind }: Node, [a, b]: readonly Node[], tie: Node): Node {
  const op = graph.apply.bind(graph);
  // Anchored to the tie, because a corner in time alone would become a switch.
  const margin = op("min", op("abs", op("scale", tie, a)), op("abs", op("scale", tie, b)));
  return kind === "less" ? op("less", op("add", a, margin), b) : op("atMost", a, op("add", b, margin));
}
