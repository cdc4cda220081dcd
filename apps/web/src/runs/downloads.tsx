import type { Choice } from "@wabah/reports";
import type { FinishedRun } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { type Query, searchOf, single } from "../server/query";
import { Section } from "../shell/blocks";

/** The files of some runs, for the scenarios and the series that the page shows. */
export function Downloads({
  runs,
  query,
  choice,
}: {
  runs: readonly FinishedRun[];
  query: Query;
  choice?: Choice;
}): ReactNode {
  const { t, language } = useLocale();
  const summaries = runs.map(({ findings }) => findings.summary);
  const link = (label: string, options: Query): ReactNode => {
    const search = searchOf({
      runs: runs.map(({ id }) => id).join(),
      pick: choice?.pick?.join(),
      baseline: choice?.baseline,
      ...options,
    });
    return (
      <a key={label} href={`/api/export?${search}`} download>
        {label}
      </a>
    );
  };
  const tables = {
    outcomes: t("outcomes"),
    curves: t("curves"),
    inputs: t("inputs"),
    bands: summaries.some(({ samples }) => samples.uncertainty) && t("bands"),
    estimates: summaries.some(({ fit }) => fit) && t("estimates"),
    residuals: summaries.some(({ fit }) => fit) && t("residuals"),
    targets: summaries.some(({ targets }) => targets.length > 0) && t("targets"),
    sensitivity: summaries.some(({ sensitivity }) => sensitivity) && t("sensitivity"),
  };
  return (
    <Section
      title={t("Hand it on")}
      note={t("The report is one file that opens in any browser, prints well and lists its assumptions.")}
    >
      <div className="controls buttons">
        {link(t("Report (HTML)"), { format: "html", language, series: single(query, "series") })}
        {link(t("Workbook (xlsx)"), { format: "xlsx" })}
        {link("JSON", { format: "json" })}
      </div>
      <div className="controls">
        {t("As CSV:")}
        {Object.entries(tables).map(([table, label]) => label && link(label, { format: "csv", table }))}
      </div>
    </Section>
  );
}
