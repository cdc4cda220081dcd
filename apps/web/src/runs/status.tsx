import type { Locale } from "@wabah/base";
import { statusWord } from "@wabah/reports/words";
import type { RunEntry } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";

const TONES = { succeeded: "good", failed: "bad", queued: "", running: "", cancelled: "" };

export function Status({ run: { status, unchanged, progress } }: { run: RunEntry }): ReactNode {
  const locale = useLocale();
  return (
    <span className={`badge ${TONES[status]}`}>
      {unchanged ? locale.t("unchanged") : statusWord(status, locale)}
      {status === "running" && ` ${Math.floor(progress * 100)}%`}
    </span>
  );
}

export function slotNote({ unchanged, skipped }: RunEntry, { t }: Locale): string {
  return [
    unchanged && t("Its inputs had not changed, so it shares an earlier result."),
    skipped > 0 && t("It stands in for 1 earlier slot.|It stands in for {count} earlier slots.", { count: skipped }),
  ]
    .filter(Boolean)
    .join(" ");
}
