"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Button } from "./fields";
import type { useDraft } from "./use-draft";

export function DraftNotice({ draft }: { draft: ReturnType<typeof useDraft> }): ReactNode {
  const { t } = useLocale();
  if (!draft.isDraft) return null;
  return (
    <span className="aside">
      {t("Unsaved changes are kept in this browser.")}{" "}
      <Button quiet onClick={() => confirm(t("Discard the unsaved changes?")) && draft.discard()}>
        {t("Discard them")}
      </Button>
    </span>
  );
}
