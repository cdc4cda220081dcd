import { type Algebra, NUMBERS, type Primitive } from "../expression/primitives";
import { OperationTable } from "./operations";
import { type Steps, stepAt, type Timetable } from "./steps";

/**
 * The arrays that compiled code reads, besides the time. `extra` holds values that are worked out elsewhere, and the
 * directions are those along which derivatives are taken.
 */
export const VECTORS = ["state", "parameter", "switch", "extra", "direction", "secondDirection"] as const;
export type Vector = (typeof VECTORS)[number];

/** Flags for what a node depends on. A node with none of them is a constant. */
export const Depends = { parameter: 1, switch: 2, time: 4, state: 8 } as const;

export interface Node {
  /** Greater than that of every node it reads. */
  readonly id: number;
  readonly op: Primitive | Vector | "constant" | "time";
  readonly args: readonly Node[];
  /** A constant's value, or an input's index. */
  readonly value: number;
  readonly depends: number;
  /** For the condition of a switch that looks its value up. */
  readonly steps?: Steps;
  /** For the conditions of a run of switches that a timetable fills. */
  readonly timetable?: Timetable;
}

const JUMPS: ReadonlySet<string> = new Set(["less", "atMost", "equal", "floor"]);

export function isJump(node: Node): boolean {
  return JUMPS.has(node.op);
}

/**
 * Arithmetic as a graph in which equal parts are one node, so that a definition used a thousand times is computed and
 * differentiated once. It holds numbers and slots, and none of the user's text.
 *
 * A condition on time alone becomes a switch: an input that stays fixed between the moments at which it flips. That
 * gives the solver a smooth problem between those moments, and a list of what to look ahead for.
 */
export class Graph implements Algebra<Node> {
  /** The condition behind each switch. One may read the switches before it. */
  readonly switches: Node[] = [];
  private count = 0;
  private readonly leaves = new Map<Node["op"], Map<number, Node>>();
  private readonly operations = new OperationTable<Node>();
  private readonly switchOf = new Map<Node, Node>();
  readonly zero = this.constant(0);
  readonly one = this.constant(1);
  readonly time = this.leaf("time", 0, Depends.time);

  /** `switching` is off where time stands still, as it does in the analysis of equilibria. */
  constructor(private switching = true) {}

  /** For what is built once a solve has begun: its conditions on time stay as they are, since no switch can be added. */
  withoutSwitches<T>(build: () => T): T {
    const { switching } = this;
    this.switching = false;
    const built = build();
    this.switching = switching;
    return built;
  }

  constant(value: number): Node {
    return this.leaf("constant", value, 0);
  }

  input(vector: Vector, index: number): Node {
    const depends = vector === "parameter" || vector === "switch" ? Depends[vector] : Depends.state;
    return this.leaf(vector, index, depends);
  }

  inputs(vector: Vector, count: number): Node[] {
    return Array.from({ length: count }, (_, index) => this.input(vector, index));
  }

  apply(op: Primitive, ...args: Node[]): Node {
    let depends = 0;
    for (const arg of args) depends |= arg.depends;
    if (depends === 0) return this.constant(NUMBERS.apply(op, ...args.map(({ value }) => value)));
    const simpler = this.simplified(op, args);
    if (simpler) return simpler;
    const onTimeAlone = this.switching && (depends & (Depends.time | Depends.state)) === Depends.time;
    const smooth = onTimeAlone ? this.withoutCorner(op, args) : undefined;
    if (smooth) return smooth;
    const node = this.operations.intern({ id: this.count, op, args, value: 0, depends });
    if (node.id === this.count) this.count++;
    return onTimeAlone && isJump(node) ? this.switchFor(node) : node;
  }

  /** One switch stands for a whole column of data, so a step costs the same however many rows there are. */
  follow(steps: Steps, time: Node): Node {
    if (time.op === "constant") return this.constant(stepAt(steps, time.value).value);
    return this.switchFor(this.switches.find((condition) => condition.steps === steps) ?? { ...this.time, steps });
  }

  timetabled(timetable: Timetable): Node[] {
    return Array.from({ length: timetable.size }, () => this.switchFor({ ...this.time, timetable }));
  }

  sum(terms: readonly Node[]): Node {
    return terms.reduce((total, term) => this.apply("add", total, term), this.zero);
  }

  factored(products: readonly Node[]): Node | undefined {
    const common = products[0]?.args[1];
    if (!common || products.some(({ op, args }) => op !== "multiply" || args[1] !== common)) return undefined;
    return this.apply("multiply", this.sum(products.map(({ args }) => args[0])), common);
  }

