import { entry } from "@wabah/base";
import type { Analysis } from "@wabah/core";
import {
  abridgedState,
  infectionFreeNote,
  r0Note,
  rankedElasticities,
  routeName,
  splittingNote,
} from "@wabah/core/format";
import { latexMatrix, latexName, latexNumber, type ModelOutline } from "@wabah/core/workbench";
import { parameterLabel } from "@wabah/reports/words";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { BarChart } from "../chart/bar-chart";
import { Section } from "../shell/section";
import { Table } from "../shell/table";
import { TeX } from "./math";

export const MOST_MATRIX_SIZE = 12;
const MOST_BARS = 30;
const MOST_ROUTES = 30;

export function numericMatrix(rows: readonly (readonly number[])[]): string {
  return latexMatrix(rows.map((row) => row.map((value) => latexNumber(value, 4))));
}

export function Reproduction({ analysis }: { analysis: Analysis }): ReactNode {
  const locale = useLocale();
  const { t, number } = locale;
  const { r0, rtAtStart, infectionFree, nextGeneration } = analysis;
  if (r0.value === null || !infectionFree || !nextGeneration) return null;
  const { infected, symbolic, routes, splitting } = nextGeneration;
  const hasSeveralRoutes = routes.length > 1 || splitting === "chosen";
  const state = abridgedState(Object.entries(infectionFree.state)).map(([name, value]) => {
    const sides = new Set([entry(infectionFree.formulas, name)?.latex ?? [], latexNumber(value, 6)].flat());
    return `${latexName(name)} &= ${[...sides].join(" = ")}`;
  });
  const note = t(
    "R0 is the number of people whom one case infects once the population has settled with no infection present, vaccination included. Rt is the same count on a given day; on day 0 it is {rt}.",
    { rt: number(rtAtStart, 4) },
  );
  return (
    <Section anchor="basic-reproduction-number" title={t("Basic reproduction number")} note={note}>
      <TeX block latex={`\\mathcal{R}_0 = ${r0.latex ? `${r0.latex} = ` : ""}${latexNumber(r0.value, 6)}`} />
      {r0.notePhrase && <p className="note">{r0Note(analysis, locale)}</p>}
      {hasSeveralRoutes && <Routes analysis={analysis} />}
      <details>
        <summary>{t("The working")}</summary>
        <h3>{t("Infection-free state")}</h3>
        <p className="note">{infectionFreeNote(analysis, locale)}</p>
        <TeX block latex={`\\begin{aligned}${state.join(" \\\\[0.3em] ")}\\end{aligned}`} />
        {!hasSeveralRoutes && <Routes analysis={analysis} />}
        <h3>{t("Next-generation matrix")}</h3>
        <p className="note">
          {t("F has the new infections and V the transitions among {names}.", {
            names: abridgedState(infected.map((name) => [name, 0]))
              .map(([name]) => name)
              .join(", "),
          })}{" "}
          {!r0.cycle && t("R0 is the spectral radius of F V⁻¹.")}
        </p>
        {infected.length <= MOST_MATRIX_SIZE &&
          (["F", "V"] as const).map((name) => {
            const symbols = symbolic
              ? `${latexMatrix(symbolic[name].map((row) => row.map(({ latex }) => latex)))} = `
              : "";
            return <TeX key={name} block latex={`${name} = ${symbols}${numericMatrix(nextGeneration[name])}`} />;
          })}
      </details>
    </Section>
  );
}

function Routes({ analysis }: { analysis: Analysis }): ReactNode {
  const locale = useLocale();
  const { t, number } = locale;
  const routes = (analysis.nextGeneration?.routes ?? []).toSorted((a, b) => (b.part ?? 0) - (a.part ?? 0));
  return (
    <>
      <h3>{t("Routes of infection")}</h3>
      <p className="note">
        {splittingNote(analysis, locale)}{" "}
        {routes.length > MOST_ROUTES && t("{count} weaker ones are left out.", { count: routes.length - MOST_ROUTES })}
      </p>
      <Table titles={[t("Route"), t("Rate")]} numbers={[t("Part of R0"), t("Alone")]}>
        {routes.slice(0, MOST_ROUTES).map((route) => (
          <tr key={routeName(route) + route.formula}>
            <th scope="row">{routeName(route)}</th>
            <td>
              <TeX latex={route.latex} />
            </td>
            <td className="number">{number(route.part, 4)}</td>
            <td className="number">{number(route.alone, 4)}</td>
          </tr>
        ))}
      </Table>
    </>
  );
}

export function Elasticities({ model, analysis }: { model: ModelOutline; analysis: Analysis }): ReactNode {
  const { t } = useLocale();
  const ranked = rankedElasticities(analysis);
  const shown = ranked.filter(([, value]) => value !== 0).slice(0, MOST_BARS);
  if (shown.length === 0) return null;
  const rest = ranked.slice(shown.length);
  const others =
    rest.length > 0 &&
    (rest[0][1] === 0 && rest.length <= MOST_BARS
      ? t("It is 0 for {names}.", { names: rest.map(([name]) => name).join(", ") })
      : t("{count} weaker ones are left out.", { count: rest.length }));
  return (
    <Section
      anchor="what-moves-r0"
      title={t("What moves R0")}
      note={`${t("An elasticity is the percentage by which R0 changes when a parameter rises by 1%.")} ${others || ""}`}
    >
      <BarChart
        title={t("Elasticity of R0")}
        axisTitle={t("% change in R0 for a 1% rise")}
        categories={shown.map(([name]) =>
          parameterLabel([...model.parameters, ...(model.written?.parameters ?? [])], name),
        )}
        series={[{ label: t("Elasticity of R0"), color: "var(--accent)", values: shown.map(([, value]) => value) }]}
      />
    </Section>
  );
}
