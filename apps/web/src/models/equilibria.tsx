import type { Analysis } from "@wabah/core";
import {
  abridgedState,
  equilibriaNote,
  equilibriumTitle,
  formatComplex,
  routhHurwitzNote,
  symbolOf,
  zerosNote,
} from "@wabah/core/format";
import { type EquilibriumReport, latexNumber, latexPolynomial } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Facts } from "../shell/facts";
import { Section } from "../shell/section";
import { TeX } from "./math";
import { MOST_MATRIX_SIZE, numericMatrix } from "./reproduction";

export function Equilibria({ analysis }: { analysis: Analysis }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const stable =
    analysis.equilibria.length > 0
      ? t("An equilibrium is stable when every eigenvalue has a negative real part, so that a small disturbance fades.")
      : "";
  const note = `${equilibriaNote(analysis, locale)} ${stable}`;
  return (
    <Section anchor="equilibria" title={t("Equilibria")} note={note} manner="folded">
      {analysis.equilibria.map((report) => (
        <Equilibrium key={Object.values(report.state).join()} report={report} />
      ))}
    </Section>
  );
}

function Equilibrium({ report }: { report: EquilibriumReport }): ReactNode {
  const locale = useLocale();
  const { t, number } = locale;
  const { state, eigenvalues, jacobian, characteristicPolynomial, routhHurwitz, residual } = report;
  const amounts = abridgedState(Object.entries(state)).map(
    ([name, value]) => `${symbolOf(name)}\u00a0=\u00a0${number(value, 5)}`,
  );
  const determinants = routhHurwitz?.determinants.map(
    (value, index) => `\\Delta_{${index + 1}} = ${latexNumber(value, 3)}`,
  );
  return (
    <>
      <h3>{equilibriumTitle(report, locale)}</h3>
      <Facts
        wide
        facts={[
          [t("State"), amounts.join("; ")],
          [
            t("Eigenvalues"),
            `${eigenvalues.map((eigenvalue) => formatComplex(eigenvalue, 4, locale)).join("; ")}. ${zerosNote(report, locale) ?? ""}`,
          ],
        ]}
      />
      <details>
        <summary>{t("Jacobian and Routh-Hurwitz conditions")}</summary>
        {jacobian.length <= MOST_MATRIX_SIZE && <TeX block latex={`J = ${numericMatrix(jacobian)}`} />}
        {characteristicPolynomial && (
          <TeX block latex={`p(x) = ${latexPolynomial(characteristicPolynomial).join(" ")}`} />
        )}
        {determinants && <TeX block latex={determinants.map((one) => `{${one}}`).join(",\\quad\\allowbreak ")} />}
        <p className="note">
          {routhHurwitzNote(report, locale)}{" "}
          {t("The largest residual is {share} of the flows.", { share: number(residual, 1) })}
        </p>
      </details>
    </>
  );
}
