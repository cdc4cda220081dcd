"use client";

import { LANGUAGE_COOKIE } from "@wabah/base";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useLocale } from "#locale";

const YEAR_SECONDS = 365 * 86_400;

export function Navigation(): ReactNode {
  const { t, language } = useLocale();
  const path = usePathname();
  const router = useRouter();
  const sections = [
    ["/runs", t("Runs")],
    ["/compare", t("Compare")],
    ["/schedules", t("Schedules")],
    ["/studies", t("Studies")],
    ["/models", t("Models")],
    ["/data", t("Data")],
  ];
  const [other, name] = language === "en" ? ["id", "Bahasa Indonesia"] : ["en", "English"];
  const switchLanguage = (): void => {
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing over plain HTTP.
    document.cookie = `${LANGUAGE_COOKIE}=${other}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax`;
    router.refresh();
  };
  return (
    <nav className="top" aria-label={t("Main")}>
      <a href="#main" className="skip">
        {t("Skip to the content")}
      </a>
      <Link href="/" className="brand" prefetch={false}>
        Wabah
      </Link>
      {sections.map(([href, label]) => (
        <Link key={href} href={href} prefetch={false} aria-current={path.startsWith(href) ? "page" : undefined}>
          {label}
        </Link>
      ))}
      <button type="button" className="quiet" lang={other} onClick={switchLanguage}>
        {name}
      </button>
    </nav>
  );
}
