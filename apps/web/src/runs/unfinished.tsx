import { hasEnded, type Run } from "@wabah/store";
import type { ReactNode } from "react";
import { AutoRefresh } from "../shell/auto-refresh";

export const UNFINISHED_TITLES = {
  queued: "This run is waiting for a worker",
  running: "This run is being computed",
  failed: "This run failed",
  cancelled: "This run was cancelled",
  succeeded: "This run has no result",
};

/** What to do about a run that has no result. */
export function Unfinished({ run }: { run: Run }): ReactNode {
  return (
    <>
      {!hasEnded(run) && <AutoRefresh />}
      {run.status === "running" && <progress value={run.progress} aria-label="Progress" />}
      {run.error && <p className="lede">{run.error.message}</p>}
      <p className="note">
        {run.status === "queued" && "It starts, or carries on, when a worker is free."}
        {run.status === "failed" && "Mend the model or the study, and run it again."}
        {run.status === "cancelled" && `“wabah runs rerun ${run.id}” starts it again.`}
      </p>
    </>
  );
}
