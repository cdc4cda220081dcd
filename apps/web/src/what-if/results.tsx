"use client";

import { entry, labelOf } from "@wabah/base";
import { type ModelOutline, outcomeKind } from "@wabah/core/workbench";
import { strokeOf } from "@wabah/reports/chart";
import { differenceOf, formatDifference } from "@wabah/reports/words";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Swatch } from "../chart/swatch";
import type { Solved } from "../engine/tasks";
import { Button } from "../forms/fields";
import { Table } from "../shell/table";

interface ResultsProps {
  model: ModelOutline;
  names: readonly string[];
  solved: readonly Solved[];
  /** The rows after the first that are pinned. */
  pinned: number;
  onUnpin(index: number): void;
}

export function Results({ model, names, solved, pinned, onUnpin }: ResultsProps): ReactNode {
  const locale = useLocale();
  const { t, number } = locale;
  return (
    <Table titles={[t("Scenario")]} numbers={["R0", t("Rt on day 0"), ...model.outcomes.map(labelOf)]}>
      {[...solved.entries()].map(([place, { r0, rtAtStart, outcomes }]) => (
        <tr key={place}>
          <th scope="row" className="entrant">
            <Swatch {...strokeOf(place)} />
            {names[place]}
            {place > 0 && place <= pinned && (
              <Button quiet label={t("Remove {name}", { name: names[place] })} onClick={() => onUnpin(place - 1)}>
                ✕
              </Button>
            )}
          </th>
          <td className="number">{number(r0)}</td>
          <td className="number">{number(rtAtStart)}</td>
          {model.outcomes.map(({ name, expr }) => (
            <td key={name} className="number">
              {number(entry(outcomes, name))}
              {place > 0 && (
                <small>
                  {formatDifference(
                    differenceOf(entry(outcomes, name), entry(solved[0].outcomes, name)),
                    { kind: outcomeKind(expr) },
                    locale,
                  )}
                </small>
              )}
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
