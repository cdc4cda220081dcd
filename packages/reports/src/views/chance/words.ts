import { capitalised, type Locale, labelOf } from "@wabah/base";
import type { ScenarioResult, StudySummary } from "@wabah/core/workbench";
import { formatDay } from "../../words";

export interface Chanced {
  name: string;
  outbreak?: ScenarioResult["outbreak"];
}

/** With fewer outbreaks than this among the runs, their sizes say too little for a headline. */
const LEAST_OUTBREAKS = 20;

/** The baseline's chance of an outbreak and its likely size, and then the scenario whose chance differs most. */
export function outbreakHeadline(
  { stochastic }: StudySummary,
  baseline: Chanced,
  scenarios: readonly Chanced[],
  locale: Locale,
): string | undefined {
  const { t, number, percent, term } = locale;
  if (!baseline.outbreak || !stochastic) return undefined;
  const { chance, size } = baseline.outbreak;
  const figures = {
    chance: percent(chance),
    count: wholeOf(size.q50) ?? 0,
    size: number(wholeOf(size.q50)),
    low: number(wholeOf(size["q2.5"])),
    high: number(wholeOf(size["q97.5"])),
  };
  const opening =
    chance === 0
      ? t("No outbreak in 1 run|No outbreak in {count} runs", { count: stochastic.runs })
      : chance * stochastic.runs < LEAST_OUTBREAKS
        ? t("{chance} chance of an outbreak", figures)
        : t(
            "{chance} chance of an outbreak, of about 1 infection ({low} to {high})|{chance} chance of an outbreak, of about {size} infections ({low} to {high})",
            figures,
          );

  const gapOf = ({ outbreak }: Chanced): number => Math.abs((outbreak?.chance ?? chance) - chance);
  const others = scenarios.filter((scenario) => scenario !== baseline && scenario.outbreak);
  const other = others.reduce((best, scenario) => (gapOf(scenario) > gapOf(best) ? scenario : best), others[0]);
  if (!other?.outbreak) return opening;
  const own = {
    name: capitalised(term(other.name)),
    chance: percent(other.outbreak.chance),
    count: wholeOf(other.outbreak.size.q50) ?? 0,
    size: number(wholeOf(other.outbreak.size.q50)),
  };
  return other.outbreak.chance * stochastic.runs < LEAST_OUTBREAKS
    ? `${opening}. ${own.name}: ${own.chance}`
    : `${opening}. ${t("{name}: {chance}, of about 1 infection|{name}: {chance}, of about {size} infections", own)}`;
}

export function wholeOf(count: number | null): number | null {
  return count === null ? null : Math.round(count);
}

/** What counted as an outbreak, and why. */
export function ruleNote({ stochastic, outcomes, start, days }: StudySummary, locale: Locale): string | undefined {
  const { t } = locale;
  if (!stochastic?.outbreak) return undefined;
  const { basis, above, undercounted, outcome: name } = stochastic.outbreak;
  const day = formatDay(start, days, locale);
  const outcome = outcomes.find((one) => one.name === name);
  if (outcome && above === undefined) {
    const words = { label: labelOf(outcome), condition: outcome.value, day };
    return t(
      "An outbreak is a run in which “{label}” holds: {condition}. Its size is the new infections by {day}.",
      words,
    );
  }
  const rule = t(
    "An outbreak is a run with more than 1 new infection by {day}.|An outbreak is a run with more than {count} new infections by {day}.",
    {
      count: above ?? 0,
      day,
    },
  );
  if (basis === "outcome") return rule;
  if (undercounted)
    return `${rule} ${t("That number is the same for every scenario. In some, runs can take off and stay below it, and are not counted.")}`;
  return basis === "humps"
    ? `${rule} ${t("The runs fall into two humps, those that die out and those that take off, and that number lies between them.")}`
    : `${rule} ${t("That is a rule of thumb, because the runs do not fall into two clear humps.")}`;
}
