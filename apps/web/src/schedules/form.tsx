"use client";

import type { ScheduleJson, TimingJson } from "@wabah/store";
import { useRouter } from "next/navigation";
import { type FormEvent, type ReactNode, useEffect, useState } from "react";
import { request } from "../shell/request";

/** The day of month, month and weekday of each choice. */
const REPEATS = {
  "Every night": "* * *",
  "Every weekday": "* * 1-5",
  "Every Monday": "* * 1",
  "The first of each month": "1 * *",
};
const CUSTOM = "custom";

interface FormProps {
  /** The schedule to edit, or else the studies from which to make a new one. */
  schedule?: ScheduleJson;
  studies?: { name: string; title: string | null }[];
  timezone: string;
  onSaved?(): void;
}

export function ScheduleForm({ schedule, studies = [], timezone: usualZone, onSaved }: FormProps): ReactNode {
  const router = useRouter();
  const [cron, setCron] = useState(schedule?.cron ?? "0 2 * * *");
  const [, minute = "0", hour = "2", days = ""] = cron.match(/^(\d+) (\d+) (\S+ \S+ \S+)$/) ?? [];
  const [isCustom, setCustom] = useState(!Object.values(REPEATS).includes(days));
  const [timezone, setTimezone] = useState(usualZone);
  const [preview, setPreview] = useState<{ answer?: TimingJson; fault?: string }>({});
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    let isCurrent = true;
    void request<TimingJson>("GET", `/api/timetable?${new URLSearchParams({ cron, timezone })}`).then(
      (result) => isCurrent && setPreview(result),
    );
    return () => {
      isCurrent = false;
    };
  }, [cron, timezone]);

  const save = async (event: FormEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const body = { study: data.get("study"), cron, timezone, keep: data.get("keep") ? Number(data.get("keep")) : null };
    const result = await (schedule
      ? request("PATCH", `/api/schedules/${schedule.id}`, body)
      : request("POST", "/api/schedules", body));
    setFault(result.fault);
    if (result.fault) return;
    onSaved?.();
    router.refresh();
  };

  const chooseRepeat = (choice: string): void => {
    setCustom(choice === CUSTOM);
    if (choice !== CUSTOM) setCron(`${minute} ${hour} ${choice}`);
  };

  return (
    <form onSubmit={save}>
      <div className="controls">
        {!schedule && (
          <label>
            Study
            <select name="study">
              {studies.map(({ name, title }) => (
                <option key={name} value={name}>
                  {title ?? name}
                </option>
              ))}
            </select>
          </label>
        )}
        <label>
          Repeat
          <select value={isCustom ? CUSTOM : days} onChange={({ target }) => chooseRepeat(target.value)}>
            {Object.entries(REPEATS).map(([label, value]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
            <option value={CUSTOM}>As a cron expression</option>
          </select>
        </label>
        {isCustom ? (
          <label key="cron">
            Cron
            <input className="field" value={cron} onChange={({ target }) => setCron(target.value)} />
          </label>
        ) : (
          <label key="time">
            At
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
        <label>
          Time zone
          <input
            className="field"
            value={timezone}
            onChange={({ target }) => setTimezone(target.value)}
            placeholder="WIB or Asia/Jakarta"
          />
        </label>
        <label>
          Runs to keep
          <input
            className="field short"
            name="keep"
            type="number"
            min="1"
            placeholder="all"
            defaultValue={schedule?.keep ?? ""}
          />
        </label>
        <button type="submit" disabled={!preview.answer}>
          {schedule ? "Save" : "Add schedule"}
        </button>
      </div>
      <p className="note" role="status">
        {fault ?? preview.fault ?? (preview.answer && <Timing timing={preview.answer} />)}
      </p>
    </form>
  );
}

export function Timing({ timing: { words, timezone, next } }: { timing: TimingJson }): ReactNode {
  const clock = (iso: string): string =>
    new Date(iso)
      .toLocaleString("sv-SE", { timeZone: timezone })
      .replace(/:00$/, "")
      .replace(" ", "\u00a0")
      .replaceAll("-", "\u2011");
  return `${words} (${timezone}). ${next.length > 0 ? `Next: ${next.map(clock).join(", ")}.` : "It is paused."}`;
}
