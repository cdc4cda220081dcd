import { entry, type Locale } from "@wabah/base";
import type { Analysis, Model } from "@wabah/core";
import {
  abridgedState,
  analysisHeadline,
  bifurcationNote,
  equilibriaNote,
  equilibriumTitle,
  formatComplex,
  infectionFreeNote,
  r0Note,
  rankedElasticities,
  routeName,
  routhHurwitzNote,
  splittingNote,
  stabilityWord,
  zerosNote,
} from "@wabah/core/format";
import type { Bifurcation, EquilibriumReport } from "@wabah/core/workbench";
import type { Cell } from "@wabah/reports";
import type { View } from "./output";
import { paragraph, table } from "./table";

type Block = string | false | undefined;

const MOST_MATRIX_SIZE = 10;
const BRANCH_ROWS = 8;
const LONGEST_RATE = 60;

export function analysisView(model: Model, analysis: Analysis): View {
  const { bifurcation, equilibria, compartments } = analysis;
  return {
    json: () => analysis,
    table: (locale) => [
      `${locale.term(model.title ?? model.name)}\n${analysisHeadline(analysis, locale)}.`,
      ...reproduction(analysis, locale),
      ...routes(analysis, locale),
      ...elasticities(model, analysis, locale),
      heading(locale.t("Equilibria"), equilibriaNote(analysis, locale)),
      ...equilibria.flatMap((report) => equilibrium(report, compartments, locale)),
      ...(bifurcation ? branches(bifurcation, locale) : []),
    ],
    csv: () => rowsOf(analysis),
    warnings: analysis.warnings,
  };
}

function heading(title: string, note?: string): string {
  return [`── ${title} `.padEnd(72, "─"), paragraph(note)].filter(Boolean).join("\n");
}

function matrix(
  corner: string,
  names: readonly string[],
  rows: readonly (readonly (string | number)[])[],
  { t, number }: Locale,
): string {
  if (names.length > MOST_MATRIX_SIZE)
    return t("{name} has {count} rows: use --format json.", { name: corner, count: names.length });
  return table(
    [corner, ...names],
    rows.map((row, index) => [names[index], ...row.map((cell) => (typeof cell === "number" ? number(cell, 5) : cell))]),
  );
}

function reproduction(analysis: Analysis, locale: Locale): Block[] {
  const { t, number } = locale;
  const { infectionFree, nextGeneration, r0, rtAtStart } = analysis;
  const rt = rtAtStart !== null && t("Rt on day 0 = {rt}", { rt: number(rtAtStart, 7) });
  if (!infectionFree || !nextGeneration) return [rt];
  const { infected, symbolic } = nextGeneration;
  const state = abridgedState(Object.entries(infectionFree.state)).map(([name, value]) => [
    name,
    number(value, 7),
    value === 0 ? "" : (entry(infectionFree.formulas, name)?.formula ?? ""),
  ]);
  const radius = r0.timing === "periodic" ? "" : ` ${t("R0 is the spectral radius of F V⁻¹.")}`;
  return [
    heading(t("Infection-free state"), infectionFreeNote(analysis, locale)),
    table([t("Compartment"), t("Value"), ""], state, "lrl"),
    heading(t("Next-generation matrix"), t("F has the new infections and V the transitions.") + radius),
    ...(["F", "V"] as const).flatMap((name) => [
      !!symbolic &&
        infected.length <= MOST_MATRIX_SIZE &&
        matrix(
          name,
          infected,
          symbolic[name].map((row) => row.map(({ formula }) => formula)),
          locale,
        ),
      nextGeneration[name].length > 0 && matrix(`${name} =`, infected, nextGeneration[name], locale),
    ]),
    [
      r0.value !== null && `R0 = ${r0.formula ? `${r0.formula}\n   = ` : ""}${number(r0.value, 7)}`,
      paragraph(r0Note(analysis, locale)),
      rt,
    ]
      .filter(Boolean)
      .join("\n"),
  ];
}

function routes(analysis: Analysis, locale: Locale): Block[] {
  const { t, number } = locale;
  const rows = (analysis.nextGeneration?.routes ?? []).map((route) => [
    routeName(route),
    route.formula.length > LONGEST_RATE ? `${route.formula.slice(0, LONGEST_RATE - 1)}…` : route.formula,
    number(route.part, 7),
    number(route.alone, 7),
  ]);
  if (rows.length === 0) return [];
  return [
    heading(t("Routes of infection"), splittingNote(analysis, locale)),
    table([t("Route"), t("Rate"), t("Part of R0"), t("Alone")], rows, "llr"),
  ];
}

