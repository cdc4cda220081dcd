"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState, useTransition } from "react";
import { request } from "../shell/request";

/** Queues a bundled or stored study, and opens the new run. */
export function RunButton({ study }: { study: string }): ReactNode {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  const [fault, setFault] = useState<string>();
  const run = async (): Promise<void> => {
    const result = await request<{ id: number }>("POST", `/api/studies/${encodeURIComponent(study)}/runs`);
    if (result.fault === undefined) router.push(`/runs/${result.answer.id}`);
    else setFault(result.fault);
  };
  return (
    <>
      <button type="button" disabled={isPending} aria-label={`Run ${study}`} onClick={() => startTransition(run)}>
        Run
      </button>
      {fault && <small role="alert">{fault}</small>}
    </>
  );
}
