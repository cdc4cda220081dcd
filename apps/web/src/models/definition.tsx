import {
  describeChange,
  latexName,
  latexOf,
  latexSystem,
  listedParameters,
  type ModelOutline,
} from "@wabah/core/workbench";
import { formatChange } from "@wabah/reports/words";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Section } from "../shell/section";
import { Table } from "../shell/table";
import { TeX } from "./math";

export function Equations({ model }: { model: ModelOutline }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const changes = model.changes.map((change) => formatChange(describeChange(change), locale));
  return (
    <Section anchor="equations" title={t("Equations")} manner="folded">
      {unaligned(latexSystem(model)).map((equation) => (
        <TeX key={equation} block latex={equation} />
      ))}
      {changes.length > 0 && <p>{t("The model's own changes: {changes}.", { changes: changes.join("; ") })}</p>}
    </Section>
  );
}

/** Each equation by itself, which the browser can then break into as many lines as the screen needs. */
function unaligned(lines: readonly string[]): string[] {
  const equations = lines.join("\n").replaceAll("\n&\\quad", "").split("\n");
  return equations.map((equation) => equation.replace(/(?<!\\)&/, ""));
}

export function Inputs({ model }: { model: ModelOutline }): ReactNode {
  const { t, term, exact } = useLocale();
  const rows = [
    ...listedParameters(model).map((parameter) => ({
      ...parameter,
      latex: latexName(parameter.name),
      shown:
        parameter.low === parameter.high
          ? exact(parameter.low)
          : t("from {low} to {high}", { low: exact(parameter.low), high: exact(parameter.high) }),
    })),
    ...model.compartments.map(({ name, initial, label = name, ...labels }) => ({
      ...labels,
      name,
      label: t("{label} on day 0", { label }),
      latex: `${latexName(name)}(0)`,
      shown: initial.kind === "number" ? exact(initial.value) : <TeX latex={latexOf(initial)} />,
    })),
  ];
  return (
    <Section anchor="parameters-and-initial-values" title={t("Parameters and initial values")} manner="folded">
      <Table titles={[t("Symbol"), t("Meaning")]} numbers={[t("Value")]} after={[t("Unit"), t("Origin")]}>
        {rows.map(({ name, latex, label, shown, unit, source }) => (
          <tr key={name}>
            <th scope="row">
              <TeX latex={latex} />
            </th>
            <td className="prose">
              {label} <span className="aside">{name}</span>
            </td>
            <td className="number">{shown}</td>
            <td className="aside">{unit}</td>
            <td className="aside prose">{source && term(source)}</td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
