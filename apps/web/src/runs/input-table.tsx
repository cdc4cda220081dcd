import { departuresOf, formatInput, type InputRow } from "@wabah/core/workbench";
import type { Entrant } from "@wabah/reports";
import { MOST_LINES } from "@wabah/reports/chart";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Section, Table } from "../shell/blocks";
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
  const locale = useLocale();
  const { t } = locale;
  if (entrants.length < 2) return null;
  const title = t("What differs in the inputs");
  if (inputs.length === 0) return <Section title={title} note={t("Nothing: these scenarios have the same inputs.")} />;
  const rows = departuresOf(entrants.slice(0, 4 * MOST_LINES), inputs, baseline).flatMap(
    ({ index, wholeRun, inputs: own }) =>
      own.map(({ kind, name, label, values }, row) => (
        <tr key={`${entrants[index].key} ${kind} ${name}`}>
          {row === 0 && !wholeRun && <EntrantCell entrant={entrants[index]} rowSpan={own.length} />}
          {row === 0 && wholeRun && (
            <th scope="row" rowSpan={own.length} className="entrant">
              {t("Every scenario of run {id}", { id: entrants[index].run })}
            </th>
          )}
          <td className="prose">
            {label} {kind === "parameter" && label !== name && <span className="aside">{name}</span>}
          </td>
          <td>{formatInput(values[index], locale)}</td>
          <td className="aside">{formatInput(values[baseline], locale)}</td>
        </tr>
      )),
  );
  const table = <Table titles={[t("Scenario"), t("Input"), t("Value"), t("In the baseline")]}>{rows}</Table>;
  return (
    <Section
      title={title}
      note={t("Each scenario against “{name}”. Its other inputs are the same.", { name: entrants[baseline].label })}
    >
      {rows.length <= MOST_OPEN_ROWS ? (
        table
      ) : (
        <details>
          <summary>{t("{count} differences", { count: rows.length })}</summary>
          {table}
        </details>
      )}
    </Section>
  );
}
