/**
 * Just enough of WebAssembly's binary format for functions over pairs of doubles. An assembler library would add
 * megabytes, and could only be loaded asynchronously.
 */

/** Bytes, nested as they were put together. */
export type Code = number | readonly Code[];

/** A pair of doubles that can be read and written. */
export interface Slot {
  readonly get: Code;
  set(value: Code): Code;
}

const SIMD = {
  eq: 0x47,
  ne: 0x48,
  lt: 0x49,
  gt: 0x4a,
  le: 0x4b,
  ge: 0x4c,
  not: 0x4d,
  and: 0x4e,
  andNot: 0x4f,
  or: 0x50,
  xor: 0x51,
  bitSelect: 0x52,
  anyTrue: 0x53,
  floor: 0x75,
  nearest: 0x94,
  abs: 0xec,
  neg: 0xed,
  sqrt: 0xef,
  add: 0xf0,
  sub: 0xf1,
  mul: 0xf2,
  div: 0xf3,
  /** These two pass on a NaN. */
  min: 0xf4,
  max: 0xf5,
  /** These are one instruction, and keep their first argument if either is NaN. */
  lesser: 0xf6,
  greater: 0xf7,
};

/** Each instruction as a function of its operands. Comparisons give a mask of all ones or all zeros in each lane. */
export const simd = Object.fromEntries(
  Object.entries(SIMD).map(([name, opcode]) => [
    name,
    (...operands: Code[]): Code => [operands, 0xfd, unsigned(opcode)],
  ]),
) as Record<keyof typeof SIMD, (...operands: Code[]) => Code>;

export const CELL_BYTES = 16;

/** The cell at an address, or that many cells past it. */
export function cellAt(address: Code, ahead = 0): Slot {
  const offset = unsigned(CELL_BYTES * ahead);
  return { get: [address, 0xfd, 0x00, 4, offset], set: (value) => [address, value, 0xfd, 0x0b, 4, offset] };
}

/** Arithmetic on addresses. */
export const whole = {
  of: (value: number): Code => [0x41, signed(value)],
  add: (a: Code, b: Code): Code => [a, b, 0x6a],
  differ: (a: Code, b: Code): Code => [a, b, 0x47],
  /** The double whose lowest bits are a whole number, and that number back from a cell. */
  inCell: (value: number): number => value * Number.MIN_VALUE,
  at: (address: Code, ahead: number): Code => [address, 0x28, 2, unsigned(CELL_BYTES * ahead)],
};

/** Shifts the bits of each lane. */
export function shiftLeft(value: Code, bits: number): Code {
  return [value, whole.of(bits), 0xfd, unsigned(0xcb)];
}

export function choose(mask: Code, whereSet: Code, whereClear: Code): Code {
  return simd.bitSelect(whereSet, whereClear, mask);
}

/** Writes a slot in the lanes of a mask alone. */
export function update(target: Slot, value: Code, mask: Code): Code {
  return target.set(choose(mask, value, target.get));
}

/** Runs the body at least once. */
export function repeatWhile(body: Code, condition: Code): Code {
  return [0x03, 0x40, body, condition, 0x0d, 0, 0x0b];
}

export function repeatUntilAny(body: Code, mask: Code): Code {
  return repeatWhile(body, [simd.anyTrue(mask), 0x45]);
}

/** WebAssembly lacks these, so each lane calls the host's. That also gives the same bits as the scalar solver. */
const HOST = ["exp", "log", "log10", "sin", "cos", "atan", "tanh", "pow"] as const;
export type HostFunction = (typeof HOST)[number];

export function callHost(name: HostFunction, args: readonly Code[]): Code {
  const lane = (index: number): Code => [args.map((arg) => [arg, 0xfd, 0x21, index]), 0x10, HOST.indexOf(name)];
  return [lane(0), 0xfd, 0x14, lane(1), 0xfd, 0x22, 1];
}

