import { entry, formatQuantiles, labelOf } from "@wabah/core/format";
import type { ReactNode } from "react";
import { type Entrant, MOST_LINES } from "../runs/entrant";
import { EntrantCell } from "../runs/outcome-table";
import { Columns, Section, Table } from "../shell/blocks";

const NOTE =
  "The outcomes above use each input's usual value. These are over the draws: the median, and the range that holds 95% of them.";
const PAIRED = " A paired difference sets a scenario against the baseline of its own run, draw by draw.";

export function IntervalTable({ entrants }: { entrants: readonly Entrant[] }): ReactNode {
  const uncertain = entrants
    .filter(({ scenario, summary }) => scenario.intervals && summary.outcomes.length > 0)
    .slice(0, MOST_LINES);
  if (uncertain.length === 0) return null;
  const isPaired = uncertain.some(({ scenario }) => scenario.differences);
  return (
    <Section title="Uncertainty" note={NOTE + (isPaired ? PAIRED : "")}>
      <Table
        head={
          <Columns
            titles={["Scenario", "Outcome", "Median (95% interval)>", ...(isPaired ? ["Paired difference>"] : [])]}
          />
        }
      >
        {uncertain.flatMap((entrant) => {
          const { intervals = {}, differences = {} } = entrant.scenario;
          return entrant.summary.outcomes.map((outcome, row, rows) => (
            <tr key={`${entrant.key} ${outcome.name}`}>
              {row === 0 && <EntrantCell entrant={entrant} rowSpan={rows.length} />}
              <td>{labelOf(outcome)}</td>
              <td className="number">{formatQuantiles(entry(intervals, outcome.name))}</td>
              {isPaired && <td className="number">{formatQuantiles(entry(differences, outcome.name))}</td>}
            </tr>
          ));
        })}
      </Table>
    </Section>
  );
}
