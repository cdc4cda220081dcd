export function labelOf({ name, label }: { name: string; label?: string }): string {
  return label ?? name;
}

/** "Infected · 0-4, Mataram". */
export function memberLabel(label: string, members: readonly string[]): string {
  return members.length > 0 ? `${label}${BEFORE_MEMBERS}${members.join(", ")}` : label;
}

export function wholeLabel(label: string): string {
  return label.slice(0, label.lastIndexOf(BEFORE_MEMBERS));
}

export const BEFORE_MEMBERS = " · ";

/** "Deaths (people)". */
export function titleOf(item: { name: string; label?: string; unit?: string }): string {
  return item.unit ? `${labelOf(item)} (${item.unit})` : labelOf(item);
}

/** A label for the middle of a sentence. A bare name, an acronym or a symbol keeps its case. */
export function inSentence({ name, label }: { name: string; label?: string }): string {
  if (label === undefined) return name;
  return /^\p{Lu}\p{Ll}{2}/u.test(label) ? label[0].toLowerCase() + label.slice(1) : label;
}

export function capitalised(text: string): string {
  return /^[a-z]{3}/.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
}
