import type { Analysis } from "@wabah/core";
import {
  equilibriaNote,
  equilibriumTitle,
  formatComplex,
  formatNumber,
  routhHurwitzNote,
  symbolOf,
  zerosNote,
} from "@wabah/core/format";
import { type EquilibriumReport, latexNumber, latexPolynomial } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { Facts, Section } from "../shell/blocks";
import { TeX } from "./math";
import { MOST_MATRIX_SIZE, numericMatrix } from "./reproduction";

export function Equilibria({ analysis }: { analysis: Analysis }): ReactNode {
  const note = `${equilibriaNote(analysis)} An equilibrium is stable when every eigenvalue has a negative real part, so that a small disturbance fades.`;
  return (
    <Section title="Equilibria" note={note}>
      {analysis.equilibria.map((report) => (
        <Equilibrium key={Object.values(report.state).join()} report={report} />
      ))}
    </Section>
  );
}

function Equilibrium({ report }: { report: EquilibriumReport }): ReactNode {
  const { state, eigenvalues, jacobian, characteristicPolynomial, routhHurwitz, residual } = report;
  const amounts = Object.entries(state).map(
    ([name, value]) => `${symbolOf(name)}\u00a0=\u00a0${formatNumber(value, 5)}`,
  );
  const determinants = routhHurwitz?.determinants.map(
    (value, index) => `\\Delta_{${index + 1}} = ${latexNumber(value, 3)}`,
  );
  return (
    <>
      <h3>{equilibriumTitle(report)}</h3>
      <Facts
        wide
        facts={[
          ["State", amounts.join("; ")],
          [
            "Eigenvalues",
            `${eigenvalues.map((eigenvalue) => formatComplex(eigenvalue, 4)).join("; ")}. ${zerosNote(report) ?? ""}`,
          ],
        ]}
      />
      <details>
        <summary>Jacobian and Routh-Hurwitz conditions</summary>
        {jacobian.length <= MOST_MATRIX_SIZE && <TeX block latex={`J = ${numericMatrix(jacobian)}`} />}
        {characteristicPolynomial && (
          <TeX block latex={`p(x) = ${latexPolynomial(characteristicPolynomial).join(" ")}`} />
        )}
        {determinants && <TeX block latex={determinants.join(",\\quad ")} />}
        <p className="note">
          {routhHurwitzNote(report)} The largest residual is {formatNumber(residual, 1)} of the flows.
        </p>
      </details>
    </>
  );
}
