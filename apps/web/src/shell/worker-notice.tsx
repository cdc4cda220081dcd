"use client";

import type { WorkerFault } from "@wabah/base";
import { type ReactNode, useEffect, useState } from "react";
import { useLocale } from "#locale";
import { Faults, Worded } from "./messages";
import { Moment } from "./moment";
import { type Reply, request } from "./request";

interface WorkerState {
  workers: number;
  fault: WorkerFault | null;
}

const POLL_MS = 10_000;

/** Warns for as long as no worker is alive, and of a recent fault. It is given the state when the page was drawn. */
export function WorkerNotice(drawn: WorkerState): ReactNode {
  const [state, setState] = useState<Reply<WorkerState>>(drawn);
  useEffect(() => {
    const timer = setInterval(async () => setState(await request<WorkerState>("GET", "/api/worker")), POLL_MS);
    return () => clearInterval(timer);
  }, []);
  return <WorkerNews {...state} />;
}

/** A question that got no answer says nothing of the workers, so its own cause is shown. */
export function WorkerNews({ workers, fault, errors }: Reply<WorkerState>): ReactNode {
  const { t } = useLocale();
  if (workers === undefined) return <Faults errors={errors} />;
  if (fault && (fault.isDown || workers > 0)) {
    return (
      <p className={fault.isDown ? "warnings faults" : "warnings"} role="status">
        <Moment at={new Date(fault.at)} />:{" "}
        {fault.isDown
          ? t("the worker failed, and Wabah is restarting it. Queued runs and schedules are waiting.")
          : t("the worker failed, and has been restarted. Its runs carry on.")}{" "}
        <Worded message={fault.cause} />
      </p>
    );
  }
  if (workers > 0) return null;
  return (
    <p className="warnings" role="status">
      {t("No worker is running, so queued runs and schedules are waiting. Start one with “wabah worker”.")}{" "}
      {t("If Wabah was started with Redis, check that Redis and “wabah compute” are running.")}
    </p>
  );
}
