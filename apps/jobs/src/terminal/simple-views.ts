import type { Locale, Warning } from "@wabah/base";
import type { Cell } from "@wabah/reports";
import type { CatalogueEntry } from "@wabah/store";
import type { View } from "./output";
import { table } from "./table";

export type Added = "added" | "replaced" | "updated" | "unchanged";

/** A sentence for people, and the same facts as one record for programs. */
export function messageView(
  sentence: (locale: Locale) => string,
  facts: Readonly<Record<string, Cell>>,
  warnings?: readonly Warning[],
): View {
  return {
    json: () => facts,
    table: (locale) => [sentence(locale)],
    csv: () => [Object.keys(facts), Object.values(facts)],
    warnings,
  };
}

export function additionView(
  label: (locale: Locale) => string,
  name: string,
  status: Added,
  warnings: readonly Warning[],
): View {
  const sentence = (locale: Locale): string => `${label(locale)} ${name} ${addedWord(status, locale)}.`;
  return messageView(sentence, { name, status }, warnings);
}

export function addedWord(status: Added, { t }: Locale): string {
  return { added: t("added"), replaced: t("replaced"), updated: t("updated"), unchanged: t("unchanged") }[status];
}

export function originWord(origin: "bundled" | "stored" | "path" | "upload" | "url", { t }: Locale): string {
  return { bundled: t("bundled"), stored: t("stored"), path: t("path"), upload: t("upload"), url: "url" }[origin];
}

export function catalogueView(key: "models" | "studies", entries: readonly CatalogueEntry[]): View {
  return {
    json: () => ({ [key]: entries }),
    table(locale) {
      const { t, term } = locale;
      const rows = entries.map(({ name, origin, title }) => [name, originWord(origin, locale), term(title ?? "")]);
      return [table([t("Name"), t("Origin"), t("Title")], rows, "l")];
    },
    csv: () => [["name", "origin", "title"], ...entries.map(({ name, origin, title }) => [name, origin, title ?? ""])],
  };
}