  /** Only rules that hold for NaN and infinity too, so that a fault in a model is never optimised away. */
  private simplified(op: Primitive, args: readonly Node[]): Node | undefined {
    const { zero, one } = this;
    const { 0: a, 1: b, 2: c } = args;
    switch (op) {
      case "add":
        return a === zero ? b : b === zero ? a : undefined;
      case "subtract":
        return b === zero ? a : a === zero ? this.apply("negate", b) : undefined;
      case "multiply":
        return a === one ? b : b === one ? a : undefined;
      case "scale":
        return a === zero || b === zero ? zero : a === one ? b : b === one ? a : undefined;
      case "divide":
        return b === one ? a : undefined;
      case "power":
        if (b.op !== "constant" || ![1, 2, 3, 4].includes(b.value)) return undefined;
        return b === one ? a : this.apply("multiply", this.apply("power", a, this.constant(b.value - 1)), a);
      case "select":
        return a.op === "constant" ? (a.value !== 0 ? b : c) : b === c ? b : undefined;
      default:
        return undefined;
    }
  }

  /** A corner in time is a condition too: `max(0, 1 - abs(t - 200))` is a pulse that a step could jump. */
  private withoutCorner(op: Primitive, [a, b]: readonly Node[]): Node | undefined {
    if (op === "abs") return this.apply("select", this.apply("less", a, this.zero), this.apply("negate", a), a);
    if (op === "min") return this.apply("select", this.apply("less", b, a), b, a);
    return op === "max" ? this.apply("select", this.apply("less", a, b), b, a) : undefined;
  }

  private switchFor(condition: Node): Node {
    const node = this.switchOf.get(condition) ?? this.input("switch", this.switches.push(condition) - 1);
    this.switchOf.set(condition, node);
    return node;
  }

  private leaf(op: Node["op"], value: number, depends: number): Node {
    const alike = this.leaves.get(op) ?? new Map<number, Node>();
    const known = alike.get(value);
    if (known) return known;
    const node = { id: this.count++, op, args: [], value, depends };
    this.leaves.set(op, alike.set(value, node));
    return node;
  }
}

/** The nodes that the outputs need, each after those it reads. */
export function schedule(outputs: readonly Node[]): Node[] {
  const last = outputs.reduce((most, { id }) => Math.max(most, id), 0);
  const needed = new Set<Node>();
  const isMany = (count: number): boolean => count > 64 + last / 64;
  if (isMany(outputs.length)) return swept(outputs, last);
  for (const node of outputs) needed.add(node);
  for (const node of needed) {
    if (isMany(needed.size)) return swept(outputs, last);
    for (const arg of node.args) needed.add(arg);
  }
  return [...needed].sort((a, b) => a.id - b.id);
}

/** The same by one pass down the ids, which is quicker where much of the graph is needed. */
function swept(outputs: readonly Node[], last: number): Node[] {
  const byId = new Array<Node | undefined>(last + 1).fill(undefined);
  for (const node of outputs) byId[node.id] = node;
  const needed: Node[] = [];
  for (let id = last; id >= 0; id--) {
    const node = byId[id];
    if (!node) continue;
    needed.push(node);
    for (const arg of node.args) byId[arg.id] = arg;
  }
  return needed.reverse();
}

/** Works out something for a node from that of its arguments, once for each node. A leaf's arguments are left out. */
export function fold<T>(
  output: Node,
  known: Map<Node, T>,
  make: (node: Node, args: T[]) => T,
  isLeaf: (node: Node) => boolean = () => false,
): T {
  const argsOf = (node: Node): readonly Node[] => (isLeaf(node) ? [] : node.args);
  const needed = new Set(known.has(output) ? [] : [output]);
  for (const node of needed) for (const arg of argsOf(node)) if (!known.has(arg)) needed.add(arg);
  for (const node of [...needed].sort((a, b) => a.id - b.id)) {
    const args = argsOf(node).map((arg) => known.get(arg) as T);
    if (!known.has(node)) known.set(node, make(node, args));
  }
  return known.get(output) as T;
}

/** The outputs, with some nodes replaced by others. */
export function substituted(graph: Graph, outputs: readonly Node[], replacements: Iterable<[Node, Node]>): Node[] {
  const known = new Map(replacements);
  const rebuild = (node: Node, args: Node[]): Node => (isOperation(node) ? graph.apply(node.op, ...args) : node);
  return outputs.map((output) => fold(output, known, rebuild));
}

export function isOperation(node: Node): node is Node & { op: Primitive } {
  return node.args.length > 0;
}
