import { varies } from "../language/graph/collect";
import { isOperation, type Node, schedule } from "../language/graph/graph";
import type { Frame } from "./frame";
import { type Mixing, mixerOf, mixingsIn } from "./mixing";
import { vectorOperation } from "./vectorise";
import type { Cell, Code, Slot } from "./wasm";

/** A graph as code. Each part leaves its values for `read`. */
export interface ModelCode {
  read(node: Node): Code;
  /** What reads neither the time nor the state, and so is worked out once, ahead of the loop. */
  hoisted: Code;
  slopes: Code;
  /** What is needed only at the end of a step. */
  observation: Code;
}

/** These read each argument once, so an argument's own code can stand in its place. */
const PLAIN: ReadonlySet<string> = new Set(["add", "subtract", "multiply", "divide", "negate", "min", "max"]);
/** V8 makes all the loads of an expression before any of its arithmetic, and more than this would not fit in registers. */
const MOST_LOADS = 10;

export function modelCode(
  frame: Frame,
  slopes: readonly Node[],
  observed: readonly Node[],
  inputs: Partial<Record<Node["op"], readonly Slot[]>>,
): ModelCode {
  const outputs = [...slopes, ...observed];
  const mixings = frame.inLocals ? [] : mixingsIn(slopes);
  const mixingOf = new Map(mixings.flatMap((mixing) => mixing.sums.map((sum) => [sum, mixing])));
  const argsOf = (node: Node): readonly Node[] => {
    const mixing = mixingOf.get(node);
    return mixing ? [...mixing.quantities, ...mixing.weights[mixing.sums.indexOf(node)]] : node.args;
  };
  const needed = new Set(outputs);
  for (const node of needed) for (const arg of argsOf(node)) needed.add(arg);
  const operations = [...needed].filter(isOperation).sort((a, b) => a.id - b.id);

  const slots = new Map<Node, Slot>();
  const listed = new Map<Mixing, Cell[]>();
  for (const mixing of mixings) {
    const cells = mixing.quantities.map(() => frame.assembler.cell());
    listed.set(mixing, cells);
    for (const [j, node] of mixing.quantities.entries()) if (isOperation(node)) slots.set(node, cells[j]);
  }
  const inline = frame.inLocals ? new Set() : inlined(operations, slopes, observed, argsOf, mixingOf);
  for (const node of operations) if (!inline.has(node) && !slots.has(node)) slots.set(node, frame.slot());

  const codeOf = (node: Node): Code =>
    isOperation(node) ? vectorOperation(frame, node.op, node.args.map(read), varies(node)) : frame.number(node.value);
  const read = (node: Node): Code => (slots.get(node) ?? inputs[node.op]?.[node.value])?.get ?? codeOf(node);
  const mixer = mixerOf(frame.assembler);
  const statementOf = (node: Node): Code => {
    const mixing = mixingOf.get(node);
    if (!mixing) return (slots.get(node) as Slot).set(codeOf(node));
    if (node !== mixing.sums[0]) return [];
    const cells = listed.get(mixing) as Cell[];
    const copies = mixing.quantities.map((quantity, j) =>
      slots.get(quantity) === cells[j] ? [] : cells[j].set(read(quantity)),
    );
    return [
      copies,
      mixer.code(
        mixing,
        cells,
        mixing.sums.map((sum) => slots.get(sum) as Slot),
      ),
    ];
  };
  const statements = (wanted: (node: Node) => boolean): Code[] =>
    operations.filter((node) => !inline.has(node) && wanted(node)).map(statementOf);

  const forSlopes = new Set(schedule(slopes));
  const ofSlopes = statements((node) => varies(node) && forSlopes.has(node));
  return {
    read,
    hoisted: frame.part([...statements((node) => !varies(node)), ...mixer.tables(read)]),
    slopes: frame.part(ofSlopes),
    observation: frame.part(statements((node) => varies(node) && !forSlopes.has(node))),
  };
}

/** The operations that are worked out where their one reader needs them, which spares a store and a load. */
function inlined(
  operations: readonly Node[],
  slopes: readonly Node[],
  observed: readonly Node[],
  argsOf: (node: Node) => readonly Node[],
  mixed: ReadonlyMap<Node, Mixing>,
): Set<Node> {
  const uses = new Map<Node, number>();
  const use = (node: Node, count: number): unknown => uses.set(node, (uses.get(node) ?? 0) + count);
  for (const node of slopes) use(node, 1);
  for (const node of observed) use(node, 2);
  for (const node of operations)
    for (const arg of argsOf(node)) use(arg, PLAIN.has(node.op) && !mixed.has(node) ? 1 : 2);

  const loads = new Map<Node, number>();
  for (const node of operations) {
    if (uses.get(node) !== 1 || !varies(node) || !PLAIN.has(node.op) || mixed.has(node)) continue;
    const count = node.args.reduce((total, arg) => total + (loads.get(arg) ?? 1), 0);
    if (count <= MOST_LOADS) loads.set(node, count);
  }
  return new Set(loads.keys());
}
