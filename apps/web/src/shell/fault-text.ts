import { type Complaint, entry, type Locale, type Message, worded } from "@wabah/base";
import { type Names, optionLabels, valueNames } from "./option-labels";

/** A cause and its remedy as sentences, in the reader's language. */
export function faultText(fault: Complaint, locale: Locale): string {
  const { message, remedy } = worded(fault, locale);
  const text = `${message.charAt(0).toUpperCase()}${message.slice(1).replace(/\.$/, "")}. ${remedy}`;
  return withFields(text.trimEnd(), locale);
}

export function messageText(message: Message, locale: Locale): string {
  return withFields(worded(message, locale).message, locale);
}

/** An option, and what follows it up to the end of its sentence or the next option. */
const OPTION = /\b(\w+) \(--[a-z-]+\)((?:(?!\w+ \(--)[^.])*)/g;
const VALUE = /(?<=(?:\bto|\bor|\bke|\batau|,) )\w+/g;

/** Messages name an option and its values as a file and the command have them: `weeks (--weeks) to iso`. A page has a field. */
function withFields(text: string, locale: Locale): string {
  return text.replace(OPTION, (written, option: string, rest: string) => {
    const label = entry(optionLabels(locale), option);
    if (label === undefined) return written;
    const names = entry<Names>(valueNames(locale), option) ?? {};
    return `“${label}”${rest.replace(VALUE, (word) => (Object.hasOwn(names, word) ? `“${names[word]}”` : word))}`;
  });
}
