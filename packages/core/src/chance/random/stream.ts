import { mix } from "@wabah/base";
import { exp, log } from "./elementary";

/** The four words of xoshiro128++. Blackman and Vigna (2021), ACM TOMS 47. */
export type Stream = Int32Array;

export const WORD = 2 ** 32;

/** Starts the stream of one run. No two pairs of a seed and an index have the same. */
export function restart(stream: Stream, seed: number, index: number): void {
  stream[0] = mix(seed);
  stream[1] = mix(index + stream[0]);
  stream[2] = mix(stream[1] + 0x9e3779b9) | 1;
  stream[3] = mix(stream[2] + stream[0]);
  for (let count = 0; count < 8; count++) nextWord(stream);
}

export function nextWord(stream: Stream): number {
  const a = stream[0];
  const b = stream[1];
  const c = stream[2] ^ a;
  const d = stream[3] ^ b;
  const sum = (a + stream[3]) | 0;
  stream[0] = a ^ d;
  stream[1] = b ^ c;
  stream[2] = c ^ (b << 9);
  stream[3] = (d << 11) | (d >>> 21);
  return (((sum << 7) | (sum >>> 25)) + a) | 0;
}

/** Between 0 and 1, and neither. */
export function uniform(stream: Stream): number {
  return (nextWord(stream) + (WORD / 2 + 0.5)) / WORD;
}

// Marsaglia and Tsang's ziggurat (2000), J. Stat. Softw. 5: layers of equal area, of which the lowest has the tail.
export const LAYER_BITS = 10;
export const LAYERS = 1 << LAYER_BITS;
/** Where the tail begins, so that the top layer ends at a height of 1. */
const TAIL = 9.256164544265543;
const AREA = (TAIL + 1) * exp(-TAIL);

/** The width of each layer from the lowest up, and then 0. */
export const WIDTHS = Float64Array.from([AREA / exp(-TAIL), TAIL, ...new Array(LAYERS - 1).fill(0)]);
for (let layer = 2; layer < LAYERS; layer++) WIDTHS[layer] = -log(AREA / WIDTHS[layer - 1] + exp(-WIDTHS[layer - 1]));
const HEIGHTS = WIDTHS.map((width) => exp(-width));

/** Exponential, with a mean of 1. A word's low bits pick the layer, and the rest a point across it. */
export function waiting(stream: Stream, word = nextWord(stream)): number {
  const layer = word & (LAYERS - 1);
  const x = ((word >>> LAYER_BITS) + 0.5) * (LAYERS / WORD) * WIDTHS[layer];
  if (x < WIDTHS[layer + 1]) return x;
  if (layer === 0) return TAIL + waiting(stream);
  const height = HEIGHTS[layer] + uniform(stream) * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
  return height < exp(-x) ? x : waiting(stream);
}