/** For single doubles. */
export function callHostOnce(name: HostFunction, args: readonly Code[]): Code {
  return [args, 0x10, HOST.indexOf(name)];
}

/** A slot in memory. Lane `l` of it is `memory[index + l]`. */
export interface Cell extends Slot {
  readonly index: number;
  readonly address: number;
  /** The cell that many bytes further on. */
  past(bytes: Code): Slot;
}

export interface Instance {
  run(): void;
  memory: Float64Array;
}

const [I32, F64, V128] = [0x7f, 0x7c, 0x7b];

/** Builds a module with one entry point. Each routine has its own copy of the locals, and is handed only `shared`. */
export class Assembler {
  private readonly locals: number[] = [];
  private cells = 0;
  private readonly constants = new Map<Cell, number>();
  private readonly routines: Code[] = [];
  readonly shared = this.pointer();

  pointer(): Slot {
    return this.local(I32);
  }

  local(type = V128): Slot {
    const index = unsigned(this.locals.push(type) - 1);
    return { get: [0x20, index], set: (value) => [value, 0x21, index] };
  }

  cell(): Cell {
    const place = this.cells++;
    return {
      index: 2 * place,
      address: CELL_BYTES * place,
      ...cellAt(whole.of(0), place),
      past: (bytes) => cellAt(bytes, place),
    };
  }

  /** A cell that is filled before the first call. */
  constant(value: number): Cell {
    const cell = this.cell();
    this.constants.set(cell, value);
    return cell;
  }

  /** Constants one after another. Returns the address of the first. */
  table(values: readonly number[]): number {
    const address = CELL_BYTES * this.cells;
    for (const value of values) this.constant(value);
    return address;
  }

  /** Defines a function, and returns a call to it. */
  routine(body: Code): Code {
    return [this.shared.get, 0x10, unsigned(HOST.length + this.routines.push(body) - 1)];
  }

  instantiate(main: Code): Instance {
    const types = [
      [0x60, 1, I32, 0],
      [0x60, 1, F64, 1, F64],
      [0x60, 2, F64, F64, 1, F64],
    ];
    const declarations = [unsigned(this.locals.length - 1), this.locals.slice(1).map((type) => [1, type])];
    const bodies = [...this.routines, main].map((body) => [declarations, body, 0x0b]);
    const bytes = flatten([
      [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      section(1, types),
      section(
        2,
        HOST.map((name) => [text("Math"), text(name), 0, name === "pow" ? 2 : 1]),
      ),
      section(
        3,
        bodies.map(() => 0),
      ),
      section(5, [[0, unsigned(Math.ceil((CELL_BYTES * this.cells) / 65_536))]]),
      section(7, [
        [text("run"), 0, unsigned(HOST.length + this.routines.length)],
        [text("memory"), 2, 0],
      ]),
      section(10, bodies.map(sized)),
    ]);
    const imports = { Math: Object.fromEntries(HOST.map((name) => [name, Math[name]])) };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes)), imports);
    const memory = new Float64Array((exports.memory as WebAssembly.Memory).buffer);
    for (const [{ index }, value] of this.constants) memory.fill(value, index, index + 2);
    return { run: exports.run as () => void, memory };
  }
}

function section(id: number, items: readonly Code[]): Code {
  return [id, sized([unsigned(items.length), items])];
}

function sized(code: Code): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

function text(name: string): Code {
  return sized([...name].map((letter) => letter.charCodeAt(0)));
}

function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

/** For a value from 0 on. Its last byte must leave the sign bit clear. */
function signed(value: number): Code {
  return value < 0x40 ? value : [(value & 0x7f) | 0x80, signed(value >>> 7)];
}

function flatten(code: Code): number[] {
  const bytes: number[] = [];
  for (const pending = [code]; pending.length > 0; ) {
    const next = pending.pop() as Code;
    if (typeof next === "number") bytes.push(next);
    else for (let index = next.length - 1; index >= 0; index--) pending.push(next[index]);
  }
  return bytes;
}
