"use client";

import type { Problem } from "@wabah/base";
import { useRouter } from "next/navigation";
import { type ReactNode, useId, useRef, useState, useTransition } from "react";
import { useLocale } from "#locale";
import { Faults } from "./messages";
import { request } from "./request";

interface ActionProps {
  children: string;
  method: "POST" | "PATCH" | "DELETE";
  path: string;
  body?: object;
  /** A fuller name, where several buttons have the same text. */
  label?: string;
  /** What to ask first. */
  question?: string;
  /** Where to go afterwards, with `{id}` for that of the answer. Without it the page is drawn again. */
  next?: string;
  pressed?: boolean;
}

/** A button that calls the API. */
export function Action({ children, method, path, body, label, question, next, pressed }: ActionProps): ReactNode {
  const { t } = useLocale();
  const router = useRouter();
  const dialog = useRef<HTMLDialogElement>(null);
  const questionId = useId();
  const [isPending, startTransition] = useTransition();
  const [errors, setErrors] = useState<Problem[]>();
  const act = (): void => {
    dialog.current?.close();
    if (isPending) return;
    startTransition(async () => {
      const reply = await request<{ id: number }>(method, path, body);
      setErrors(reply.errors);
      if (next && !reply.errors) router.push(next.replace("{id}", `${reply.id}`));
      else router.refresh();
    });
  };
  return (
    <>
      <button
        type="button"
        className={pressed === undefined ? undefined : "quiet"}
        aria-label={label}
        aria-pressed={pressed}
        aria-busy={isPending}
        onClick={question ? () => dialog.current?.showModal() : act}
      >
        {children}
      </button>
      {question && (
        <dialog ref={dialog} aria-labelledby={questionId}>
          <p id={questionId}>{question}</p>
          <div className="controls">
            <button type="button" onClick={() => dialog.current?.close()}>
              {t("Keep it")}
            </button>
            <button type="button" className="danger" onClick={act}>
              {children}
            </button>
          </div>
        </dialog>
      )}
      <Faults errors={errors} />
    </>
  );
}
