import { hasEnded, type Run } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { AutoRefresh } from "../shell/auto-refresh";
import { Worded } from "../shell/messages";

/** The heading of a run that has no result, and what to do about it. */
export function Unfinished({ run }: { run: Run }): ReactNode {
  const { t } = useLocale();
  const [title, advice] = {
    queued: [t("This run is waiting for a worker"), t("It starts, or carries on, when a worker is free.")],
    running: [t("This run is being computed"), t("You can leave this page. The run goes on.")],
    failed: [t("This run failed"), t("Mend the model, the study or its data, and run the study again.")],
    cancelled: [t("This run was cancelled"), t("Run it again to start it afresh.")],
    succeeded: [t("This run has no result"), t("Run it again to start it afresh.")],
  }[run.status];
  return (
    <>
      {!hasEnded(run) && <AutoRefresh />}
      <h1>{title}</h1>
      {run.status === "running" && <progress value={run.progress} aria-label={t("Progress")} />}
      {run.error && (
        <p className="lede">
          <Worded message={run.error} />
        </p>
      )}
      <p className="note">{advice}</p>
    </>
  );
}
