import { ENGLISH, say, toDigits } from "@wabah/base";
import type { Complex } from "../language/linear/vector";
import type { Analysis, EquilibriumReport, RouteReport } from "./analyze";
import type { Bifurcation } from "./bifurcation";

// The sentences that the terminal, the dashboard and the LaTeX export all use.

export function formatComplex({ re, im }: Complex, digits = 5, { number } = ENGLISH): string {
  return im === 0 ? number(re, digits) : `${number(re, digits)} ${im < 0 ? "-" : "+"} ${number(Math.abs(im), digits)}i`;
}

/** What R0 means for the population as it is given, which may be far from the infection-free state. */
export function analysisHeadline(
  { r0: { value, timing, cycle }, rtAtStart, equilibria, hasInfected }: Analysis,
  { t, number } = ENGLISH,
): string {
  if (!hasInfected) return t("Mark the infected compartments to get R0");
  if (value === null) return t("This model has no R0");
  // Enough digits that a value near 1 shows which side it is on.
  const shown = (ratio: number | null): string => number(ratio, Math.abs((ratio ?? 0) - 1) < 0.01 ? 6 : 3);
  const figure = { value: shown(value), days: number(cycle?.period, 5) };
  const r0 = {
    constant: t("R0 is {value}", figure),
    periodic: t("Over a {days}-day cycle, R0 is {value}", figure),
    irregular: t("With the rates of day 0, R0 is {value}", figure),
  }[timing];
  const facts = { r0, rt: shown(rtAtStart), highest: shown(cycle?.highestRt ?? null) };
  const persists = equilibria.some(({ kind, stability }) => kind === "endemic" && stability === "stable");
  const isBelowOne = (rt: number | null): boolean => rt !== null && rt < 1 - 1e-6;
  const growsNow = rtAtStart !== null && rtAtStart > 1;

  if (Math.abs(value - 1) < (cycle ? 1e-6 : 1e-12)) return t("{r0}: the model sits on its threshold", facts);
  if (value < 1) {
    if (persists) return t("{r0}, yet the disease can persist", facts);
    if (!growsNow) return t("{r0}: a first case dies out", facts);
    return t("{r0} in the long run, but Rt is {rt} on day 0, so an outbreak can start now", facts);
  }
  if (cycle && isBelowOne(cycle.highestRt))
    return t("{r0}, but Rt is at most {highest} in the population as given, so an outbreak cannot grow now", facts);
  if (!cycle && isBelowOne(rtAtStart)) {
    return persists
      ? t(
          "{r0} and the disease can persist, but Rt is {rt} in the population as given, so an outbreak cannot grow now",
          facts,
        )
      : t("{r0}, but Rt is {rt} in the population as given, so an outbreak cannot grow now", facts);
  }
  return persists
    ? t("{r0}: an outbreak can start, and the disease can persist", facts)
    : t("{r0}: an outbreak can start", facts);
}

/** Why R0 has no formula or where that holds, and how a periodic R0 compares with that of the mean rates. */
export function r0Note({ r0: { notePhrase, cycle } }: Analysis, locale = ENGLISH): string | undefined {
  const { t, number } = locale;
  const comparison =
    cycle &&
    t(
      "The rates repeat on a {days}-day cycle. F and V are their means over that time, which alone would give {averaged}.",
      {
        days: number(cycle.period, 6),
        averaged: number(cycle.averaged, 6),
      },
    );
  return [notePhrase && say(notePhrase, locale), comparison].filter(Boolean).join(" ") || undefined;
}

export function splittingNote({ nextGeneration }: Analysis, { t } = ENGLISH): string {
  const which =
    nextGeneration?.splitting === "chosen"
      ? t("These are the new infections that the model names. All other flows count as transitions.")
      : t(
          "The model names no new infections of its own, so they are the flows that enter an infected compartment from elsewhere, at a rate that reads an infected one.",
        );
  if ((nextGeneration?.routes.length ?? 0) < 2) return which;
  return `${which} ${t("The parts add up to R0, and “alone” is R0 with no other route. Another choice of new infections may give another R0, but never one on the other side of 1.")}`;
}

export function routeName({ name, from, to }: RouteReport): string {
  const ends = `${from ?? ""} → ${to}`.trim();
  return name ? `${name} (${ends})` : ends;
}

export function infectionFreeNote({ infectionFree }: Analysis, { t } = ENGLISH): string {
  if (!infectionFree) return t("There is none.");
  const { conserved, isEquilibrium, cycles } = infectionFree;
  if (cycles) return t("With no infection present the population follows a cycle. This is where it is on day 0.");
  if (!isEquilibrium)
    return t("This is where the uninfected compartments settle with the infected held at zero. It is no equilibrium.");
  if (conserved === 0) return t("The steady state with no infection present.");
  const shape = [t("a line"), t("a plane")][conserved - 1] ?? t("a space of {count} dimensions", { count: conserved });
  return t(
    "Such states form {shape}. The initial values pick this one, with all who are or have been infected counted as susceptible.",
    { shape },
  );
}

