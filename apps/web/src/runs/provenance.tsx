import { formatDate, formatExact } from "@wabah/core/format";
import { pinnedInputs, type Run } from "@wabah/store";
import type { ReactNode } from "react";
import { slotNote } from "../schedules/latest";
import { archive } from "../server/archive";
import { Facts, Section } from "../shell/blocks";
import { Moment } from "../shell/moment";

export function Provenance({ run }: { run: Run }): ReactNode {
  const summary = run.findings?.summary;
  const inputs = pinnedInputs(archive(), run.id);
  const files = [
    ["Study file", inputs.study, run.studyDocument],
    ["Model file", inputs.model, run.modelDocument],
  ].filter(([, text]) => text !== "");
  return (
    <Section title="Provenance" note="The run keeps its own copy of these files, so later edits do not change it.">
      <Facts
        facts={[
          ["Study", run.study],
          ["Model", summary?.model.title ?? run.model],
          [
            "Span",
            summary && `${formatExact(summary.days)} days${summary.start ? ` from ${formatDate(summary.start)}` : ""}`,
          ],
          ["Queued", <Moment key="queued" at={run.createdAt} />],
          ["Scheduled for", run.scheduledFor && <Moment key="slot" at={run.scheduledFor} />],
          ["Schedule", run.schedule === null ? null : `Number ${run.schedule}. ${slotNote(run)}`],
          ["Solver", summary && `${summary.solver}, relative tolerance ${summary.rtol}`],
          ["Engine", run.engine],
          ["Seed", run.seed],
          ["Repeats run", run.rerunOf],
        ]}
      />
      {(summary?.source ?? summary?.model.source) && (
        <p className="note">Source: {summary?.source ?? summary?.model.source}.</p>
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
