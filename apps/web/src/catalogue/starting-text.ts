import type { Locale } from "@wabah/base";
import { catalogueText, type Kind, listCatalogue } from "@wabah/store";
import type { Start } from "../forms/use-draft";
import { withValue } from "../forms/yaml-edits";
import { archive } from "../server/archive";

/** What an editor opens with: a stored file as it is, or a bundled one under a name that is free. */
export function startOf(kind: Kind, from: string | undefined, blank: string, { t }: Locale): Start {
  const entries = listCatalogue(archive(), kind);
  const entry = entries.find(({ name }) => name === from);
  const draftKey = `wabah ${kind} ${entry?.name ?? ""}`;
  const text = entry ? catalogueText(archive(), kind, entry.name) : blank;
  if (entry?.origin === "stored") return { text, replaces: entry.name, draftKey };
  const wanted = t("my-{name}", { name: entry?.name ?? { model: t("model"), study: t("study") }[kind] });
  const name = [wanted, ...entries.map((_, index) => `${wanted}-${index + 2}`)].find(
    (candidate) => !entries.some((other) => other.name === candidate),
  );
  return { text: withValue(text, ["name"], name), draftKey };
}
