const PART_LENGTH = 2 ** 18;
const NUMBERS_AT_A_TIME = 10_000;

/** Small pieces of text, joined into parts that are worth writing. */
export function* inParts(pieces: Iterable<string>): Generator<string> {
  let part = "";
  for (const piece of pieces) {
    part += piece;
    if (part.length < PART_LENGTH) continue;
    yield part;
    part = "";
  }
  if (part) yield part;
}

/**
 * What `JSON.stringify` gives, in pieces, as a long run passes the longest string that Node can hold. A generator or
 * a Float64Array is written as an array. They are looked for in objects and generators, and not in arrays.
 */
export function* jsonPieces(value: unknown): Generator<string> {
  if (Array.isArray(value) && typeof value[0] === "object") {
    for (const [index, item] of value.entries()) yield `${index > 0 ? "," : "["}${JSON.stringify(item ?? null)}`;
    yield "]";
  } else if (typeof value !== "object" || value === null || Array.isArray(value) || "toJSON" in value) {
    yield JSON.stringify(value);
  } else if (value instanceof Float64Array) {
    yield "[";
    for (let from = 0; from < value.length; from += NUMBERS_AT_A_TIME) {
      const numbers = JSON.stringify([...value.subarray(from, from + NUMBERS_AT_A_TIME)]).slice(1, -1);
      yield from > 0 ? `,${numbers}` : numbers;
    }
    yield "]";
  } else if (Symbol.iterator in value) {
    let count = 0;
    yield "[";
    for (const item of value as Iterable<unknown>) {
      if (count++ > 0) yield ",";
      yield* jsonPieces(item);
    }
    yield "]";
  } else {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    yield "{";
    for (const [index, [key, item]] of entries.entries()) {
      yield `${index > 0 ? "," : ""}${JSON.stringify(key)}:`;
      yield* jsonPieces(item);
    }
    yield "}";
  }
}
