"use client";
import type { TimingJson } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";

export function Timing({ timing: { words, timezone, next } }: { timing: TimingJson }): ReactNode {
  const { t, date, tag } = useLocale();
  const clock = (iso: string): string => {
    const moment = new Date(iso);
    const day = moment.toLocaleDateString("sv-SE", { timeZone: timezone });
    const timeStyle = moment.getUTCSeconds() === 0 ? "short" : "medium";
    return `${date(day)} ${moment.toLocaleTimeString(tag, { timeStyle, timeZone: timezone })}`.replaceAll(
      " ",
      "\u00a0",
    );
  };
  return `${words} (${timezone}). ${next.length > 0 ? t("Next: {times}.", { times: next.map(clock).join(", ") }) : t("It is paused.")}`;
}
