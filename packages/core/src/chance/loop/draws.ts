import { type Assembler, CELL_BYTES, type Code, type Slot } from "../../batch/wasm";
import { LAYER_BITS, LAYERS, WIDTHS, WORD } from "../random/stream";
import { double, WORD_TYPE, word } from "./scalar";

/** The draws of a `Stream` as code, with its four words in locals. */
export interface Draws {
  words: readonly Slot[];
  /** The word that was drawn last. */
  latest: Slot;
  uniform: Code;
  /** The first try of `waiting`. One in 150 `misses`, and is left to that function, with the latest word. */
  waiting: Code;
  misses(wait: Code): Code;
}

export function drawsIn(assembler: Assembler): Draws {
  const [a, b, c, d, latest, shifted] = [0, 1, 2, 3, 4, 5].map(() => assembler.local(WORD_TYPE));
  const mixIn = (target: Slot, other: Slot): Code => target.set(word.xor(target.get, other.get));
  const next = [
    latest.set(word.add(word.rotate(word.add(a.get, d.get), word.of(7)), a.get)),
    shifted.set(word.left(b.get, word.of(9))),
    [mixIn(c, a), mixIn(d, b), mixIn(b, c), mixIn(a, d), mixIn(c, shifted)],
    d.set(word.rotate(d.get, word.of(11))),
  ];
  const widths = assembler.table([...WIDTHS]);
  const layer = word.left(word.and(latest.get, word.of(LAYERS - 1)), word.of(Math.log2(CELL_BYTES)));
  const width = (above: number): Code => double.at(word.add(layer, word.of(widths + above * CELL_BYTES))).get;
  const scaled = (bits: Code, offset: number, scale: number): Code =>
    double.multiply(double.add(double.ofWord(bits), double.of(offset)), double.of(scale));
  return {
    words: [a, b, c, d],
    latest,
    uniform: [next, scaled(latest.get, WORD / 2 + 0.5, 1 / WORD)],
    waiting: [next, double.multiply(scaled(word.right(latest.get, word.of(LAYER_BITS)), 0.5, LAYERS / WORD), width(0))],
    misses: (wait) => double.ge(wait, width(1)),
  };
}
