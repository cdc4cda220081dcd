import { entry, phrase, suggestion, type Value } from "@wabah/base";

// What other languages and printed papers write, and how it is written here.

const REMAINDER = phrase("advice/remainder");
const written = (formula: string): Value => phrase("advice/write", { formula });

const FOREIGN_FUNCTIONS: Readonly<Record<string, Value>> = {
  ln: phrase("advice/logarithm"),
  new: phrase("advice/new-elsewhere"),
  rem: REMAINDER,
  fmod: REMAINDER,
  modulo: REMAINDER,
  ceiling: written("ceil(x)"),
  arctan: written("atan(x)"),
  ifelse: written("if(condition, a, b)"),
  pow: written("a^b"),
  power: written("a^b"),
  tan: written("sin(x) / cos(x)"),
  sinh: written("(exp(x) - exp(-x)) / 2"),
  cosh: written("(exp(x) + exp(-x)) / 2"),
};

export function functionAdvice(name: string, known: Iterable<string>): Value {
  if (/^(pi|π)$/i.test(name)) return phrase("advice/pi", { name });
  const multiply = phrase("advice/multiply", { before: name, after: "(...)" });
  return entry(FOREIGN_FUNCTIONS, name.toLowerCase()) ?? suggestion(name, known, multiply);
}

/** For a word that is well known elsewhere. A name that differs from it in case alone is still the likelier meaning. */
export function nameAdvice(word: string, names: ReadonlySet<string>, otherwise: Value): Value {
  const folded = word.toLowerCase();
  if (![...names].some((name) => name.toLowerCase() === folded)) {
    if (folded === "pi" || folded === "π") return phrase("advice/pi", { name: word });
    if (["time", "day", "waktu", "hari"].includes(folded) && names.has("t")) return phrase("advice/time");
  }
  return suggestion(word, names, otherwise);
}

/** For two values with no operator between them. */
export function operatorAdvice(before: string, after: string): Value {
  return /^mod(ulo)?$/i.test(after) ? REMAINDER : phrase("advice/multiply", { before, after });
}

/** For a character that no expression has. */
export function characterAdvice(character: string, source: string, offset: number): Value {
  if (character === "=") return phrase("advice/equals");
  if (character === "%") {
    // `5% * N` and `5% N` are shares, where `t % 7` and `15%7` are remainders.
    const isShare = /\d\s*$/.test(source.slice(0, offset)) && !/^%*\s*[\d(]/.test(source.slice(offset + 1));
    return isShare ? phrase("advice/share") : REMAINDER;
  }
  if ("&|!".includes(character)) return phrase("advice/logic");
  return phrase("[]{}".includes(character) ? "advice/round-brackets" : "advice/expression-parts");
}
