import { type Analysis, type AnalysisOptions, analyze, type EquilibriumReport } from "../../analysis/analyze";
import {
  analysisHeadline,
  bifurcationNote,
  equilibriaNote,
  equilibriumTitle,
  infectionFreeNote,
  r0Note,
  rankedElasticities,
  routeName,
  routhHurwitzNote,
  splittingNote,
  zerosNote,
} from "../../analysis/words";
import type { Complex } from "../../language/linear/vector";
import { latexMatrix, latexName, latexNumber, latexOf } from "../../language/notation/latex";
import { latexText } from "../../language/notation/latex-text";
import { abridgedState } from "../../model/groups/described";
import type { Model, Outline } from "../../model/model";
import { listedParameters, outlineOf } from "../../model/outline";
import { latexChanges } from "./changes";
import { broken, latexPolynomial, latexSystem } from "./model";

/** No class has defined \section yet when the file is compiled alone, and then it supplies a document of its own. */
const OPENING = [
  "% Input this file into a manuscript that loads amsmath, or compile it alone.",
  "\\ifdefined\\section",
  "  \\def\\wabahbegin{}\\def\\wabahend{}",
  "\\else",
  "  \\def\\wabahbegin{\\documentclass{article}\\usepackage{amsmath}\\usepackage[margin=25mm]{geometry}",
  "    \\allowdisplaybreaks\\begin{document}}",
  "  \\def\\wabahend{\\end{document}}",
  "\\fi",
  "\\wabahbegin",
].join("\n");

const ROWS_PER_TABLE = 30;
const MOST_MATRIX_SIZE = 6;

const STEADY = "The basic reproduction number is the spectral radius of $FV^{-1}$:";
const PERIODIC =
  "The basic reproduction number is the $\\lambda$ at which $x' = (F(t)/\\lambda - V(t))\\,x$ has a greatest Floquet multiplier of 1:";

type Block = string | false | null | undefined;

