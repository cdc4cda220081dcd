import { isOperation, type Node, schedule } from "./graph";

/** A step of a computation. `terms` are those of a whole chain of additions, in the order in which they are added. */
export interface Statement {
  node: Node;
  terms: readonly Node[];
  /** For each term, whether it is taken away. */
  isSubtracted: readonly boolean[];
}

const NO_TERMS: readonly never[] = [];

function isSum({ op }: Node): boolean {
  return op === "add" || op === "subtract";
}

/**
 * The nodes that the outputs need, with each chain of additions as one statement, and without the products that only
 * sums read. So code can run down a sum of products as a loop, and still round as the graph does.
 */
export function statementsOf(outputs: readonly Node[]): Statement[] {
  const nodes = schedule(outputs);
  const [uses, isNeeded] = [0, 1].map(() => new Uint32Array((nodes.at(-1)?.id ?? 0) + 1));
  for (const node of nodes) for (const arg of node.args) uses[arg.id]++;
  for (const { id } of outputs) isNeeded[id] = 1;

  const statements: Statement[] = [];
  const need = ({ id }: Node): void => {
    isNeeded[id] = 1;
  };
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (!isNeeded[node.id]) continue;
    if (!isSum(node)) {
      if (isOperation(node)) node.args.forEach(need);
      statements.push({ node, terms: NO_TERMS, isSubtracted: NO_TERMS });
      continue;
    }
    const [terms, isSubtracted]: [Node[], boolean[]] = [[], []];
    let link = node;
    do {
      terms.push(link.args[1]);
      isSubtracted.push(link.op === "subtract");
      link = link.args[0];
    } while (isSum(link) && uses[link.id] === 1 && !isNeeded[link.id]);
    terms.push(link);
    isSubtracted.push(false);
    for (const term of terms) {
      if (term.op === "multiply") term.args.forEach(need);
      else need(term);
    }
    statements.push({ node, terms: terms.reverse(), isSubtracted: isSubtracted.reverse() });
  }
  return statements.reverse();
}
