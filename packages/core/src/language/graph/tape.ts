import { PRIMITIVES, type Primitive } from "../expression/primitives";
import { Depends, isOperation, type Node, VECTORS } from "./graph";
import { statementsOf } from "./sums";

/**
 * A computation as tables that one small loop runs down. V8 would take longer to compile a large model's code than the
 * loop takes to solve it. Every value has a slot, and the results are to the bit those of generated code.
 */
export interface Tape {
  /** By slot, as the last run left them. */
  values: Float64Array;
  /** For each slot, what fills it: `products` is a sum of products, and a constant or an input has nothing. */
  ops: (Primitive | "products" | undefined)[];
  /** The slots that a slot reads lie in `operands`, from its start to the next one's. Products have them in pairs. */
  starts: Int32Array;
  operands: Int32Array;
  /** For the time and then each of `VECTORS`, the entries that are read, each followed by its slot. */
  inputs: number[][];
  outputs: Int32Array;
  /** 0 for a node that is not needed. */
  slotOf(node: Node): number;
}

const [ONE, MINUS_ONE] = [1, 2];
const INPUTS: readonly string[] = ["time", ...VECTORS];

export function tapeOf(outputs: readonly Node[]): Tape {
  const statements = statementsOf(outputs);
  const [slots, negatives] = [0, 1].map(() => new Int32Array((statements.at(-1)?.node.id ?? 0) + 1));
  const values = [0, 1, -1];
  const ops: Tape["ops"] = values.map(() => undefined);
  const starts = [0, ...values.map(() => 0)];
  const operands: number[] = [];
  const inputs = INPUTS.map((): number[] => []);

  const close = (op: Tape["ops"][number], value = 0): number => {
    ops.push(op);
    starts.push(operands.length);
    return values.push(value) - 1;
  };
  /** The factor that carries the sign of a product that is taken away. A fixed one is shared by many such products. */
  const signed = ({ args }: Node): number => (args[0].depends & Depends.state ? 1 : 0);

  for (const { node, terms, isSubtracted } of statements) {
    for (let k = 0; k < terms.length; k++) {
      const factor = isSubtracted[k] && terms[k].op === "multiply" && terms[k].args[signed(terms[k])];
      if (!factor || negatives[factor.id]) continue;
      operands.push(slots[factor.id], MINUS_ONE);
      negatives[factor.id] = close("products");
    }
    for (let k = 0; k < terms.length; k++) {
      const { op, args, id } = terms[k];
      if (op !== "multiply") operands.push(slots[id], isSubtracted[k] ? MINUS_ONE : ONE);
      else if (!isSubtracted[k]) operands.push(slots[args[0].id], slots[args[1].id]);
      else operands.push(negatives[args[signed(terms[k])].id], slots[args[1 - signed(terms[k])].id]);
    }
    if (terms.length > 0) slots[node.id] = close("products");
    else if (isOperation(node)) {
      for (const { id } of node.args) operands.push(slots[id]);
      if (node.op === "negate") operands.push(MINUS_ONE);
      slots[node.id] = close(node.op === "multiply" || node.op === "negate" ? "products" : node.op);
    } else {
      slots[node.id] = close(undefined, node.value);
      inputs[INPUTS.indexOf(node.op)]?.push(node.value, slots[node.id]);
    }
  }
  return {
    values: Float64Array.from(values),
    ops,
    starts: Int32Array.from(starts),
    operands: new Int32Array(operands),
    inputs,
    outputs: Int32Array.from(outputs, ({ id }) => slots[id]),
    slotOf: ({ id }) => slots[id] ?? 0,
  };
}

/** Fills every slot. */
export function play(tape: Tape, time: number, vectors: readonly (Float64Array | undefined)[]): void {
  const { values, ops, starts, operands, inputs } = tape;
  if (inputs[0].length > 0) values[inputs[0][1]] = time;
  for (let kind = 1; kind < inputs.length; kind++) {
    const entries = inputs[kind];
    const vector = vectors[kind - 1] as Float64Array;
    for (let k = 0; k < entries.length; k += 2) values[entries[k + 1]] = vector[entries[k]];
  }
  for (let slot = 0; slot < ops.length; slot++) {
    const op = ops[slot];
    if (op === undefined) continue;
    const start = starts[slot];
    if (op === "products") {
      values[slot] = sumOfProducts(values, operands, start, starts[slot + 1]);
      continue;
    }
    const a = values[operands[start]];
    const b = values[operands[starts[slot + 1] - 1]];
    if (op === "scale") values[slot] = a === 0 ? 0 : a * b;
    else if (op === "divide") values[slot] = a / b;
    else if (op === "select") values[slot] = a !== 0 ? values[operands[start + 1]] : b;
    else if (op === "less") values[slot] = a < b ? 1 : 0;
    else if (op === "min") values[slot] = Math.min(a, b);
    else if (op === "max") values[slot] = Math.max(a, b);
    else values[slot] = PRIMITIVES[op](a, b);
  }
}

/** Four terms at a time, and with indices that V8 need not check for overflow, it takes little over half as long. */
function sumOfProducts(values: Float64Array, at: Int32Array, start: number, end: number): number {
  // Adding to minus zero changes nothing, not even the sign of a zero.
  let total = -0;
  let k = start;
  for (; ((k + 8) | 0) <= end; k = (k + 8) | 0) {
    total += values[at[k]] * values[at[(k + 1) | 0]];
    total += values[at[(k + 2) | 0]] * values[at[(k + 3) | 0]];
    total += values[at[(k + 4) | 0]] * values[at[(k + 5) | 0]];
    total += values[at[(k + 6) | 0]] * values[at[(k + 7) | 0]];
  }
  for (; k < end; k = (k + 2) | 0) total += values[at[k]] * values[at[(k + 1) | 0]];
  return total;
}
