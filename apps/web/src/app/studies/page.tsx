import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { CatalogueTable } from "../../catalogue/catalogue-table";
import { titled } from "../../server/title";
import { Action } from "../../shell/action";
import { pathTo, searchOf } from "../../shell/path";

export const generateMetadata = titled((t) => t("Studies"));

export default function Studies(): ReactNode {
  const { t } = useLocale();
  const actions = (name: string): ReactNode => (
    <>
      <Action
        method="POST"
        path={pathTo("api", "studies", name, "runs")}
        next="/runs/{id}"
        label={`${t("Run it")}: ${name}`}
      >
        {t("Run it")}
      </Action>
      <Link
        href={`/schedules?${searchOf({ study: name })}`}
        prefetch={false}
        aria-label={`${t("Schedule it")}: ${name}`}
      >
        {t("Schedule it")}
      </Link>
    </>
  );
  return (
    <>
      <header>
        <h1>{t("Studies")}</h1>
        <p className="lede">{t("A study names a model, any data to fit it to, and the scenarios to try on it.")}</p>
        <div className="controls buttons">
          <Link href="/edit/study">{t("Build a study")}</Link>
        </div>
      </header>
      <CatalogueTable kind="study" actions={actions} />
    </>
  );
}
