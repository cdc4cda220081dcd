/** Numbers in (0, 1) that depend on the seed and the position alone, so any thread can draw any of them. */
export function uniformAt(seed: number, position: number): number {
  return (mix(mix(seed) + Math.imul(position, 0x9e3779b9)) + 0.5) / 2 ** 32;
}

export function uniformStream(seed: number): () => number {
  let position = 0;
  return () => uniformAt(seed, position++);
}

/** A bijection on 32 bits in which each input bit flips about half of the output bits: MurmurHash3's finaliser. */
export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16) ^ 0x5bd1e995, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** 32 bits that depend on every character. */
export function textDigest(text: string, seed = 0): number {
  let digest = seed;
  for (let at = 0; at < text.length; at++) digest = mix(digest + text.charCodeAt(at));
  return digest;
}

/** The numbers from 0 up to `count`, in a random order. */
export function shuffled(count: number, random: () => number): Uint32Array {
  const order = new Uint32Array(count);
  for (let index = 0; index < count; index++) {
    const other = Math.floor(random() * (index + 1));
    order[index] = order[other];
    order[other] = index;
  }
  return order;
}
