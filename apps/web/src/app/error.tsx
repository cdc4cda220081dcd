"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";

export default function Failed(): ReactNode {
  const { t } = useLocale();
  return (
    <header>
      <h1>{t("This page could not be shown")}</h1>
      <p className="lede">
        {t("The terminal in which Wabah runs gives the cause. The archive is unchanged; reload to try again.")}
      </p>
    </header>
  );
}
