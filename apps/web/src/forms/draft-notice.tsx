"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Button } from "./fields";
import type { Draft } from "./use-draft";

export function DraftNotice({ draft, isStored }: { draft: Draft; isStored: boolean }): ReactNode {
  const { t } = useLocale();
  if (!draft.isDraft) return null;
  const isOvertaken = isStored && draft.isOutdated;
  return (
    <span className={isOvertaken ? "warnings" : "aside"} role={isOvertaken ? "alert" : undefined}>
      {isOvertaken
        ? t("The stored version has changed since you began these edits. Saving them will undo that change.")
        : t("Unsaved changes are kept in this browser.")}{" "}
      <Button quiet onClick={() => confirm(t("Discard the unsaved changes?")) && draft.discard()}>
        {t("Discard them")}
      </Button>
    </span>
  );
}
