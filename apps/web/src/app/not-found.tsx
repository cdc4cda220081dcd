import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";

export default function NotFound(): ReactNode {
  const { t } = useLocale();
  return (
    <header>
      <h1>{t("There is nothing at this address")}</h1>
      <p className="lede">
        {t("A run may have been deleted, or the address mistyped.")} <Link href="/runs">{t("See all runs")}</Link>
      </p>
    </header>
  );
}
