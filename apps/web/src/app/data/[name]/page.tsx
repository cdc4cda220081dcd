import { listDatasets } from "@wabah/store";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { SourceState } from "../../../data/source-state";
import { StoredTable } from "../../../data/stored-table";
import { Upload } from "../../../data/upload";
import { originWords, VersionCells } from "../../../data/versions";
import { getLocale } from "../../../locale/on-server";
import { archive } from "../../../server/archive";
import { type PageProps, single } from "../../../server/query";
import { titled } from "../../../server/title";
import { Action } from "../../../shell/action";
import { pathTo, searchOf } from "../../../shell/path";
import { Section } from "../../../shell/section";
import { Table } from "../../../shell/table";

export const generateMetadata = titled<{ name: string }>((_, { name }) => decodeURIComponent(name));

const MOST_VERSIONS = 100;

export default async function DatasetPage({ params, searchParams }: PageProps<{ name: string }>): Promise<ReactNode> {
  const locale = await getLocale();
  const { t } = locale;
  const name = decodeURIComponent((await params).name);
  const dataset = listDatasets(archive()).find((one) => one.name === name);
  if (!dataset) notFound();
  const version = single(await searchParams, "version") ?? dataset.version;
  const isStored = dataset.origin !== "bundled";
  return (
    <>
      <header>
        <p className="eyebrow">
          {t("Dataset")} · {originWords(dataset, locale)}
        </p>
        <h1>{isStored ? t("{name} version {version}", { name, version: `${version}` }) : name}</h1>
        <div className="controls buttons">
          <Link href={pathTo("data", name, "forecast")}>{t("Forecast")}</Link>
          <Link href={`/edit/study?${searchOf({ dataset: name })}`}>{t("Fit a model to it")}</Link>
          {isStored && (
            <Action
              method="DELETE"
              path={pathTo("api", "data", name)}
              next="/data"
              question={t("Remove {name}? Past runs keep their own copies, but schedules that need it will fail.", {
                name,
              })}
            >
              {t("Remove")}
            </Action>
          )}
        </div>
      </header>
      <SourceState dataset={dataset} />
      <StoredTable reference={isStored ? `${name}@${version}` : name} />
      {dataset.origin === "upload" && <Upload dataset={dataset} />}
      {isStored && (
        <Section anchor="versions" title={t("Versions")}>
          <Table titles={[t("Version"), t("Rows"), t("Added")]}>
            {dataset.versions.slice(0, MOST_VERSIONS).map((one) => (
              <tr key={one.version}>
                <th scope="row">
                  <Link href={`?version=${one.version}`}>
                    {one.version} · {one.file}
                  </Link>
                </th>
                <VersionCells version={one} />
              </tr>
            ))}
          </Table>
        </Section>
      )}
    </>
  );
}
