import { LANGUAGES, type Language, type Locale, localeOf } from "@wabah/base";
import { REPORTS_INDONESIAN } from "@wabah/reports/chart";
import { INDONESIAN } from "./indonesian";

export const LOCALES = Object.fromEntries(
  LANGUAGES.map((language) => [language, localeOf(language, { ...REPORTS_INDONESIAN, ...INDONESIAN })]),
) as Record<Language, Locale>;
