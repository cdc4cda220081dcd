import { distance } from "fastest-levenshtein";
import { InputError } from "../errors";

/** "Did you mean ...?" for the nearest candidate, or `otherwise` when none is near enough to be a slip. */
export function suggest(word: string, candidates: Iterable<string>, otherwise: string): string {
  const typed = fold(word);
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (Math.abs(folded.length - typed.length) >= least) continue;
    const gap = isTransposition(typed, folded) ? 1 : distance(typed, folded);
    if (gap < least && gap < Math.max(typed.length, folded.length)) [nearest, least] = [candidate, gap];
  }
  return nearest === undefined ? otherwise : `Did you mean "${nearest}"?`;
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
  const remedy = suggest(name, known, `Choose one of ${listed(known)}.`);
  return new InputError({ code: "not-found", message: `there is no ${kind} "${name}"`, remedy });
}
