import { distance } from "fastest-levenshtein";
import { InputError } from "../errors";

/** "Did you mean ...?" for the nearest candidate, or `otherwise` when none is near enough to be a slip. */
export function suggest(word: string, candidates: Iterable<string>, otherwise: string): string {
  const typed = fold(word);
  const reach = Math.max(1, Math.floor(typed.length / 3));
  let best = { name: "", score: Infinity };
  for (const name of candidates) {
    const folded = fold(name);
    if (Math.abs(folded.length - typed.length) > reach) continue;
    const gap = isTransposition(typed, folded) ? 1 : distance(typed, folded);
    // People seldom get the first letter wrong, so it settles a tie.
    const score = gap + (folded[0] === typed[0] ? 0 : 0.5);
    if (gap <= reach && gap < Math.max(typed.length, folded.length) && score < best.score) best = { name, score };
  }
  return best.name ? `Did you mean "${best.name}"?` : otherwise;
}

/** "a, b, c", cut short when a large model has too many names to list. */
export function listed(names: Iterable<string>, most = 20): string {
  const all = [...names];
  return all.slice(0, most).join(", ") + (all.length > most ? ` and ${all.length - most} more` : "");
}

function fold(word: string): string {
  return word.normalize("NFKC").toLowerCase();
}

function isTransposition(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return at >= 0 && b === a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2);
}

export function notFound(kind: string, name: string, known: readonly string[]): InputError {
  const remedy = suggest(name, known, known.length > 0 ? `Choose one of ${listed(known)}.` : "There are none yet.");
  return new InputError({ code: "not-found", message: `there is no ${kind} "${name}"`, remedy });
}
