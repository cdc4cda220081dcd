import { capitalised, type Locale, labelOf } from "@wabah/base";
import type { ScenarioResult, StudySummary } from "@wabah/core/workbench";
import { formatDay } from "../../words";

export interface Chanced {
  name: string;
  outbreak?: ScenarioResult["outbreak"];
  undercounted?: boolean;
}

type Sound = Chanced & Required<Pick<Chanced, "outbreak">>;

/** Whether runs that take off in the scenario at that position can stay too small to count as outbreaks. */
export function isUndercounted({ stochastic }: StudySummary, position: number): boolean {
  return stochastic?.outbreak?.undercounted?.includes(position) ?? false;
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
  if (!baseline.outbreak || !stochastic) return undefined;
  return ofSoundChances(scenarios, locale, (sound) => {
    const first = sound.find((one) => one === baseline) ?? sound[0];
    const words = chancesBeside(first, sound, stochastic.runs, locale);
    return first === baseline ? words : `${capitalised(locale.term(first.name))}: ${words}`;
  });
}

/** The least and the greatest chance along a sweep. */
export function rangeHeadline(scenarios: readonly Chanced[], locale: Locale): string | undefined {
  return ofSoundChances(scenarios, locale, (sound) => {
    const ranked = sound.toSorted((a, b) => a.outbreak.chance - b.outbreak.chance);
    const [least, most] = [ranked[0], ranked[ranked.length - 1]].map(
      ({ name, outbreak }) => `${locale.percent(outbreak.chance)} (${name})`,
    );
    return ranked.length > 1
      ? locale.t("The chance of an outbreak goes from {least} to {most}", { least, most })
      : locale.t("The chance of an outbreak is {chance}", { chance: least });
  });
}

/** A headline is read without its warnings, so it has no figure of a scenario that is undercounted, and says so. */
function ofSoundChances(
  scenarios: readonly Chanced[],
  { t, term }: Locale,
  wordsOf: (sound: Sound[]) => string,
): string | undefined {
  const sound = scenarios.filter((one): one is Sound => one.outbreak !== undefined && !one.undercounted);
  const sentences = sound.length > 0 ? [wordsOf(sound)] : [];
  const [first, ...others] = scenarios.filter(({ undercounted }) => undercounted);
  if (first) {
    const values = { name: term(first.name), count: others.length };
    sentences.push(
      others.length > 0
        ? t("In “{name}” and {count} more, outbreaks can be too small to be counted", values)
        : t("In “{name}”, outbreaks can be too small to be counted", values),
    );
  }
  return sentences.join(". ") || undefined;
}

function chancesBeside(first: Sound, scenarios: readonly Sound[], runs: number, locale: Locale): string {
  const { t, number, percent, term } = locale;
  const { chance, size } = first.outbreak;
  const figures = {
    chance: percent(chance),
    count: wholeOf(size.q50) ?? 0,
    size: number(wholeOf(size.q50)),
    low: number(wholeOf(size["q2.5"])),
    high: number(wholeOf(size["q97.5"])),
  };
  const opening =
    chance === 0
      ? t("No outbreak in 1 run|No outbreak in {count} runs", { count: runs })
      : chance * runs < LEAST_OUTBREAKS
        ? t("{chance} chance of an outbreak", figures)
        : t(
            "{chance} chance of an outbreak, of about 1 infection ({low} to {high})|{chance} chance of an outbreak, of about {size} infections ({low} to {high})",
            figures,
          );

  const gapOf = ({ outbreak }: Sound): number => Math.abs(outbreak.chance - chance);
  const others = scenarios.filter((scenario) => scenario !== first);
  const other = others.reduce((best, scenario) => (gapOf(scenario) > gapOf(best) ? scenario : best), others[0]);
  if (!other) return opening;
  const own = {
    name: capitalised(term(other.name)),
    chance: percent(other.outbreak.chance),
    count: wholeOf(other.outbreak.size.q50) ?? 0,
    size: number(wholeOf(other.outbreak.size.q50)),
  };
  return other.outbreak.chance * runs < LEAST_OUTBREAKS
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
