import { headlineIn } from "@wabah/reports";
import { hasEnded, listRuns, type Schedule } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Status, slotNote } from "../runs/status";
import { archive } from "../server/archive";
import { Action } from "../shell/action";
import { AutoRefresh } from "../shell/auto-refresh";
import { Warnings, Worded } from "../shell/messages";
import { Moment } from "../shell/moment";

/** A worker takes a slot within a second, so one that has waited this long is held up. */
const OVERDUE_MS = 5000;

/** A schedule's last run, and why the next is late if it is. `brief` leaves out the headline. */
export function LatestRun({ schedule, brief }: { schedule: Schedule; brief?: boolean }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const [run] = listRuns(archive(), { limit: 1, schedule: schedule.id });
  const isGoing = run !== undefined && !hasEnded(run);
  const isOverdue = !schedule.paused && schedule.nextDue.getTime() < Date.now() - OVERDUE_MS;
  return (
    <>
      {(schedule.requested || isGoing || isOverdue) && <AutoRefresh />}
      <p className={brief && !run?.error ? "note" : undefined}>
        {run ? (
          <>
            <Link href={`/runs/${run.id}`}>{t("Run {id}", { id: run.id })}</Link>,{" "}
            <Moment at={run.scheduledFor ?? run.createdAt} />, <Status run={run} />.{" "}
            {!brief && run.headline && `${headlineIn(run, locale)}.`} <Worded message={run.error} />{" "}
            {slotNote(run, locale)}
          </>
        ) : (
          t("The schedule has not run yet.")
        )}{" "}
        {schedule.requested && t("Another run has been asked for.")}
      </p>
      <Warnings warnings={run?.warnings ?? []} />
      {run?.error?.code === "lost-rows" && !schedule.requested && (
        <div className="controls buttons">
          <Action
            method="POST"
            path={`/api/schedules/${schedule.id}/accept`}
            question={t(
              "Run {study} on its data as it is now, without what has been lost? Later runs will carry on from that.",
              { study: schedule.study },
            )}
          >
            {t("Accept the change and run")}
          </Action>
        </div>
      )}
      {isOverdue && (
        <p className="warnings">
          <Moment at={schedule.nextDue} />:{" "}
          {isGoing
            ? t("this run has not started, because the one before it has not ended.")
            : t("this run has not started, because no worker has taken it up or its data is still being downloaded.")}
        </p>
      )}
    </>
  );
}
