import { formatExact, formatNumber, labelOf } from "@wabah/core/format";
import type { ReactNode } from "react";
import { Columns, Section, Table } from "../shell/blocks";
import type { Entrant } from "./entrant";
import { EntrantCell } from "./outcome-table";

export function PublishedTable({ entrants }: { entrants: readonly Entrant[] }): ReactNode {
  const figures = entrants.flatMap(({ scenario }) => Object.values(scenario.published));
  if (figures.length === 0) return null;
  const agreeing = figures.filter(({ agrees }) => agrees).length;
  return (
    <Section
      title="Published against computed"
      note={`${agreeing} of ${figures.length} published figures agree, within the margin to which each was printed or read.`}
    >
      <Table head={<Columns titles={["Scenario", "Figure", "Published>", "Computed>", "Verdict", "Note"]} />}>
        {entrants.flatMap((entrant) =>
          Object.entries(entrant.scenario.published).map(
            ([name, { value, within, computed, agrees, note }], row, rows) => (
              <tr key={`${entrant.key} ${name}`}>
                {row === 0 && <EntrantCell entrant={entrant} rowSpan={rows.length} />}
                <td>{labelOf(entrant.summary.outcomes.find((outcome) => outcome.name === name) ?? { name })}</td>
                <td className="number">
                  {Math.abs(value) >= 1e6 ? formatNumber(value, 9) : formatExact(value)}
                  <small>± {formatNumber(within)}</small>
                </td>
                <td className="number">{formatNumber(computed, Math.abs(value) >= 100 ? 4 : 6)}</td>
                <td>
                  <span className={`badge ${agrees ? "good" : "bad"}`}>{agrees ? "agrees" : "differs"}</span>
                </td>
                <td className="aside prose">{note}</td>
              </tr>
            ),
          ),
        )}
      </Table>
    </Section>
  );
}
