import { listDatasets } from "@wabah/store";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ForecastForm } from "../../../../forecast/form";
import { getLocale } from "../../../../locale/on-server";
import { archive } from "../../../../server/archive";
import type { PageProps } from "../../../../server/query";
import { titled } from "../../../../server/title";
import { pathTo } from "../../../../shell/path";

export const generateMetadata = titled((t) => t("Forecast"));

export default async function ForecastPage({ params }: PageProps<{ name: string }>): Promise<ReactNode> {
  const { t } = await getLocale();
  const name = decodeURIComponent((await params).name);
  if (!listDatasets(archive()).some((dataset) => dataset.name === name)) notFound();
  return (
    <>
      <header>
        <p className="eyebrow">
          {t("Dataset")} · <Link href={pathTo("data", name)}>{name}</Link>
        </p>
        <h1>{t("What comes next?")}</h1>
        <p className="lede">
          {t("It forecasts the next counts of the dataset's newest version, and tests itself on the earlier ones.")}
        </p>
      </header>
      <ForecastForm dataset={name} />
    </>
  );
}
