import { type Code, callHostOnce, type Slot, whole } from "../../batch/wasm";
import type { Primitive } from "../../language/expression/primitives";

// The kernel works on pairs of doubles. Events come one after another, so their loop takes WebAssembly's single values.

export const [WORD_TYPE, DOUBLE_TYPE] = [0x7f, 0x7c];

function instructions<Name extends string>(opcodes: Record<Name, number>): Record<Name, (...operands: Code[]) => Code> {
  const entries = Object.entries<number>(opcodes).map(([name, opcode]) => [
    name,
    (...operands: Code[]) => [operands, opcode],
  ]);
  return Object.fromEntries(entries);
}

/** Comparisons give a word that is 1 or 0. */
export const double = {
  ...instructions({ eq: 0x61, ne: 0x62, lt: 0x63, gt: 0x64, le: 0x65, ge: 0x66, ofWord: 0xb7 }),
  ...instructions({ abs: 0x99, negate: 0x9a, floor: 0x9c, sqrt: 0x9f }),
  ...instructions({ add: 0xa0, subtract: 0xa1, multiply: 0xa2, divide: 0xa3, min: 0xa4, max: 0xa5 }),
  of(value: number): Code {
    const view = new DataView(new ArrayBuffer(8));
    view.setFloat64(0, value, true);
    return [0x44, [...new Uint8Array(view.buffer)]];
  },
  at: (address: Code): Slot => ({ get: [address, 0x2b, 3, 0], set: (value) => [address, value, 0x39, 3, 0] }),
};

/** Integers of 32 bits. */
export const word = {
  ...instructions({ not: 0x45, eq: 0x46, gt: 0x4a, add: 0x6a, subtract: 0x6b, and: 0x71, xor: 0x73 }),
  ...instructions({ left: 0x74, right: 0x76, rotate: 0x77 }),
  of: whole.of,
  at: (address: Code): Slot => ({ get: [address, 0x28, 2, 0], set: (value) => [address, value, 0x36, 2, 0] }),
};

function either(condition: Code, yes: Code, no: Code): Code {
  return [yes, no, condition, 0x1b];
}

export function when(condition: Code, ...body: Code[]): Code {
  return [condition, 0x04, 0x40, body, 0x0b];
}

/** Repeats until the body leaves it, which it may do only at its top level. */
export function loop(...body: Code[]): Code {
  return [0x02, 0x40, 0x03, 0x40, body, 0x0c, 0, 0x0b, 0x0b];
}

export function leaveWhen(condition: Code, ...first: Code[]): Code {
  return when(condition, first, 0x0c, 2);
}

const TESTS = { less: double.lt, atMost: double.le, equal: double.eq };

/** A comparison as a word, or nothing for any other primitive. */
export function scalarTest(op: string, args: readonly Code[]): Code | undefined {
  return Object.hasOwn(TESTS, op) ? TESTS[op as keyof typeof TESTS](...args) : undefined;
}

/** With the bits that JavaScript gives. `holds` says whether the first argument is other than 0. */
export function scalarOperation(op: Primitive, args: readonly Code[], holds: Code): Code {
  switch (op) {
    case "less":
    case "atMost":
    case "equal":
      return double.ofWord(TESTS[op](...args));
    case "select":
      return either(holds, args[1], args[2]);
    case "scale":
      return either(holds, double.multiply(...args), double.of(0));
    case "power":
      return callHostOnce("pow", args);
    case "exp":
    case "log":
    case "log10":
    case "sin":
    case "cos":
    case "atan":
    case "tanh":
      return callHostOnce(op, args);
    default:
      return double[op](...args);
  }
}
