import { range } from "@wabah/base";
import { type Graph, isOperation, type Node, schedule } from "../language/graph/graph";
import { differentiator } from "../language/graph/jacobian";
import { compile } from "../language/graph/javascript";
import { tapeOf } from "../language/graph/tape";
import type { SparseMatrix } from "../language/linear/sparse";
import { MOST_DENSE } from "../language/linear/sparse-lu";

/**
 * Compiles a matrix from its product with the graph's direction. It takes the time and the vectors before the
 * direction. A small one gets code for each entry, and a large one is read off the tape.
 */
export function compileMatrix(
  graph: Graph,
  product: readonly Node[],
  width: number,
): (t: number, ...vectors: (Float64Array | undefined)[]) => SparseMatrix {
  if (width > MOST_DENSE) {
    const differentiate = differentiator(tapeOf(product));
    const [rows, by, direction] = [
      range(product.length),
      graph.inputs("direction", width),
      new Float64Array(width).fill(1),
    ];
    return (t, state, parameters, switches, extra) =>
      differentiate(rows, by, t, state, parameters, switches, extra, direction);
  }
  const entries = entriesOf(graph, product).sort((a, b) => a.column - b.column);
  const run = compile(entries.map(({ value }) => value));
  const out = new Float64Array(entries.length);
  const rows = product.map((): { at: number[]; indices: number[] } => ({ at: [], indices: [] }));
  for (const [index, { row, column }] of entries.entries()) {
    rows[row].at.push(column);
    rows[row].indices.push(index);
  }
  return (t, ...vectors) => {
    run(out, t, ...vectors);
    return rows.map(({ at, indices }) => ({ at, values: indices.map((index) => out[index] + 0) }));
  };
}

interface Entry {
  row: number;
  column: number;
  value: Node;
}

/**
 * The entries of a matrix that are not always zero, from its product with the graph's direction. One pass then gives
 * them all, where a pass for each column would cost the cube of the number of groups that mix.
 */
function entriesOf(graph: Graph, product: readonly Node[]): Entry[] {
  const readers = new Map<Node, Node[]>();
  const atRest = new Map<Node, Node>();
  const rebuilt = (node: Node, changed: (arg: Node) => Node | undefined): Node =>
    isOperation(node) ? graph.apply(node.op, ...node.args.map((arg) => changed(arg) ?? atRest.get(arg) ?? arg)) : node;
  for (const node of schedule(product)) {
    if (node.op !== "direction" && !node.args.some((arg) => readers.has(arg))) continue;
    readers.set(node, []);
    atRest.set(node, node.op === "direction" ? graph.zero : rebuilt(node, () => undefined));
    for (const arg of node.args) readers.get(arg)?.push(node);
  }

  return [...readers.keys()]
    .filter(({ op }) => op === "direction")
    .flatMap((input) => {
      const moved = new Set([input]);
      for (const node of moved) for (const reader of readers.get(node) ?? []) moved.add(reader);
      const values = new Map([[input, graph.one]]);
      for (const node of [...moved].sort((a, b) => a.id - b.id).slice(1))
        values.set(
          node,
          rebuilt(node, (arg) => values.get(arg)),
        );
      return product.flatMap((output, row) => {
        const value = values.get(output) ?? graph.zero;
        return value === graph.zero ? [] : { row, column: input.value, value };
      });
    });
}
