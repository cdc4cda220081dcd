import { firstLanguage, type Language, type Locale, localeOf } from "@wabah/base";
import { REPORTS_INDONESIAN } from "@wabah/reports/chart";
import { INDONESIAN } from "./indonesian";

export function commandLocale(language = machineLanguage()): Locale {
  return localeOf(language, { ...REPORTS_INDONESIAN, ...INDONESIAN });
}

/** By POSIX's variables in their order or, where there are none, as on Windows, by the system's setting. */
function machineLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return firstLanguage([LC_ALL || LC_MESSAGES || LANG || new Intl.DateTimeFormat().resolvedOptions().locale]);
}
