import type { Model } from "@wabah/core";
import { formatExact } from "@wabah/core/format";
import { latexName, latexOf, latexSystem } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { Columns, Section, Table } from "../shell/blocks";
import { TeX } from "./math";

export function Equations({ model }: { model: Model }): ReactNode {
  return (
    <Section title="Equations">
      <TeX block latex={`\\begin{aligned}${latexSystem(model).join(" \\\\[0.5em] ")}\\end{aligned}`} />
    </Section>
  );
}

export function Inputs({ model }: { model: Model }): ReactNode {
  const rows = [
    ...model.parameters.map((parameter) => ({
      ...parameter,
      latex: latexName(parameter.name),
      shown: formatExact(parameter.value),
    })),
    ...model.compartments.map(({ name, initial, label = name, ...labels }) => ({
      ...labels,
      name,
      label: `${label} on day 0`,
      latex: `${latexName(name)}(0)`,
      shown: initial.kind === "number" ? formatExact(initial.value) : <TeX latex={latexOf(initial)} />,
    })),
  ];
  return (
    <Section title="Parameters and initial values">
      <Table head={<Columns titles={["Symbol", "Meaning", "Value>", "Unit", "Origin"]} />}>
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
            <td className="aside prose">{source}</td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