function elasticities(model: Model, analysis: Analysis, { t, term, language }: Locale): Block[] {
  const parameters = [...model.parameters, ...(model.written?.parameters ?? [])];
  const rows = rankedElasticities(analysis).map(([name, value]) => [
    name,
    term(parameters.find((parameter) => parameter.name === name)?.label ?? ""),
    value.toLocaleString(language, { minimumFractionDigits: 6, maximumFractionDigits: 6 }),
  ]);
  if (rows.length === 0) return [];
  return [
    heading(t("Elasticities"), t("The percentage by which R0 changes when a parameter rises by 1%.")),
    table([t("Parameter"), "", t("Elasticity")], rows, "llr"),
  ];
}

function equilibrium(report: EquilibriumReport, compartments: readonly string[], locale: Locale): Block[] {
  const { t, number } = locale;
  const { state, residual, jacobian, eigenvalues, characteristicPolynomial: polynomial, routhHurwitz } = report;
  const term = (coefficient: number, index: number): string => {
    const power = eigenvalues.length - index;
    const variable = power === 0 ? "" : power === 1 ? "x" : `x^${power}`;
    return index === 0
      ? variable
      : `${coefficient < 0 ? "-" : "+"} ${number(Math.abs(coefficient), 5)} ${variable}`.trim();
  };
  const lines = (...parts: (Block | null)[]): string =>
    parts.flatMap((part) => (part ? paragraph(part) : [])).join("\n");
  return [
    lines(
      `● ${equilibriumTitle(report, locale)}`,
      Object.entries(state)
        .map(([name, value]) => `${name} = ${number(value, 7)}`)
        .join("; "),
      t("Residual: {share} of the flows", { share: number(residual, 1) }),
    ),
    matrix(t("Jacobian"), compartments, jacobian, locale),
    lines(
      `${t("Eigenvalues")}: ${eigenvalues.map((eigenvalue) => formatComplex(eigenvalue, 5, locale)).join("; ")}`,
      zerosNote(report, locale),
      polynomial && `${t("Characteristic polynomial")}: ${polynomial.map(term).join(" ")}`,
      routhHurwitz &&
        `${t("Hurwitz determinants")}: ${routhHurwitz.determinants.map((value) => number(value, 4)).join("; ")}`,
      routhHurwitzNote(report, locale),
    ),
  ];
}

function branches(bifurcation: Bifurcation, locale: Locale): Block[] {
  const { t, number } = locale;
  const rows = bifurcation.branches.flatMap(({ kind, points }) => {
    const stride = Math.ceil(points.length / BRANCH_ROWS);
    const turns = (index: number): boolean => points[index].stability !== points[index - 1]?.stability;
    return points
      .filter((_, index) => index % stride === 0 || index === points.length - 1 || turns(index))
      .map(({ value, infected, stability, fold, period }, row) => [
        row > 0 ? "" : kind === "endemic" ? t("endemic") : t("disease-free"),
        number(value, 6),
        number(infected, 5),
        fold ? t("fold") : period ? t("Hopf point") : stabilityWord(stability, locale),
      ]);
  });
  return [
    heading(t("Bifurcation"), bifurcationNote(bifurcation, locale)),
    rows.length > 0 && table([t("Branch"), bifurcation.parameter, t("Infected"), t("Stability")], rows, "lrrl"),
  ];
}

function rowsOf({ r0, rtAtStart, nextGeneration, elasticities, equilibria, bifurcation }: Analysis): Cell[][] {
  return [
    ["section", "name", "value"],
    ["r0", "value", r0.value],
    ["r0", "formula", r0.formula],
    ["r0", "rtAtStart", rtAtStart],
    ["r0", "timing", r0.timing],
    ...(r0.cycle ? [["r0", "period", r0.cycle.period]] : []),
    ...(nextGeneration?.routes ?? []).map(({ formula, part }) => ["route", formula, part]),
    ...Object.entries(elasticities).map((pair) => ["elasticity", ...pair]),
    ...equilibria.flatMap(({ kind, stability, state }, index) =>
      [["kind", kind], ["stability", stability], ...Object.entries(state)].map((pair) => [
        `equilibrium ${index + 1}`,
        ...pair,
      ]),
    ),
    ...(bifurcation
      ? (["parameter", "critical", "a", "b", "direction"] as const).map((key) => ["bifurcation", key, bifurcation[key]])
      : []),
    ...(bifurcation?.hopf ?? []).flatMap((point, index) =>
      (["value", "period"] as const).map((key) => [`hopf ${index + 1}`, key, point[key]]),
    ),
  ];
}
