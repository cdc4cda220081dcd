import type { Analysis, EquilibriumReport } from "../analysis/analyze";
import type { Bifurcation } from "../analysis/bifurcation";
import type { Complex } from "../linear/eigen";
import { counted } from "./labels";
import { formatNumber } from "./number";

// The sentences that the terminal, the dashboard and the LaTeX export all use.

export function formatComplex({ re, im }: Complex, digits = 5): string {
  return im === 0
    ? formatNumber(re, digits)
    : `${formatNumber(re, digits)} ${im < 0 ? "-" : "+"} ${formatNumber(Math.abs(im), digits)}i`;
}

export function analysisHeadline({ r0: { value }, rtAtStart, equilibria }: Analysis): string {
  if (value === null) return "This model has no R0";
  const persists = equilibria.some(({ kind, stability }) => kind === "endemic" && stability === "stable");
  // Enough digits that a value near 1 shows which side it is on.
  const r0 = `R0 is ${formatNumber(value, Math.abs(value - 1) < 0.01 ? 6 : 3)}`;
  if (Math.abs(value - 1) < 1e-12) return `${r0}: the model sits on its threshold`;
  if (value > 1) return `${r0}: an outbreak can start${persists ? ", and the disease can persist" : ""}`;
  if (persists) return `${r0}, yet the disease can persist`;
  if (rtAtStart === null || rtAtStart <= 1) return `${r0}: a first case dies out`;
  return `${r0} in the long run, but Rt is ${formatNumber(rtAtStart)} on day 0, so an outbreak can start now`;
}

export function infectionFreeNote({ infectionFree }: Analysis): string {
  if (!infectionFree) return "There is none.";
  const { conserved, isEquilibrium } = infectionFree;
  if (!isEquilibrium)
    return "This is where the uninfected compartments settle with the infected held at zero. It is no equilibrium.";
  if (conserved === 0) return "The steady state with no infection present.";
  const shape = ["a line", "a plane"][conserved - 1] ?? `a space of ${conserved} dimensions`;
  return `Such states form ${shape}. The initial values pick this one, with all who are or have been infected counted as susceptible.`;
}

export function equilibriaNote({ equilibria }: Analysis): string {
  const endemic = equilibria.filter(({ kind }) => kind === "endemic").length;
  if (endemic === 0) return equilibria.length === 0 ? "There is no equilibrium." : "There is no endemic equilibrium.";
  const found = endemic === 1 ? "is one endemic equilibrium" : `are ${endemic} endemic equilibria`;
  return `There ${found}${endemic === equilibria.length ? ", and no disease-free one" : ""}.`;
}

export function equilibriumTitle({ kind, stability }: EquilibriumReport): string {
  return `${kind === "endemic" ? "Endemic" : "Disease-free"} equilibrium: ${stability}`;
}

export function zerosNote({ conservedZeros }: EquilibriumReport): string | undefined {
  if (conservedZeros === 0) return undefined;
  const [come, are] = conservedZeros === 1 ? ["comes", "is"] : ["come", "are"];
  return `${counted(conservedZeros, "zero eigenvalue")} ${come} from conservation, and ${are} set aside.`;
}

export function routhHurwitzNote({ routhHurwitz }: EquilibriumReport): string {
  if (!routhHurwitz)
    return "The characteristic polynomial is too long to list, so the verdict rests on the eigenvalues.";
  const failing = routhHurwitz.determinants.findIndex((value) => !(value > 0));
  if (routhHurwitz.satisfied) return "Every Hurwitz determinant is positive, so the Routh-Hurwitz conditions hold.";
  return `The Routh-Hurwitz conditions fail: ${failing < 0 ? "a determinant is zero to within rounding" : `determinant ${failing + 1} is not positive`}.`;
}

export function bifurcationNote({ parameter, critical, a, b, direction, folds }: Bifurcation): string {
  const sentences = [
    critical === null
      ? `No admissible value of ${parameter} gives R0 = 1.`
      : `R0 is 1 at ${parameter} = ${formatNumber(critical, 6)}.`,
    direction && `The bifurcation there is ${direction} (a = ${formatNumber(a, 4)}, b = ${formatNumber(b, 4)}).`,
    direction === "backward" && "Bringing R0 just below 1 does not end an epidemic that is under way.",
    ...folds.map(
      ({ value, r0 }) =>
        `The endemic branch turns back at ${parameter} = ${formatNumber(value, 6)}, where R0 is ${formatNumber(r0, 4)}.`,
    ),
  ];
  return sentences.filter(Boolean).join(" ");
}

/** From the strongest to the weakest, without those that have no value. */
export function rankedElasticities({ elasticities }: Analysis): [parameter: string, elasticity: number][] {
  const known = Object.entries(elasticities).filter((pair): pair is [string, number] => pair[1] !== null);
  return known.sort(([, a], [, b]) => Number(Math.abs(b).toPrecision(10)) - Number(Math.abs(a).toPrecision(10)));
}