export function equilibriaNote(analysis: Analysis, locale = ENGLISH): string {
  const { t } = locale;
  if (analysis.timing === "periodic")
    return t(
      "The rates repeat in time, so the infection follows cycles and no equilibria are given. The infection-free state is stable if R0 is below 1, though an epidemic that is under way may still persist: simulate to see.",
    );
  if (analysis.skipped?.includes("equilibria")) return t("The model is too large for its equilibria to be sought.");
  const found = equilibriaFound(analysis, locale);
  return analysis.timing === "constant"
    ? found
    : `${t("The rates change with time, and are taken as they are on day 0.")} ${found}`;
}

function equilibriaFound({ equilibria }: Analysis, { t } = ENGLISH): string {
  const count = equilibria.filter(({ kind }) => kind === "endemic").length;
  if (count === 0)
    return equilibria.length === 0 ? t("There is no equilibrium.") : t("There is no endemic equilibrium.");
  const found = t("There is one endemic equilibrium|There are {count} endemic equilibria", { count });
  return count === equilibria.length ? t("{found}, and no disease-free one.", { found }) : `${found}.`;
}

export function stabilityWord(stability: EquilibriumReport["stability"], { t } = ENGLISH): string {
  return { stable: t("stable"), unstable: t("unstable"), marginal: t("marginal") }[stability];
}

export function equilibriumTitle({ kind, stability }: EquilibriumReport, locale = ENGLISH): string {
  return `${kind === "endemic" ? locale.t("Endemic equilibrium") : locale.t("Disease-free equilibrium")}: ${stabilityWord(stability, locale)}`;
}

export function zerosNote({ conservedZeros: count }: EquilibriumReport, { t } = ENGLISH): string | undefined {
  if (count === 0) return undefined;
  return t(
    "1 zero eigenvalue comes from conservation, and is set aside.|{count} zero eigenvalues come from conservation, and are set aside.",
    { count },
  );
}

export function routhHurwitzNote({ routhHurwitz }: EquilibriumReport, { t } = ENGLISH): string {
  if (!routhHurwitz)
    return t("The characteristic polynomial is too long to list, so the verdict rests on the eigenvalues.");
  if (routhHurwitz.satisfied) return t("Every Hurwitz determinant is positive, so the Routh-Hurwitz conditions hold.");
  const place = 1 + routhHurwitz.determinants.findIndex((value) => !(value > 0));
  return place === 0
    ? t("The Routh-Hurwitz conditions fail: a determinant is zero to within rounding.")
    : t("The Routh-Hurwitz conditions fail: determinant {place} is not positive.", { place });
}

export function bifurcationNote(
  { parameter, critical, a, b, direction, folds, hopf, searched, branches }: Bifurcation,
  { t, number } = ENGLISH,
): string {
  const facts = { parameter, value: number(critical, 6), a: number(a, 4), b: number(b, 4) };
  const sentences = [
    critical === null
      ? t("No admissible value of {parameter} gives R0 = 1.", facts)
      : t("R0 is 1 at {parameter} = {value}.", facts),
    direction === "forward" && t("The bifurcation there is forward (a = {a}, b = {b}).", facts),
    direction === "backward" &&
      t(
        "The bifurcation there is backward (a = {a}, b = {b}). Bringing R0 just below 1 does not end an epidemic that is under way.",
        facts,
      ),
    ...folds.map(({ value, r0 }) =>
      t("The endemic branch turns back at {parameter} = {value}, where R0 is {r0}.", {
        parameter,
        value: number(value, 6),
        r0: number(r0, 4),
      }),
    ),
    ...hopf.map(({ value, period }) =>
      t(
        "At the Hopf point {parameter} = {value}, the endemic state begins or ceases to oscillate, with a period of {days} days.",
        {
          parameter,
          value: number(value, 6),
          days: number(period, 5),
        },
      ),
    ),
    searched &&
      hopf.length === 0 &&
      branches.some(({ kind }) => kind === "endemic") &&
      t("No Hopf point, where cycles begin, was found from {low} to {high}.", {
        low: number(searched[0], 3),
        high: number(searched[1], 3),
      }),
  ];
  return sentences.filter(Boolean).join(" ");
}

/** From the strongest to the weakest, without those that have no value. */
export function rankedElasticities({ elasticities }: Analysis): [parameter: string, elasticity: number][] {
  const known = Object.entries(elasticities).filter((pair): pair is [string, number] => pair[1] !== null);
  // The entries of a matrix would crowd out the rest, and the whole is there in their place.
  return known
    .filter(([name]) => !name.includes(","))
    .sort(([, a], [, b]) => toDigits(Math.abs(b), 10) - toDigits(Math.abs(a), 10));
}