/** A section for a manuscript: the equations, parameters, R0, equilibria, elasticities and any bifurcation. */
export function modelToLatex(model: Model, options: Pick<AnalysisOptions, "bifurcation"> = {}): string {
  const analysis = analyze(model, options);
  const blocks = [
    OPENING,
    `\\section{${latexText(model.title ?? model.name)}}`,
    model.description && latexText(model.description),
    model.source && `Source: ${latexText(model.source)}.`,
    "\\subsection{Equations}",
    aligned(latexSystem(model)),
    latexChanges(model),
    ...tables(outlineOf(model)),
    ...reproduction(analysis, model.written !== undefined),
    "\\subsection{Equilibria}",
    latexText(equilibriaNote(analysis)),
    ...analysis.equilibria.flatMap(equilibrium),
    ...elasticities(analysis),
    analysis.bifurcation && `\\subsection{Bifurcations}\n\n${latexText(bifurcationNote(analysis.bifurcation))}`,
    "\\wabahend",
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function tables(model: Outline): Block[] {
  const text = (value = ""): string => `\\raggedright ${latexText(value)}`;
  const columns = "l p{0.23\\linewidth} r p{0.13\\linewidth} p{0.18\\linewidth}";
  const compartmentRows = model.compartments.map(({ name, label, initial, unit, source }) => [
    `$${latexName(name)}$`,
    text(label),
    `$${latexOf(initial)}$`,
    text(unit),
    text(source),
  ]);
  const parameterRows = listedParameters(model).map(({ name, label, low, high, unit, source }) => [
    `$${latexName(name)}$`,
    text(label),
    `$${low === high ? latexNumber(low) : `${latexNumber(low, 4)} \\ldots ${latexNumber(high, 4)}`}$`,
    text(unit),
    text(source),
  ]);
  return [
    "\\subsection{Initial values and parameters}",
    table(columns, ["", "Compartment", "Day 0", "Unit", "Source"], compartmentRows),
    table(columns, ["", "Parameter", "Value", "Unit", "Source"], parameterRows),
  ];
}

/** With groups, formulas that name every member would run off the page, so numbers stand alone. */
function reproduction(analysis: Analysis, hasGroups: boolean): Block[] {
  const { r0, infectionFree, nextGeneration, rtAtStart, warnings } = analysis;
  const caveats = warnings.map(({ message }) => latexText(message));
  const heading = "\\subsection{Basic reproduction number}";
  if (r0.value === null || !infectionFree || !nextGeneration) return [heading, ...caveats];
  const { infected } = nextGeneration;
  const symbolic = hasGroups ? undefined : nextGeneration.symbolic;
  const formulas = new Map(hasGroups ? [] : Object.entries(infectionFree.formulas));
  const state = abridgedState(Object.entries(infectionFree.state).filter(([name]) => !infected.includes(name)));
  const matrix = (name: "F" | "V"): string => {
    const entries =
      symbolic?.[name].map((row) => row.map(({ latex }) => latex)) ??
      nextGeneration[name].map((row) => row.map((entry) => latexNumber(entry, 5)));
    return `${name} &= ${latexMatrix(entries)}`;
  };
  return [
    heading,
    `${latexText(analysisHeadline(analysis))}.`,
    `\\paragraph{Infection-free state.} ${latexText(infectionFreeNote(analysis))}`,
    aligned(state.map(([name, value]) => `${latexName(name)} &= ${equalities(formulas.get(name)?.latex, value)}`)),
    ...routes(analysis, hasGroups),
    infected.length <= MOST_MATRIX_SIZE &&
      `With the infected compartments $${infected.map(latexName).join(hasGroups ? "$, $" : ", ")}$, the matrices of new infections and of transitions there are\n${aligned([matrix("F"), matrix("V")])}`,
    `${r0.cycle ? PERIODIC : STEADY}\n${aligned([`\\mathcal{R}_0 &= ${r0.latex && !hasGroups ? `${r0.latex} \\\\\n&= ` : ""}${latexNumber(r0.value, 6)}`])}`,
    latexText(r0Note(analysis) ?? ""),
    rtAtStart !== null && `On day 0 the effective reproduction number is $${latexNumber(rtAtStart, 6)}$.`,
    ...caveats,
  ];
}

function routes(analysis: Analysis, hasGroups: boolean): Block[] {
  const figure = (value: number | null): string => (value === null ? "" : `$${latexNumber(value, 6)}$`);
  const all = analysis.nextGeneration?.routes ?? [];
  const shown = hasGroups ? all.toSorted((a, b) => (b.part ?? 0) - (a.part ?? 0)).slice(0, ROWS_PER_TABLE) : all;
  const rows = shown.map((route) => [
    ...(hasGroups
      ? [`\\raggedright ${latexText(routeName(route))}`]
      : [latexText(routeName(route)), `\\raggedright $${route.latex}$`]),
    figure(route.part),
    figure(route.alone),
  ]);
  return [
    `\\paragraph{New infections.} ${latexText(splittingNote(analysis))}`,
    hasGroups
      ? table("p{0.6\\linewidth} r r", ["Route", "Part", "Alone"], rows)
      : table("l p{0.42\\linewidth} r r", ["Route", "Rate", "Part", "Alone"], rows),
    all.length > shown.length && `${all.length - shown.length} weaker routes are left out.`,
  ];
}

function equilibrium(report: EquilibriumReport): Block[] {
  const inline = (items: readonly string[]): string => items.map((item) => `$${item}$`).join(", ");
  const state = inline(
    abridgedState(Object.entries(report.state)).map(([name, value]) => `${latexName(name)} = ${latexNumber(value, 6)}`),
  );
  const eigenvalues =
    report.eigenvalues.length > 0
      ? ` The eigenvalues of the Jacobian are ${inline(report.eigenvalues.map(complex))}.`
      : "";
  return [
    `\\paragraph{${equilibriumTitle(report)}.} {\\raggedright ${state}.${eigenvalues} ${zerosNote(report) ?? ""}\\par}`,
    report.characteristicPolynomial && aligned(broken("p(x)", latexPolynomial(report.characteristicPolynomial))),
    routhHurwitzNote(report),
  ];
}

function elasticities(analysis: Analysis): Block[] {
  const rows = rankedElasticities(analysis).map(([name, value]) => [`$${latexName(name)}$`, `$${value.toFixed(6)}$`]);
  if (rows.length === 0) return [];
  return [
    "\\subsection{Elasticities}",
    "The elasticity to a parameter $p$ is $(p / \\mathcal{R}_0)\\,\\partial \\mathcal{R}_0 / \\partial p$, with the effect of $p$ on the infection-free state included.",
    table("l r", ["Parameter", "Elasticity"], rows),
  ];
}

function equalities(formula: string | undefined, value: number): string {
  const number = latexNumber(value, 6);
  return formula === undefined || formula === number ? number : `${formula} = ${number}`;
}

function complex({ re, im }: Complex): string {
  return latexNumber(re, 5) + (im === 0 ? "" : ` ${im < 0 ? "-" : "+"} ${latexNumber(Math.abs(im), 5)}\\,i`);
}

function aligned(lines: readonly string[]): string {
  return lines.length === 0 ? "" : `\\begin{align*}\n${lines.join(" \\\\\n")}\n\\end{align*}`;
}

/** A long table is cut into several, between which a page can break. */
function table(columns: string, header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\tabularnewline`;
  const parts: string[] = [];
  for (let first = 0; first < rows.length; first += ROWS_PER_TABLE) {
    const body = rows.slice(first, first + ROWS_PER_TABLE).map(line);
    parts.push(
      [
        `\\begin{center}\\small\\begin{tabular}{${columns}}`,
        "\\hline",
        line(header),
        "\\hline",
        ...body,
        "\\hline",
        "\\end{tabular}\\end{center}",
      ].join("\n"),
    );
  }
  return parts.join("\n\n");
}
