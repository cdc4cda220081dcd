import { formatInput, type InputRow } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { Columns, Section, Table } from "../shell/blocks";
import { type Entrant, MOST_LINES } from "./entrant";
import { EntrantCell } from "./outcome-table";

/** For each scenario, only the inputs in which it departs from the baseline. */
export function InputTable({
  entrants,
  inputs,
  baseline,
}: {
  entrants: readonly Entrant[];
  inputs: readonly InputRow[];
  baseline: number;
}): ReactNode {
  if (entrants.length < 2) return null;
  const title = "What differs in the inputs";
  if (inputs.length === 0) return <Section title={title} note="Nothing: these scenarios have the same inputs." />;
  return (
    <Section title={title} note={`Each scenario against “${entrants[baseline].label}”. Everything else is the same.`}>
      <Table head={<Columns titles={["Scenario", "Input", "Value", "In the baseline"]} />}>
        {entrants.slice(0, MOST_LINES).flatMap((entrant, index) => {
          const departures = inputs.filter(({ values }) => values[index] !== values[baseline]);
          return departures.map(({ kind, name, label, values }, row) => (
            <tr key={`${entrant.key} ${kind} ${name}`}>
              {row === 0 && <EntrantCell entrant={entrant} rowSpan={departures.length} />}
              <td>
                {label} {kind === "parameter" && label !== name && <span className="aside">{name}</span>}
              </td>
              <td>{formatInput(values[index])}</td>
              <td className="aside">{formatInput(values[baseline])}</td>
            </tr>
          ));
        })}
      </Table>
    </Section>
  );
}
