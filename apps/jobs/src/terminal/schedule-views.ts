import { message } from "@wabah/base";
import { scoreBlocks } from "@wabah/reports";
import { type Schedule, type ScoredScheduleJson, scheduleJson } from "@wabah/store";
import { textOf } from "./blocks";
import type { View } from "./output";
import { table } from "./table";

const COLUMNS = ["id", "study", "cron", "timezone", "keep", "paused", "nextDue"] as const;

/** `scored` has each of them as JSON, with the record of its forecasts. */
export function scheduleListView(stored: readonly Schedule[], scored: readonly ScoredScheduleJson[]): View {
  return {
    json: () => ({ schedules: scored }),
    table({ t, language }) {
      if (stored.length === 0) return [t("No schedules yet.")];
      const rows = stored
        .map((schedule) => scheduleJson(schedule, language))
        .map(({ id, study, words, timezone, keep, nextDue }) => [
          String(id),
          study,
          `${words} (${timezone})`,
          String(keep ?? t("all")),
          nextDue ? clockTime(nextDue, timezone) : t("paused"),
        ]);
      return [table([t("Schedule"), t("Study"), t("When"), t("Keeps"), t("Next")], rows, "rl")];
    },
    csv: () => [[...COLUMNS], ...scored.map((schedule) => COLUMNS.map((column) => schedule[column]))],
    warnings: scored.flatMap(({ id, warnings }) =>
      warnings.map((warning) => ({ ...message("about/schedule", { id, warning }), code: warning.code })),
    ),
  };
}

export function scheduleView(
  schedule: Schedule,
  json: ScoredScheduleJson = { ...scheduleJson(schedule), warnings: [] },
): View {
  const { id, study, timezone, paused, next, keep, forecasts, warnings } = json;
  return {
    json: () => json,
    table(locale) {
      const { t, language } = locale;
      return [
        `${t("Schedule")} ${id} · ${study}\n${scheduleJson(schedule, language).words} (${timezone})`,
        paused ? t("It is paused.") : [`${t("Next")}:`, ...next.map((slot) => clockTime(slot, timezone))].join("\n  "),
        forecasts && textOf(scoreBlocks(forecasts, keep, locale), locale),
      ];
    },
    warnings,
    csv: () => [[...COLUMNS], COLUMNS.map((column) => json[column])],
  };
}

function clockTime(iso: string, timeZone: string): string {
  return new Date(iso).toLocaleString("sv-SE", { timeZone });
}
