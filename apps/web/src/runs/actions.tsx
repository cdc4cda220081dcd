import { hasEnded, type RunEntry } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Action } from "../shell/action";
import { NoteForm } from "./note-form";

export function Star({ run: { id, starred } }: { run: RunEntry }): ReactNode {
  const { t } = useLocale();
  return (
    <Action
      method="PATCH"
      path={`/api/runs/${id}`}
      body={{ starred: !starred }}
      pressed={starred}
      label={t("Star run {id}", { id })}
    >
      {starred ? "★" : "☆"}
    </Action>
  );
}

export function RunActions({ run }: { run: RunEntry }): ReactNode {
  const { t } = useLocale();
  const path = `/api/runs/${run.id}`;
  return (
    <div className="controls tools">
      <Star run={run} />
      {hasEnded(run) ? (
        <Action method="POST" path={`${path}/rerun`} next="/runs/{id}">
          {t("Run again")}
        </Action>
      ) : (
        <Action method="POST" path={`${path}/cancel`}>
          {t("Cancel")}
        </Action>
      )}
      <Action
        method="DELETE"
        path={path}
        next="/runs"
        question={t("Delete run {id} and its result for good?", { id: run.id })}
      >
        {t("Delete")}
      </Action>
      <NoteForm key={run.id} path={path} note={run.note} />
    </div>
  );
}
