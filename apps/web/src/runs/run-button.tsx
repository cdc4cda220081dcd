"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState, useTransition } from "react";

/** Queues a bundled or stored study, and opens the new run. */
export function RunButton({ study }: { study: string }): ReactNode {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  const [fault, setFault] = useState<string>();
  const run = async (): Promise<void> => {
    try {
      const response = await fetch(`/api/studies/${encodeURIComponent(study)}/runs`, { method: "POST" });
      const body: { id: number; errors: { message: string; remedy?: string }[] } = await response.json();
      if (response.ok) router.push(`/runs/${body.id}`);
      else setFault(`${body.errors[0].message}. ${body.errors[0].remedy ?? ""}`);
    } catch {
      setFault("Wabah did not answer. Check that it is still running.");
    }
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
