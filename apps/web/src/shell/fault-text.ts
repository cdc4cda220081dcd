import { type Complaint, entry, type Locale, type Message, worded } from "@wabah/base";
import { optionLabels } from "./option-labels";

/** A cause and its remedy as sentences, in the reader's language. */
export function faultText(fault: Complaint, locale: Locale): string {
  const { message, remedy } = worded(fault, locale);
  const text = `${message.charAt(0).toUpperCase()}${message.slice(1).replace(/\.$/, "")}. ${remedy}`;
  return withFields(text.trimEnd(), locale);
}

export function messageText(message: Message, locale: Locale): string {
  return withFields(worded(message, locale).message, locale);
}

/** Messages name an option as a file and the command have it, as in `sum (--sum)`. A page has a field for it. */
function withFields(text: string, locale: Locale): string {
  return text.replace(/\b(\w+) \(--[a-z-]+\)/g, (written, option: string) => {
    const label = entry(optionLabels(locale), option);
    return label === undefined ? written : `“${label}”`;
  });
}
