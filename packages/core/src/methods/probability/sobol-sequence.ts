import { mix, uniformAt } from "@wabah/base";
import { JOE_KUO } from "./joe-kuo";

/** Writes point number `index` of a design on the unit cube. It depends on nothing that was drawn before. */
export type Design = (index: number, out: Float64Array) => void;

/**
 * The Sobol sequence with Owen's nested scrambling, done by hashing (Burley 2020, JCGT 9). Past the dimensions for which
 * there are direction numbers, coordinates are plain random.
 */
export function sobolSequence(dimensions: number, seed: number): Design {
  const directions = Array.from({ length: Math.min(dimensions, JOE_KUO.length + 1) }, (_, dimension) =>
    directionNumbers(dimension).map(reversed),
  );
  const keys = Array.from({ length: dimensions }, (_, dimension) => mix(mix(seed) ^ mix(dimension)));
  return (index, out) => {
    for (let dimension = 0; dimension < directions.length; dimension++) {
      let bits = 0;
      for (let rest = index, bit = 0; rest !== 0; rest >>>= 1, bit++) if (rest & 1) bits ^= directions[dimension][bit];
      out[dimension] = (reversed(scrambled(bits, keys[dimension])) + 0.5) / 2 ** 32;
    }
    for (let dimension = directions.length; dimension < dimensions; dimension++)
      out[dimension] = uniformAt(keys[dimension], index);
  };
}

function directionNumbers(dimension: number): Uint32Array {
  const numbers = new Uint32Array(32).map((_, bit) => 1 << (31 - bit));
  if (dimension === 0) return numbers;
  const [polynomial, ...initial] = JOE_KUO[dimension - 1].trim().split(" ").map(Number);
  const degree = initial.length;
  for (let bit = 0; bit < 32; bit++) {
    numbers[bit] = bit < degree ? initial[bit] << (31 - bit) : numbers[bit - degree] >>> degree;
    for (let back = 1; bit >= degree && back <= degree; back++)
      if ((polynomial >> (degree - back)) & 1) numbers[bit] ^= numbers[bit - back];
  }
  return numbers;
}

/** Each step lets a bit depend only on those below it, which in reversed order is what nesting asks for. */
function scrambled(value: number, key: number): number {
  let bits = value ^ Math.imul(value, 0x3d20adea);
  bits = Math.imul(bits + key, (key >>> 16) | 1);
  bits ^= Math.imul(bits, 0x05526c56);
  return bits ^ Math.imul(bits, 0x53a22864);
}

function reversed(value: number): number {
  let bits = ((value >>> 1) & 0x55555555) | ((value & 0x55555555) << 1);
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  bits = ((bits >>> 8) & 0x00ff00ff) | ((bits & 0x00ff00ff) << 8);
  return ((bits >>> 16) | (bits << 16)) >>> 0;
}
