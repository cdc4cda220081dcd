"use client";

import type { ScheduleJson } from "@wabah/store";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { request } from "../shell/request";
import { ScheduleForm } from "./form";

export function ScheduleControls({ schedule }: { schedule: ScheduleJson }): ReactNode {
  const router = useRouter();
  const [isEditing, setEditing] = useState(false);
  const [fault, setFault] = useState<string>();
  const send = async (method: string, suffix = "", body?: object): Promise<void> => {
    setFault((await request(method, `/api/schedules/${schedule.id}${suffix}`, body)).fault);
    router.refresh();
  };
  const actions = {
    "Run now": () => send("POST", "/runs"),
    [schedule.paused ? "Resume" : "Pause"]: () => send("PATCH", "", { paused: !schedule.paused }),
    [isEditing ? "Cancel" : "Edit"]: () => setEditing(!isEditing),
    Remove: () => confirm(`Remove the schedule of ${schedule.study}? Its runs stay in the archive.`) && send("DELETE"),
  };
  return (
    <>
      <div className="controls">
        {Object.entries(actions).map(([label, act]) => (
          <button key={label} type="button" onClick={act}>
            {label}
          </button>
        ))}
        {fault && <span role="alert">{fault}</span>}
      </div>
      {isEditing && <ScheduleForm schedule={schedule} timezone={schedule.timezone} onSaved={() => setEditing(false)} />}
    </>
  );
}
