import type { Problem } from "@wabah/base";
import { useRouter } from "next/navigation";
import { type FormEvent, useState, useTransition } from "react";
import { pathTo } from "../shell/path";
import { request } from "../shell/request";

/** For a form that queues a run, and then leads to it. */
export function useRunRequest(
  path: string,
  body: object,
): { submit(event: FormEvent): void; isPending: boolean; errors?: Problem[] } {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  const [errors, setErrors] = useState<Problem[]>();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (isPending) return;
    startTransition(async () => {
      const reply = await request<{ id: number }>("POST", path, body);
      setErrors(reply.errors);
      if (reply.id !== undefined) router.push(pathTo("runs", reply.id));
    });
  };
  return { submit, isPending, errors };
}
