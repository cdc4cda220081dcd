import type { Locale } from "@wabah/base";
import { headlineIn } from "@wabah/reports";
import type { RunEntry } from "@wabah/store";

/** A run's answer, with no line ending between "91.9" and "M". */
export function unbrokenHeadline(run: RunEntry, locale: Locale): string | undefined {
  return headlineIn(run, locale)?.replace(/(?<=\d) (?=(M|B|jt)\b)/g, "\u00a0");
}
