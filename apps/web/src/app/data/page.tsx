import { listDatasets } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { SourceBadge } from "../../data/source-state";
import { Upload } from "../../data/upload";
import { originWords, VersionCells } from "../../data/versions";
import { archive } from "../../server/archive";
import { titled } from "../../server/title";
import { pathTo } from "../../shell/path";
import { Section } from "../../shell/section";
import { Table } from "../../shell/table";

export const generateMetadata = titled((t) => t("Data"));

export default function Data(): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const datasets = listDatasets(archive());
  return (
    <>
      <header>
        <h1>{t("Data")}</h1>
        <p className="lede">
          {t(
            "A dataset is a table of dated counts that studies can be fitted to. It keeps every version, and a run takes the newest.",
          )}
        </p>
      </header>
      <Upload taken={datasets.flatMap(({ name, origin }) => (origin === "bundled" ? [] : name))} />
      <Section anchor="datasets" title={t("Datasets")}>
        <Table titles={[t("Dataset"), t("Version"), t("Rows"), t("Added")]}>
          {datasets.map((dataset) => (
            <tr key={dataset.name}>
              <th scope="row" className="prose">
                <Link href={pathTo("data", dataset.name)}>{dataset.name}</Link>
                <small>{originWords(dataset, locale)}</small>
                <SourceBadge dataset={dataset} />
              </th>
              <td>{dataset.version}</td>
              <VersionCells version={dataset} />
            </tr>
          ))}
        </Table>
      </Section>
    </>
  );
}
