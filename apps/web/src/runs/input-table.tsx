import { departuresOf, formatInput, type InputRow } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { Columns, Section, Table } from "../shell/blocks";
import { type Entrant, MOST_LINES } from "./entrant";
import { EntrantCell } from "./outcome-table";

/** A longer table, as between unrelated models, starts folded. */
const MOST_OPEN_ROWS = 30;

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
  const rows = departuresOf(entrants.slice(0, 4 * MOST_LINES), inputs, baseline).flatMap(
    ({ index, wholeRun, inputs: own }) =>
      own.map(({ kind, name, label, values }, row) => (
        <tr key={`${entrants[index].key} ${kind} ${name}`}>
          {row === 0 && !wholeRun && <EntrantCell entrant={entrants[index]} rowSpan={own.length} />}
          {row === 0 && wholeRun && (
            <th scope="row" rowSpan={own.length} className="entrant">
              Every scenario of run {entrants[index].run}
            </th>
          )}
          <td className="prose">
            {label} {kind === "parameter" && label !== name && <span className="aside">{name}</span>}
          </td>
          <td>{formatInput(values[index])}</td>
          <td className="aside">{formatInput(values[baseline])}</td>
        </tr>
      )),
  );
  const table = <Table head={<Columns titles={["Scenario", "Input", "Value", "In the baseline"]} />}>{rows}</Table>;
  return (
    <Section title={title} note={`Each scenario against “${entrants[baseline].label}”. Its other inputs are the same.`}>
      {rows.length <= MOST_OPEN_ROWS ? (
        table
      ) : (
        <details>
          <summary>{rows.length} differences</summary>
          {table}
        </details>
      )}
    </Section>
  );
}
