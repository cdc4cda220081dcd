"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";

/** Undoes a zoom, by emptying its form's `from` and `to` as it submits. */
export function WholeSpan(): ReactNode {
  const { t } = useLocale();
  return (
    <button
      type="submit"
      className="quiet"
      onClick={({ currentTarget: { form }, detail }) => {
        // Enter in a field clicks the form's first button too, with the focus still in that field.
        if (detail === 0 && document.activeElement instanceof HTMLInputElement) return;
        for (const field of form?.querySelectorAll<HTMLInputElement>("[name=from], [name=to]") ?? []) field.value = "";
      }}
    >
      {t("Show all")}
    </button>
  );
}
