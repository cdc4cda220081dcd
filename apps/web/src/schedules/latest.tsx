import { counted } from "@wabah/core/format";
import { hasEnded, listRuns, type RunEntry, type Schedule } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { archive } from "../server/archive";
import { AutoRefresh } from "../shell/auto-refresh";
import { Moment } from "../shell/moment";

/** A worker takes a slot within a second, so one that has waited this long is held up. */
const OVERDUE_MS = 5000;

export function slotNote({ unchanged, skipped }: RunEntry): string {
  return [
    unchanged && "Its inputs had not changed, so it shares an earlier result.",
    skipped > 0 && `It stands in for ${counted(skipped, "earlier slot")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** A schedule's last run, and why the next is late if it is. */
export function LatestRun({ schedule }: { schedule: Schedule }): ReactNode {
  const [run] = listRuns(archive(), { limit: 1, schedule: schedule.id });
  const isGoing = run !== undefined && !hasEnded(run);
  const isOverdue = !schedule.paused && schedule.nextDue.getTime() < Date.now() - OVERDUE_MS;
  return (
    <>
      {(schedule.requested || isGoing || isOverdue) && <AutoRefresh />}
      <p>
        {run ? (
          <>
            <Link href={`/runs/${run.id}`}>Run {run.id}</Link>, <Moment at={run.scheduledFor ?? run.createdAt} />,{" "}
            {run.status}. {run.headline ? `${run.headline}.` : run.error?.message} {slotNote(run)}
          </>
        ) : (
          "It has not run yet."
        )}
        {schedule.requested && " Another run has been asked for."}
      </p>
      {isOverdue && (
        <p className="warnings">
          The run for <Moment at={schedule.nextDue} /> has not started, because{" "}
          {isGoing ? "the one before it has not ended" : "no worker has been running since then"}.
        </p>
      )}
    </>
  );
}
