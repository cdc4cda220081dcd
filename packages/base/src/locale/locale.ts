import { addDays } from "../calendar";
import { entry } from "../json";
import { BEFORE_MEMBERS } from "../labels";
import { formatExact, formatNumber, formatPercent } from "../number";
import { INDONESIAN } from "./indonesian";
import { INDONESIAN_TERMS } from "./indonesian-terms";

export const LANGUAGES = ["en", "id"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Keeps the language that a reader chose in the dashboard. */
export const LANGUAGE_COOKIE = "wabah-language";

/** The first that Wabah has among tags such as "id-ID;q=0.9" or "id_ID.UTF-8", or else English. */
export function firstLanguage(wishes: readonly (string | undefined)[]): Language {
  const codes = wishes.map(
    (wish) =>
      wish
        ?.trim()
        .toLowerCase()
        .split(/[-_.@;]/)[0],
  );
  return codes.flatMap((code) => LANGUAGES.filter((known) => known === code))[0] ?? "en";
}

/** Translations, by their English text. */
export type Catalogue = Readonly<Record<string, string>>;

/** A language's words, numbers and dates. */
export interface Locale {
  language: Language;
  /** For `Intl`. */
  tag: string;
  /** Translates a message and fills in each `{name}`. In "one|many", `count` chooses. */
  t(message: string, values?: Readonly<Record<string, string | number>>): string;
  /** A label, name or note. Those of the bundled models and studies are translated, and anything else stays as its author wrote it. */
  term(text: string): string;
  number(value: number | null | undefined, digits?: number): string;
  exact(value: number): string;
  percent(share: number): string;
  /** "21 Aug 2023", for a day counted from `start`. */
  date(start: string, day?: number): string;
}

const MONTHS = {
  en: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "),
  id: "Jan Feb Mar Apr Mei Jun Jul Agu Sep Okt Nov Des".split(" "),
};
/** In Indonesian, M is miliar: a thousand millions. */
const INDONESIAN_MARKS: Catalogue = { ".": ",", ",": ".", M: "jt", B: "M" };

/** `indonesian` has the translations of the caller's own messages. */
export function localeOf(language: Language, indonesian: Catalogue = {}): Locale {
  const isEnglish = language === "en";
  const marked = (text: string): string =>
    isEnglish ? text : text.replace(/[.,MB]/g, (mark) => INDONESIAN_MARKS[mark]);
  const exact = (value: number): string => marked(formatExact(value));
  return {
    language,
    tag: isEnglish ? "en-GB" : "id-ID",
    t(message, values = {}) {
      const forms = ((!isEnglish && (entry(indonesian, message) ?? entry(INDONESIAN, message))) || message).split("|");
      const filled = { ...values, count: typeof values.count === "number" ? exact(values.count) : values.count };
      return forms[values.count === 1 ? 0 : forms.length - 1].replace(/\{(\w+)\}/g, (_, name) =>
        String(entry(filled, name)),
      );
    },
    term: (text) => (isEnglish ? text : text.split(BEFORE_MEMBERS).map(indonesianTerm).join(BEFORE_MEMBERS)),
    number: (value, digits) => marked(formatNumber(value, digits)),
    exact,
    percent: (share) => marked(formatPercent(share)),
    date(start, day = 0) {
      const [year, month, date] = addDays(start, day).split("-").map(Number);
      return `${date} ${MONTHS[language][month - 1]} ${year}`;
    },
  };
}

function indonesianTerm(text: string): string {
  return entry(INDONESIAN_TERMS, text) || text;
}

export const ENGLISH = localeOf("en");

const WORDED_KEYS = new Set(["label", "unit", "title", "description", "source"]);

/** The English of each bundled term whose translation has this word in it. */
export function termsWith(word: string): string[] {
  const terms = Object.entries(INDONESIAN_TERMS);
  return terms.filter(([, text]) => text.toLowerCase().includes(word.toLowerCase())).map(([english]) => english);
}

/** A copy of a model or a result in which each text for people is a term of the locale. */
export function withTerms<T>(value: T, locale: Locale): T {
  if (locale.language === "en" || typeof value !== "object" || value === null) return value;
  if (value instanceof Map || value instanceof Set) return value;
  if (Array.isArray(value)) return value.map((item) => withTerms(item, locale)) as T;
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    typeof item === "string" && WORDED_KEYS.has(key) ? locale.term(item) : withTerms(item, locale),
  ]);
  return Object.fromEntries(entries);
}
