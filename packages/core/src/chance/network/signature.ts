import { uniformAt } from "@wabah/base";
import { NUMBERS } from "../../language/expression/primitives";
import { fold, isOperation, type Node } from "../../language/graph/graph";

const ARITHMETIC: ReadonlySet<string> = new Set(["add", "subtract", "multiply", "divide", "negate"]);

/**
 * Returns a function that gives two nodes the same text if they differ only in how their arithmetic is arranged, as
 * `beta * S * I / N` and `S * (I / N) * beta` do. It carries that out with arbitrary numbers for all else.
 */
export function signer(): (node: Node) => string {
  const known = new Map<Node, number>();
  const isLeaf = ({ op }: Node): boolean => !ARITHMETIC.has(op);
  const numberOf = (node: Node, args: number[]): number => {
    if (isOperation(node) && !isLeaf(node)) return NUMBERS.apply(node.op, ...args);
    return node.op === "constant" ? node.value : 1 + uniformAt(0, node.id);
  };
  return (node) => fold(node, known, numberOf, isLeaf).toPrecision(11);
}
