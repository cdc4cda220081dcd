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

/** `nextWord` as source, on the locals `s0` to `s3`. It leaves the word in `word`. */
export const NEXT_WORD = `word = (s0 + s3) | 0;
word = (((word << 7) | (word >>> 25)) + s0) | 0;
spare = s1 << 9;
s2 ^= s0; s3 ^= s1; s1 ^= s2; s0 ^= s3; s2 ^= spare;
s3 = (s3 << 11) | (s3 >>> 21);`;

/** Between 0 and 1, and neither. */
export function uniform(stream: Stream): number {
  return (nextWord(stream) + (WORD / 2 + 0.5)) / WORD;
}

// Marsaglia and Tsang's ziggurat (2000), J. Stat. Softw. 5: 256 layers of equal area, of which the lowest has the tail.
const TAIL = 7.69711747013105;
const AREA = 3.949659822581557e-3;

/** The width of each layer from the lowest up, and then 0. */
export const WIDTHS = Float64Array.from([AREA / exp(-TAIL), TAIL, ...new Array(255).fill(0)]);
for (let layer = 2; layer < 256; layer++) WIDTHS[layer] = -log(AREA / WIDTHS[layer - 1] + exp(-WIDTHS[layer - 1]));
const HEIGHTS = WIDTHS.map((width) => exp(-width));

/** Exponential, with a mean of 1. A word's low byte picks the layer, and the rest a point across it. */
export function waiting(stream: Stream, word = nextWord(stream)): number {
  const layer = word & 255;
  const x = ((word >>> 8) + 0.5) * (256 / WORD) * WIDTHS[layer];
  if (x < WIDTHS[layer + 1]) return x;
  if (layer === 0) return TAIL + waiting(stream);
  const height = HEIGHTS[layer] + uniform(stream) * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
  return height < exp(-x) ? x : waiting(stream);
}

/** `waiting` as source, which leaves its value in `wait`. One draw in 45 needs the function, and so the `stream`. */
export const WAITING = `${NEXT_WORD}
wait = ((word >>> 8) + 0.5) * ${256 / WORD} * widths[word & 255];
if (wait >= widths[(word & 255) + 1]) {
  stream[0] = s0; stream[1] = s1; stream[2] = s2; stream[3] = s3;
  wait = +waiting(stream, word);
  s0 = stream[0]; s1 = stream[1]; s2 = stream[2]; s3 = stream[3];
}`;
