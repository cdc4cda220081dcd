import { lazy } from "@wabah/base";
import type { Primitive } from "../expression/primitives";
import { isOperation, type Node, schedule, VECTORS } from "./graph";
import { play, type Tape, tapeOf } from "./tape";

/** Writes the outputs into `out`. The arrays follow the order of `VECTORS`, and those that go unread may be left off. */
export type Compiled = (out: Float64Array, time: number, ...vectors: (Float64Array | undefined)[]) => void;

/** V8 does not optimise a much longer function, and one with too many locals overflows the stack. */
const NODES_PER_FUNCTION = 1500;
/** A node that is kept in an array takes several times the bytecode of one in a local. */
const NODES_PER_PART = 200;
const ARGUMENTS = ["out", "t", ...VECTORS.map((_, index) => `a${index}`)].join(", ");

const INFIX: Partial<Record<Primitive, string>> = { add: "+", subtract: "-", multiply: "*", divide: "/", power: "**" };
const TESTS: Partial<Record<Primitive, string>> = { less: "<", atMost: "<=", equal: "===" };

/** A model that needs this many calls has earned the time that V8 takes over its code, unless that is minutes. */
const CALLS_ON_TAPE = 15_000;
/** As operands on the tape. */
const MOST_PRINTED = 50_000;

/** A small computation is printed as JavaScript. A large one runs from its tape, which gives the same bits. */
export function compile(outputs: readonly Node[], recorded: () => Tape = () => tapeOf(outputs)): Compiled {
  const isSmall = (): boolean => schedule(outputs).filter(isOperation).length + outputs.length <= NODES_PER_FUNCTION;
  if (outputs.length <= NODES_PER_FUNCTION && isSmall()) return print(outputs);
  const tape = recorded();
  const printed = lazy(() => print(outputs));
  let calls = 0;
  return (out, time, ...vectors) => {
    if (tape.operands.length <= MOST_PRINTED && ++calls > CALLS_ON_TAPE) return printed()(out, time, ...vectors);
    play(tape, time, vectors);
    for (let i = 0; i < outputs.length; i++) out[i] = tape.values[tape.outputs[i]];
  };
}

/** The source holds only operators, numbers and numbered slots. */
function print(outputs: readonly Node[]): Compiled {
  const operations = schedule(outputs).filter(isOperation);
  const inLocals = operations.length + outputs.length <= NODES_PER_FUNCTION;
  const slots = new Map<Node, string>(operations.map((node, index) => [node, inLocals ? `v${index}` : `v[${index}]`]));
  const operand = (node: Node): string => slots.get(node) ?? leaf(node);
  const statements = [
    ...operations.map(
      (node) => `${inLocals ? "const " : ""}${operand(node)} = ${operation(node.op, node.args.map(operand))};`,
    ),
    ...outputs.map((node, index) => `out[${index}] = ${operand(node)};`),
  ];
  if (inLocals) return new Function(ARGUMENTS, statements.join("\n")) as Compiled;

  const scratch = new Float64Array(operations.length);
  const parts: Compiled[] = [];
  for (let first = 0; first < statements.length; first += NODES_PER_PART) {
    const body = statements.slice(first, first + NODES_PER_PART).join("\n");
    parts.push(new Function("v", `return (${ARGUMENTS}) => {\n${body}\n};`)(scratch));
  }
  return (...args) => {
    for (const part of parts) part(...args);
  };
}

function leaf({ op, value }: Node): string {
  if (op === "constant") return `(${value})`;
  return op === "time" ? "t" : `a${(VECTORS as readonly string[]).indexOf(op)}[${value}]`;
}

function operation(op: Primitive, [a, b, c]: readonly string[]): string {
  if (INFIX[op]) return `${a} ${INFIX[op]} ${b}`;
  if (TESTS[op]) return `${a} ${TESTS[op]} ${b} ? 1 : 0`;
  if (op === "negate") return `-${a}`;
  if (op === "select") return `${a} !== 0 ? ${b} : ${c}`;
  if (op === "scale") return `${a} === 0 ? 0 : ${a} * ${b}`;
  return `Math.${op}(${b === undefined ? a : `${a}, ${b}`})`;
}
