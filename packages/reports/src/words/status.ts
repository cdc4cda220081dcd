import { type Locale, phrase, say } from "@wabah/base";
import type { RunEntry } from "@wabah/store";

export function statusWord(status: RunEntry["status"], locale: Locale): string {
  return say(phrase(`run-status/${status}`), locale);
}
