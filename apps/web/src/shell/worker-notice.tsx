"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useLocale } from "#locale";
import { request } from "./request";

const POLL_MS = 10_000;

/** Warns for as long as no worker is alive. `workers` is the count when the page was drawn. */
export function WorkerNotice({ workers }: { workers: number }): ReactNode {
  const { t } = useLocale();
  const [alive, setAlive] = useState(workers);
  useEffect(() => {
    const timer = setInterval(async () => {
      const result = await request<{ workers: number }>("GET", "/api/health");
      setAlive(result.workers ?? 0);
    }, POLL_MS);
    return () => clearInterval(timer);
  }, []);
  if (alive > 0) return null;
  return (
    <p className="warnings" role="status">
      {t("No worker is running, so queued runs and schedules are waiting. Start one with “wabah worker”.")}{" "}
      {t("If Wabah was started with Redis, check that Redis and “wabah compute” are running.")}
    </p>
  );
}
