import { headlineIn } from "@wabah/reports";
import { statusWord } from "@wabah/reports/words";
import { type RunEntry, runEntryJson } from "@wabah/store";
import type { View } from "./output";
import { table } from "./table";

export function runListView(runs: readonly RunEntry[]): View {
  const entries = runs.map(runEntryJson);
  const columns = ["id", "study", "model", "status", "scheduledFor", "createdAt", "finishedAt", "headline"] as const;
  return {
    json: () => ({ runs: entries }),
    table(locale) {
      const { t } = locale;
      if (runs.length === 0) return [t('No runs yet. Try "wabah run vaccination-rates".')];
      const rows = runs.map((run) => [
        String(run.id),
        run.study,
        run.unchanged ? t("unchanged") : statusWord(run.status, locale),
        run.createdAt.toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short" }),
        headlineIn(run, locale) ?? "",
      ]);
      return [table([t("Run"), t("Study"), t("Status"), t("Created"), t("Result")], rows, "rl")];
    },
    csv: () => [[...columns], ...entries.map((entry) => columns.map((column) => entry[column]))],
  };
}
