import { fitSentence, formatData, formatEstimate, holdOutSentence } from "@wabah/core/format";
import type { StudySummary } from "@wabah/core/workbench";
import { fitChartsOf } from "@wabah/reports";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { LineChart } from "../chart/line-chart";
import { parameterLabel } from "../models/parameter-label";
import { Section, Table } from "../shell/blocks";

export function FitSection({ summary }: { summary: StudySummary }): ReactNode {
  const locale = useLocale();
  const { t, exact } = locale;
  const { fit, model } = summary;
  if (!fit) return null;
  const note = `${t("Data")}: ${formatData(summary, locale)}. ${fitSentence(fit, locale)} ${t("Among fits to the same data, a lower AIC is better.")}`;
  return (
    <Section title={t("Fit to the data")} note={note}>
      {fit.holdOut?.series.map((held) => (
        <p key={held.column}>{holdOutSentence(held, locale)}</p>
      ))}
      {[...fitChartsOf(summary, locale).entries()].map(([place, { fitted, residuals }]) => (
        <div key={place} className="cards">
          <LineChart {...fitted} height={280} />
          <LineChart {...residuals} height={280} />
        </div>
      ))}
      <p className="note">
        {t("A residual is what the model misses. In a good fit they scatter round zero with no pattern.")}
      </p>
      <Table titles={[t("Estimate")]} numbers={[t("Value (95% interval)"), t("Range searched")]}>
        {Object.entries(fit.parameters).map(([name, fitted]) => (
          <tr key={name}>
            <th scope="row" className="prose">
              {parameterLabel([...model.parameters, ...model.compartments], name)}
            </th>
            <td className="number">{formatEstimate(fitted, 4, locale)}</td>
            <td className="number aside">
              {t("{low} to {high}", { low: exact(fitted.range[0]), high: exact(fitted.range[1]) })}
            </td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
