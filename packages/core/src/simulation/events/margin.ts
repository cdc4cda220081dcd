import { reach } from "@wabah/base";
import { Depends, type Graph, type Node } from "../../language/graph/graph";

/** What rounding can add to a sum of compartments in the course of a solve, as a share of its terms. */
const ROUNDING = 1e-13;

/**
 * A trigger's condition, which rounding alone cannot turn. A trigger that stops transmission holds a sum such as I + R on
 * its level, and would start again each time that the last digit crossed it. So a condition that `holds` already is
 * given the benefit of the doubt, and one that does not is denied it. Sides that are exactly equal compare as written.
 */
export function steadied(graph: Graph, condition: Node, holds: Node): Node {
  const op = graph.apply.bind(graph);
  const { zero, one } = graph;
  if (!(condition.depends & Depends.state)) return condition;
  if (condition.op === "select") {
    const [test, yes, no] = condition.args;
    // `not`, `and` and `or` are all written with `select`.
    if (yes === zero && no === one) return op("select", steadied(graph, test, op("subtract", one, holds)), zero, one);
    const [first, second] = [yes, no].map((branch) => steadied(graph, branch, holds));
    return op("select", yes === one || no === zero ? steadied(graph, test, holds) : test, first, second);
  }
  if (condition.op !== "less" && condition.op !== "atMost") return condition;
  const [a, b] = condition.args;
  const size = graph.sum([a, b].flatMap(movingTerms).map((term) => op("abs", term)));
  // Bounded, so that a side which is infinite still compares.
  const margin = op("min", op("multiply", graph.constant(ROUNDING), size), one);
  return condition.op === "less"
    ? op("less", op("add", a, op("select", holds, zero, margin)), b)
    : op("atMost", a, op("add", b, op("select", holds, margin, zero)));
}

function movingTerms(sum: Node): Node[] {
  const isSum = ({ op }: Node): boolean => op === "add" || op === "subtract";
  const parts = reach([sum], (part) => (isSum(part) ? part.args : []));
  return [...parts].filter((part) => !isSum(part) && part.depends & Depends.state);
}
