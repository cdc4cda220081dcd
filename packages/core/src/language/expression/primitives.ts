/** The arithmetic that every expression reduces to. Conditions are 1 or 0. */
export const PRIMITIVES = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  negate: (a) => -a,
  power: (a, b) => a ** b,
  less: (a, b) => Number(a < b),
  atMost: (a, b) => Number(a <= b),
  equal: (a, b) => Number(a === b),
  select: (condition, a, b) => (condition !== 0 ? a : b),
  /** A product that is zero when its first factor is, even if the second is infinite. Derivatives need it. */
  scale: (a, b) => (a === 0 ? 0 : a * b),
  min: Math.min,
  max: Math.max,
  abs: Math.abs,
  exp: Math.exp,
  log: Math.log,
  log10: Math.log10,
  sqrt: Math.sqrt,
  floor: Math.floor,
  sin: Math.sin,
  cos: Math.cos,
  atan: Math.atan,
  tanh: Math.tanh,
} as const satisfies Record<string, (...args: number[]) => number>;

export type Primitive = keyof typeof PRIMITIVES;

/** Anything that arithmetic can be carried out on: numbers, or nodes of a graph. */
export interface Algebra<T> {
  constant(value: number): T;
  apply(op: Primitive, ...args: T[]): T;
  /** The sum of some products, if they have their last factor in common and taking it out saves work. */
  factored?(products: readonly T[]): T | undefined;
}

export const NUMBERS: Algebra<number> = {
  constant: (value) => value,
  apply: (op, ...args) => (PRIMITIVES[op] as (...args: number[]) => number)(...args),
};
