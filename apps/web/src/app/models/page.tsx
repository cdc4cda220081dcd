import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { CatalogueTable } from "../../catalogue/catalogue-table";
import { titled } from "../../server/title";

export const generateMetadata = titled((t) => t("Models"));

export default function Models(): ReactNode {
  const { t } = useLocale();
  return (
    <>
      <header>
        <h1>{t("Models")}</h1>
        <p className="lede">
          {t(
            "A model is one small file of compartments and flows. Open one to ask what if, or copy one to write your own.",
          )}
        </p>
        <div className="controls buttons">
          <Link href="/edit/model">{t("Write or upload a model")}</Link>
        </div>
      </header>
      <CatalogueTable kind="model" />
    </>
  );
}
