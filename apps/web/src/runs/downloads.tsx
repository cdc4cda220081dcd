import { type Choice, referenceTo } from "@wabah/reports";
import type { Run } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import type { Shown } from "../readings/shown";
import { type Query, single } from "../server/query";
import { searchOf } from "../shell/path";
import { Section } from "../shell/section";

interface DownloadsProps extends Pick<Shown, "tables"> {
  runs: readonly Run[];
  query: Query;
  choice?: Choice;
}

/** The files of some runs, for the scenarios and the series that the page shows. */
export function Downloads({ runs, tables, query, choice }: DownloadsProps): ReactNode {
  const { t, language } = useLocale();
  const link = (label: string, options: Query): ReactNode => {
    const search = searchOf({
      runs: runs.map(referenceTo).join(),
      pick: choice?.pick?.join(),
      baseline: choice?.baseline,
      language,
      ...options,
    });
    return (
      <a key={label} href={`/api/export?${search}`} download>
        {label}
      </a>
    );
  };
  return (
    <Section
      anchor="hand-it-on"
      title={t("Hand it on")}
      note={t("The report is one file that opens in any browser, prints well and lists its assumptions.")}
    >
      <div className="controls buttons">
        {link(t("Report (HTML)"), { format: "html", series: single(query, "series") })}
        {link(t("Workbook (xlsx)"), { format: "xlsx" })}
        {link("JSON", { format: "json" })}
      </div>
      <div className="controls">
        {t("As CSV:")}
        {tables.map(({ name, label }) => link(label, { format: "csv", table: name }))}
      </div>
    </Section>
  );
}
