"use client";
import type { TimingJson } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";

export function Timing({ timing: { words, timezone, next } }: { timing: TimingJson }): ReactNode {
  const { t, date } = useLocale();
  const clock = (iso: string): string => {
    const [day, time] = new Date(iso).toLocaleString("sv-SE", { timeZone: timezone }).split(" ");
    return `${date(day)} ${time.replace(/:00$/, "")}`.replaceAll(" ", "\u00a0");
  };
  return `${words} (${timezone}). ${next.length > 0 ? t("Next: {times}.", { times: next.map(clock).join(", ") }) : t("It is paused.")}`;
}
