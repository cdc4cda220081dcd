import { formatData, methodName } from "@wabah/reports/words";
import { pinnedInputs, type Run } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { archive } from "../server/archive";
import { Facts } from "../shell/facts";
import { Moment } from "../shell/moment";
import { Section } from "../shell/section";
import { slotNote } from "./status";

export function Provenance({ run }: { run: Run }): ReactNode {
  const locale = useLocale();
  const { t, term, date, exact } = locale;
  const summary = run.findings?.summary;
  const inputs = pinnedInputs(archive(), run.id);
  const files = [
    [t("Study file"), inputs.study, run.studyDocument],
    [t("Model file"), inputs.model, run.modelDocument],
  ].filter(([, text]) => text !== "");
  return (
    <Section
      anchor="provenance"
      title={t("Provenance")}
      manner={run.findings ? "folded" : undefined}
      note={t("The run keeps its own copy of these files, so later edits do not change it.")}
    >
      <Facts
        facts={[
          [t("Study"), run.study],
          [t("Model"), term(summary?.model.title ?? run.model)],
          [t("Days"), summary && exact(summary.days)],
          [t("Start"), summary?.start && date(summary.start)],
          [t("Data"), summary?.data && formatData(summary, locale)],
          [t("Queued"), <Moment key="queued" at={run.createdAt} />],
          [t("Scheduled for"), run.scheduledFor && <Moment key="slot" at={run.scheduledFor} />],
          [t("Schedule"), run.schedule === null ? null : `${run.schedule}. ${slotNote(run, locale)}`],
          [t("Solver"), summary && `${methodName(summary.solver, locale)}, rtol ${exact(summary.rtol)}`],
          [t("Engine"), run.engine],
          [t("Seed"), run.seed],
          [t("Repeats run"), run.rerunOf],
        ]}
      />
      {(summary?.source ?? summary?.model.source) && (
        <p className="note">{t("Source: {source}.", { source: summary?.source ?? summary?.model.source ?? "" })}</p>
      )}
      {files.map(([title, text, hash]) => (
        <details key={title}>
          <summary>
            {title} <span className="aside">{hash.slice(0, 12)}</span>
          </summary>
          <pre>{text}</pre>
        </details>
      ))}
    </Section>
  );
}
