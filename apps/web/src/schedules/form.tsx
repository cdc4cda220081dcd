"use client";

import type { Problem } from "@wabah/base";
import type { ScheduleJson, TimingJson } from "@wabah/store";
import { useRouter } from "next/navigation";
import { type FormEvent, type ReactNode, useState } from "react";
import { useLocale } from "#locale";
import { Choice, TextField, type Value, ValueField } from "../forms/fields";
import { Faults } from "../shell/messages";
import type { Option } from "../shell/query-fields";
import { request, useReply } from "../shell/request";
import { Timing } from "./timing";

const CUSTOM = "custom";

interface FormProps {
  /** The schedule to edit, or else the studies from which to make a new one, the first being chosen. */
  schedule?: ScheduleJson;
  studies?: (Option & [string, string])[];
  timezone: string;
  onSaved?(): void;
}

export function ScheduleForm({ schedule, studies = [], timezone: usualZone, onSaved }: FormProps): ReactNode {
  const { t, language } = useLocale();
  const router = useRouter();
  /** The day of month, month and weekday of each choice. */
  const repeats: [string, string][] = [
    ["* * *", t("Every night")],
    ["* * 1-5", t("Every weekday")],
    ["* * 1", t("Every Monday")],
    ["1 * *", t("The first of each month")],
  ];
  const [study, setStudy] = useState<string | undefined>(studies[0]?.[0]);
  const [cron = "", setCron] = useState<string | undefined>(schedule?.cron ?? "0 2 * * *");
  const [, minute = "0", hour = "2", days = ""] = cron.match(/^(\d+) (\d+) (\S+ \S+ \S+)$/) ?? [];
  const [isCustom, setCustom] = useState(!repeats.some(([fields]) => fields === days));
  const [timezone = "", setTimezone] = useState<string | undefined>(usualZone);
  const [keep, setKeep] = useState<Value>(schedule?.keep ?? undefined);
  const [errors, setErrors] = useState<Problem[]>();
  const { reply: preview, isStale } = useReply<TimingJson>(
    "GET",
    `/api/previews/timetable?${new URLSearchParams({ cron, timezone, language })}`,
  );

  const save = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    const timing = { cron, timezone: timezone || undefined, keep: keep ?? null };
    const reply = await (schedule
      ? request("PATCH", `/api/schedules/${schedule.id}`, timing)
      : request("POST", "/api/schedules", { study, ...timing }));
    setErrors(reply.errors);
    if (reply.errors) return;
    onSaved?.();
    router.refresh();
  };

  const chooseRepeat = (choice: string | undefined): void => {
    setCustom(choice === CUSTOM);
    if (choice !== CUSTOM) setCron(`${minute} ${hour} ${choice}`);
  };

  return (
    <form onSubmit={save}>
      <div className="row">
        {!schedule && <Choice label={t("Study")} value={study} onChange={setStudy} options={studies} />}
        <Choice
          label={t("Repeat")}
          value={isCustom ? CUSTOM : days}
          onChange={chooseRepeat}
          options={[...repeats, [CUSTOM, t("As a cron expression")]]}
        />
        {isCustom ? (
          <TextField label="Cron" value={cron} onChange={setCron} />
        ) : (
          <label className="stacked">
            <span>{t("At")}</span>
            <input
              className="field"
              type="time"
              required
              defaultValue={`${hour.padStart(2, "0")}:${minute.padStart(2, "0")}`}
              onChange={({ target }) =>
                target.value && setCron(`${target.value.split(":").map(Number).reverse().join(" ")} ${days}`)
              }
            />
          </label>
        )}
        <TextField label={t("Time zone")} value={timezone} onChange={setTimezone} placeholder="WIB" />
        <ValueField label={t("Runs to keep")} value={keep} onChange={setKeep} placeholder={t("all")} />
        <button type="submit" disabled={isStale || !preview.next}>
          {schedule ? t("Save") : t("Add schedule")}
        </button>
      </div>
      <p className="note" role="status">
        {preview.next && <Timing timing={preview as TimingJson} />}
      </p>
      <Faults errors={preview.errors ?? errors} />
    </form>
  );
}
