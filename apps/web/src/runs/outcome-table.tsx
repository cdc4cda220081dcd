import { formatDate, formatDifference, formatNumber, isNegligible, labelOf, signed } from "@wabah/core/format";
import type { OutcomeRow } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { Swatch } from "../chart/stroke";
import { Section, Table } from "../shell/blocks";
import type { Entrant } from "./entrant";

const MOST_ROWS = 100;
/** A day further off than this is past the calendar's end, or is no day at all. */
const MOST_DATED_DAYS = 2_000_000;

export function OutcomeTable({
  entrants,
  outcomes,
  baseline,
}: {
  entrants: readonly Entrant[];
  outcomes: readonly OutcomeRow[];
  baseline: number;
}): ReactNode {
  if (outcomes.length === 0) {
    return (
      <Section
        title="Outcomes"
        note="The model and the study define none. Add one such as “peak: peak(I)” under “outcomes”."
      />
    );
  }
  const note = [
    entrants.length > 1 && `Differences are from “${entrants[baseline].label}”.`,
    entrants.length > MOST_ROWS &&
      `The first ${MOST_ROWS} of ${entrants.length} scenarios are listed; “wabah runs show” with “--format csv” gives them all.`,
  ];
  const head = outcomes.map((outcome) => (
    <th key={outcome.name} scope="col" className="number" title={outcome.value}>
      {labelOf(outcome)}
      {outcome.unit && <small>{outcome.unit}</small>}
    </th>
  ));
  return (
    <Section title="Outcomes" note={note.filter(Boolean).join(" ")}>
      <Table
        head={
          <>
            <th scope="col">Scenario</th>
            {head}
          </>
        }
      >
        {entrants.slice(0, MOST_ROWS).map((entrant, index) => (
          <tr key={entrant.key}>
            <EntrantCell entrant={entrant} />
            {outcomes.map((outcome) => (
              <OutcomeCell
                key={outcome.name}
                outcome={outcome}
                index={index}
                isBaseline={index === baseline}
                start={entrant.summary.start}
              />
            ))}
          </tr>
        ))}
      </Table>
    </Section>
  );
}

export function EntrantCell({ entrant, rowSpan }: { entrant: Entrant; rowSpan?: number }): ReactNode {
  return (
    <th scope="row" rowSpan={rowSpan} className="entrant">
      <Swatch {...entrant.stroke} />
      {entrant.label}
    </th>
  );
}

function OutcomeCell({
  outcome,
  index,
  isBaseline,
  start,
}: {
  outcome: OutcomeRow;
  index: number;
  isBaseline: boolean;
  start?: string;
}): ReactNode {
  const value = outcome.values[index];
  const difference = isBaseline ? null : outcome.differences[index];
  const isDated = outcome.kind === "day" && start && value !== null && Math.abs(value) <= MOST_DATED_DAYS;
  const hasAmount = difference && outcome.kind !== "day" && difference.relative !== null && !isNegligible(difference);
  return (
    <td className="number">
      <data value={value ?? undefined}>{formatNumber(value)}</data>
      {isDated && <span className="aside"> · {formatDate(start, value)}</span>}
      {difference && (
        <small>
          {hasAmount && `${signed(difference.absolute, formatNumber(Math.abs(difference.absolute)))} · `}
          {formatDifference(difference, outcome)}
        </small>
      )}
    </td>
  );
}
