"use client";

import { entry, labelOf, titleOf } from "@wabah/base";
import { strokeOf } from "@wabah/reports/chart";
import { differenceOf, formatDifference } from "@wabah/reports/words";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { LineChart } from "../chart/line-chart";
import { Swatch } from "../chart/swatch";
import type { Previewed } from "../engine/tasks";
import { Table } from "../shell/table";
import type { Plannable } from "./plan";

interface EffectProps {
  model: Plannable;
  series: string;
  scenarios: readonly (Previewed & { name: string })[];
}

/** The curves and outcomes of the scenarios, each against the first. */
export function Effect({ model, series, scenarios }: EffectProps): ReactNode {
  const locale = useLocale();
  const { t, number } = locale;
  const lines = scenarios.map(({ name, points }, place) => ({ key: name, label: name, ...strokeOf(place), points }));
  const title = titleOf(model.series.find(({ name }) => name === series) ?? { name: series });
  return (
    <>
      <LineChart lines={lines} x={{ title: t("Day") }} y={{ title }} height={300} />
      <Table titles={[t("Scenario")]} numbers={model.outcomes.map(labelOf)}>
        {scenarios.map(({ name, outcomes }, place) => (
          <tr key={name}>
            <th scope="row" className="entrant">
              <Swatch {...strokeOf(place)} />
              {name}
            </th>
            {model.outcomes.map((outcome) => {
              const [value, usual] = [outcomes, scenarios[0].outcomes].map((own) => entry(own, outcome.name));
              return (
                <td key={outcome.name} className="number">
                  {number(value)}
                  {place > 0 && <small>{formatDifference(differenceOf(value, usual), outcome, locale)}</small>}
                </td>
              );
            })}
          </tr>
        ))}
      </Table>
    </>
  );
}
